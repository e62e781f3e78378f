/* A lesson's text was lined up for 80 columns. Here its columns become tables, which a phone can
 * wrap. */
#include "narration/prose.h"
#include "base/memory.h"
#include "web/page.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_CELLS = 10, MOST_ROWS = 40, MOST_PARTS = 4 };

/* A cell is made of parts, each on a line of its own. */
typedef struct {
    const char *cells[MOST_CELLS][MOST_PARTS];
    size_t count;
} Row;

typedef struct {
    Row rows[MOST_ROWS];
    size_t count, indent;
    bool mathematics; /* its rows are set formulas */
    Pen pen;
} Card;

/* Two spaces part the cells; the last one takes all that is left. */
static Row split_cells(Pen *pen, const char *line)
{
    Row row = {0};
    for (line += strspn(line, " "); *line; line += strspn(line, " ")) {
        const char *gap = row.count + 1 < MOST_CELLS ? strstr(line, "  ") : NULL;
        const size_t length = gap ? (size_t)(gap - line) : strlen(line);
        row.cells[row.count++][0] = say(pen, "%.*s", (int)length, line);
        line += length;
    }
    return row;
}

/* A line that is indented further goes on with the longest cell above it; a formula, on a new line.
 */
static void continue_row(Card *card, const char *line)
{
    Row *row = &card->rows[card->count - 1];
    const char **parts = row->cells[0];
    for (size_t i = 1; i < row->count; i++)
        parts = strlen(row->cells[i][0]) >= strlen(parts[0]) ? row->cells[i] : parts;
    size_t last = 0;
    while (last + 1 < MOST_PARTS && parts[last + 1])
        last++;
    const bool formula = strncmp(line + strcspn(line, " "), " = ", 3) == 0;
    if (formula && last + 1 < MOST_PARTS)
        parts[last + 1] = line;
    else
        parts[last] = say(&card->pen, "%s %s", parts[last], line);
}

static void add_cell(WebPage *page, const char *const parts[MOST_PARTS])
{
    for (size_t i = 0; i < MOST_PARTS && parts[i]; i++)
        web_add(page, i ? "<br>" : "", parts[i], "");
}

static void add_card(WebPage *page, Card *card)
{
    size_t least = MOST_CELLS, most = 0;
    for (const Row *row = card->rows; row < card->rows + card->count; row++) {
        /* A formula that goes on in another column is better left whole. */
        least = min_size(least, *row->cells[row->count - 1][0] == '=' ? 1 : row->count);
        most = max_size(most, row->count);
    }
    const bool table = !card->mathematics && card->count > 1 && least > 1;
    text_add(&page->body, card->count == 0 ? ""
                          : table          ? "<table class=\"card\">"
                                           : "<div class=\"card\">");
    for (const Row *row = card->rows; row < card->rows + card->count; row++) {
        text_add(&page->body, table ? "<tr>" : "<p>");
        for (size_t i = 0; i < row->count; i++) {
            if (table && i + 1 == row->count && row->count < most)
                text_printf(&page->body, "<td colspan=\"%zu\">", most - i);
            else
                text_add(&page->body, table ? "<td>" : "<span>");
            add_cell(page, row->cells[i]);
            text_add(&page->body, table ? "</td>" : "</span> ");
        }
        text_add(&page->body, table ? "</tr>" : "</p>");
    }
    text_add(&page->body, card->count == 0 ? "" : table ? "</table>\n" : "</div>\n");
    card->count = 0;
}

static bool is_mathematics(Pen *pen, const char *line)
{
    const Prose prose = prose_read(pen, say(pen, "  %s", line));
    const bool set = *line == *MARK_MATH && prose.lines->kind == PROSE_FORMULA;
    free(prose.lines);
    return set;
}

/* A formula in the same card as a table would keep that from being one. */
static void add_row(WebPage *page, Card *card, const char *line, size_t indent)
{
    const bool mathematics = is_mathematics(&card->pen, line);
    if (mathematics != card->mathematics)
        add_card(page, card);
    card->rows[card->count++] = split_cells(&card->pen, line);
    card->indent = indent;
    card->mathematics = mathematics;
}

void web_add_prose(WebPage *page, const char *marked)
{
    Card card = {0};
    for (; *marked; marked += *marked == '\n') {
        const size_t length = strcspn(marked, "\n"), indent = strspn(marked, " ");
        const char *line = say(&card.pen, "%.*s", (int)(length - indent), marked + indent);
        marked += length;
        if (indent == 0 || card.count == MOST_ROWS)
            add_card(page, &card);
        if (!*line)
            continue;
        if (indent == 0)
            web_add(page, "<p>", line, "</p>\n");
        else if (card.count > 0 && indent > card.indent)
            continue_row(&card, line);
        else
            add_row(page, &card, line, indent);
    }
    add_card(page, &card);
    pen_clear(&card.pen);
}
