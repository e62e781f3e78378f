/* A page's text, as markup/prose.h reads it. Its columns become tables, which a phone can wrap. */
#include "markup/prose.h"
#include "base/memory.h"
#include "output/web/page.h"

#include <stdlib.h>

static void add_row(WebPage *page, const ProseLine *row, size_t columns)
{
    text_add(&page->body, "<tr>");
    for (size_t i = 0; i < row->count; i++) {
        if (i + 1 == row->count && row->count < columns)
            text_printf(&page->body, "<td colspan=\"%zu\">", columns - i);
        else
            text_add(&page->body, "<td>");
        web_add(page, "", row->cells[i], "</td>");
    }
    text_add(&page->body, "</tr>");
}

static void add_table(WebPage *page, const ProseLine *first, const ProseLine *end)
{
    const size_t columns = prose_columns(first, end);
    text_add(&page->body, "<table class=\"card\">");
    for (const ProseLine *row = first; row < end; row++)
        add_row(page, row, columns);
    text_add(&page->body, "</table>\n");
}

/* A formula and its number, or the cells of a lone row, wrap side by side. */
static void add_card(WebPage *page, const ProseLine *first, const ProseLine *end)
{
    text_add(&page->body, "<div class=\"card\">");
    for (const ProseLine *line = first; line < end; line++) {
        text_add(&page->body, "<p>");
        for (size_t i = 0; i < line->count; i++)
            web_add(page, "<span>", line->cells[i], "</span> ");
        text_add(&page->body, "</p>");
    }
    text_add(&page->body, "</div>\n");
}

static void add_list(WebPage *page, const ProseLine *first, const ProseLine *end)
{
    text_add(&page->body, "<ul>");
    for (const ProseLine *item = first; item < end; item++)
        web_add(page, "<li>", item->cells[0], "</li>");
    text_add(&page->body, "</ul>\n");
}

static void add_run(WebPage *page, const ProseLine *first, const ProseLine *end)
{
    if (first->kind == PROSE_ITEM)
        add_list(page, first, end);
    else if (first->kind == PROSE_ROW && end - first > 1)
        add_table(page, first, end);
    else if (first->kind != PROSE_PARAGRAPH)
        add_card(page, first, end);
    else
        for (const ProseLine *line = first; line < end; line++)
            web_add(page, "<p>", line->cells[0], "</p>\n");
}

void web_add_prose(WebPage *page, const char *marked)
{
    Pen pen = {0};
    const Prose prose = prose_read(&pen, marked);
    for (size_t first = 0; first < prose.count; first = prose_run_end(&prose, first))
        add_run(page, prose.lines + first, prose.lines + prose_run_end(&prose, first));
    free(prose.lines);
    pen_clear(&pen);
}
