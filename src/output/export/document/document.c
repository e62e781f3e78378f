#include "output/export/document/document.h"

#include "base/unicode.h"
#include "story/scene/ways.h"

#include <string.h>

/* As much as fits a printed line, whatever the window. */
enum { DOCUMENT_DIGITS = 21, DOCUMENT_COLUMNS = 40 };

const char *const PAGE_SIZE_NAMES[PAGE_SIZES] = {"a4", "letter"};

void document_start(Document *document, const DocumentStyle *style, FractionStyle fractions,
                    bool ascii)
{
    *document = (Document){
        .style = style,
        .notation = ascii && style->notation == NOTATION_UNICODE ? NOTATION_ASCII : style->notation,
        .pen = {.fractions = fractions, .digits = DOCUMENT_DIGITS, .columns = DOCUMENT_COLUMNS},
    };
}

void document_finish(Text *out, Document *document)
{
    Text *body = &document->body;
    while (body->length > 1 && strcmp(body->bytes + body->length - 2, "\n\n") == 0)
        text_truncate(body, body->length - 1);
    if (document->style->finish)
        document->style->finish(document);
    text_add(out, text_string(body));
    text_clear(body);
    pen_clear(&document->pen);
}

void document_write(Document *document, const char *marked)
{
    notation_render(&document->body, marked, document->notation);
}

/* `indent` starts each line after the first. */
static void add_wrapped(Text *out, const char *text, size_t width, const char *indent)
{
    while (*text) {
        const size_t length = unicode_line_bytes(text, width);
        text_add_bytes(out, text, length);
        text += length + strspn(text + length, " ");
        if (*text)
            text_printf(out, "\n%s", indent);
    }
}

static const char *indent_of(Block block)
{
    if (block == BLOCK_FORMULA)
        return "        ";
    return block == BLOCK_ITEM ? "  " : "";
}

void document_add(Document *document, Block block, const char *marked)
{
    const DocumentStyle *style = document->style;
    if (!style->blocks[block].before)
        return;
    text_add(&document->body, style->blocks[block].before);
    if (style->wrap) {
        const char *indent = indent_of(block);
        Text rendered = {0};
        notation_render(&rendered, marked, document->notation);
        add_wrapped(&document->body, text_string(&rendered), style->wrap - strlen(indent), indent);
        text_clear(&rendered);
    } else {
        document_write(document, marked);
    }
    text_add(&document->body, style->blocks[block].after);
}

void document_add_list(Document *document, const RuleList *list)
{
    for (const char *const *item = list->items; *item; item++)
        document_add(document, BLOCK_ITEM, *item);
    document_add(document, BLOCK_LIST_END, "");
}

void document_add_formulas(Document *document, const Narration *narration)
{
    const char *title = narration->title;
    if (narration->equation)
        title = say(&document->pen, "%s, by %s", title, narration->equation);
    document_add(document, BLOCK_STEP, title);
    for (size_t i = 0; i < NARRATION_FORMULAS && narration->formulas[i]; i++)
        document_add(document, BLOCK_FORMULA, narration->formulas[i]);
}

/* Half as long again as the answer, and more. It grows by four, so that it gives little away. */
const char *say_blank(Pen *pen, const char *marked)
{
    Text blank = {0};
    text_repeat(&blank, "____", notation_width(marked, NOTATION_UNICODE) * 3 / 8 + 2);
    return pen_keep(pen, &blank);
}

void document_add_table(Document *document, Table table)
{
    if (table_rows(&table) > 1)
        document->style->table(document, &table);
    table_clear(&table);
}

void document_add_ways(Document *document, const Trace *trace)
{
    enum { WAYS_COLUMNS = 90, WAYS_ROWS = 40 };
    const Scene whole = {.trace = trace,
                         .step = trace_last_step(trace, VIEW_COUNT),
                         .whole = true,
                         .pen = &document->pen};
    WaysScene ways = ways_scene(&whole, WAYS_ROWS, (Room){WAYS_COLUMNS, NOTATION_UNICODE});
    const char *omission = ways.omission ? say(whole.pen, "; %s", ways.omission) : "";
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH, "The table has %s%s.", ways.legend, omission);
    document_add_table(document, ways.table);
    table_clear(&ways.full);
}
