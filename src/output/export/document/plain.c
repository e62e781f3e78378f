/* Documents as plain text and as Markdown, whose tables are lined up alike. */
#include "base/memory.h"
#include "output/export/document/document.h"

#include <stdlib.h>

enum { TEXT_COLUMNS = 79, LEAST_RULE = 3 };

typedef struct {
    const char *start, *between, *end;
    const char *rule_end; /* the last character of a column's rule */
} Borders;

static void add_row(Document *document, const Table *table, size_t row, const size_t *widths,
                    const Borders *borders)
{
    for (size_t column = 0; column < table->columns; column++) {
        const char *cell = table_cell(table, row, column);
        text_add(&document->body, column ? borders->between : borders->start);
        text_repeat(&document->body, " ",
                    widths[column] - notation_width(cell, document->notation));
        document_write(document, cell);
    }
    text_add(&document->body, borders->end);
}

static void add_table(Document *document, const Table *table, const Borders *borders)
{
    Text *body = &document->body;
    size_t *widths = memory_new(table->columns, sizeof *widths);
    for (size_t column = 0; column < table->columns; column++)
        widths[column] =
            max_size(table_column_width(table, column, document->notation), LEAST_RULE);
    add_row(document, table, 0, widths, borders);
    for (size_t column = 0; column < table->columns; column++) {
        text_add(body, column ? borders->between : borders->start);
        text_repeat(body, "-", widths[column] - 1);
        text_add(body, borders->rule_end);
    }
    text_add(body, borders->end);
    for (size_t row = 1; row < table_rows(table); row++)
        add_row(document, table, row, widths, borders);
    text_add(body, "\n");
    free(widths);
}

static void text_table(Document *document, const Table *table)
{
    add_table(document, table, &(const Borders){"  ", "  ", "\n", "-"});
}

static void markdown_table(Document *document, const Table *table)
{
    add_table(document, table, &(const Borders){"| ", " | ", " |\n", ":"});
}

const DocumentStyle DOCUMENT_TEXT = {
    .notation = NOTATION_UNICODE,
    .blocks =
        {
            [BLOCK_TITLE] = {"", "\n\n"},
            [BLOCK_SECTION] = {"\n== ", " ==\n\n"},
            [BLOCK_SUBSECTION] = {"-- ", " --\n\n"},
            [BLOCK_STEP] = {"", "\n"},
            [BLOCK_FORMULA] = {"    ", "\n"},
            [BLOCK_PARAGRAPH] = {"", "\n\n"},
            [BLOCK_GAP] = {"", "\n"},
            [BLOCK_ITEM] = {"- ", "\n"},
            [BLOCK_LIST_END] = {"", "\n"},
            [BLOCK_NEW_PAGE] = {"", ""},
            [BLOCK_NEW_SHEET] = {"\f", "\n"},
        },
    .wrap = TEXT_COLUMNS,
    .table = text_table,
};

const DocumentStyle DOCUMENT_MARKDOWN = {
    .notation = NOTATION_MARKDOWN,
    .blocks =
        {
            [BLOCK_TITLE] = {"# ", "\n\n"},
            [BLOCK_SECTION] = {"## ", "\n\n"},
            [BLOCK_SUBSECTION] = {"### ", "\n\n"},
            [BLOCK_STEP] = {"**", "**\n\n"},
            [BLOCK_FORMULA] = {"> ", "\n\n"},
            [BLOCK_PARAGRAPH] = {"", "\n\n"},
            [BLOCK_GAP] = {"", ""},
            [BLOCK_ITEM] = {"- ", "\n"},
            [BLOCK_LIST_END] = {"", "\n"},
            [BLOCK_NEW_PAGE] = {"", ""},
            [BLOCK_NEW_SHEET] = {"<div style=\"break-before: page\"></div>", "\n\n"},
        },
    .table = markdown_table,
};
