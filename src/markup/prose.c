#include "markup/prose.h"

#include "base/memory.h"

static const char BULLET[] = "• ";

/* The next two spaces that are in no formula and among no letters, or the end. */
static size_t cell_length(const char *text)
{
    size_t length = 0;
    for (int depth = 0; text[length]; length++) {
        if (depth <= 0 && strncmp(text + length, "  ", 2) == 0)
            break;
        if (strchr(MARK_MATH MARK_LETTERS, text[length]))
            depth++;
        else if (strchr(MARK_MATH_END MARK_LETTERS_END, text[length]))
            depth--;
    }
    return length;
}

static bool is_equation_number(const char *cell)
{
    return *cell == '(' && strcmp(cell + 1 + strspn(cell + 1, "0123456789"), ")") == 0;
}

static ProseLine read_line(Pen *pen, const char *text)
{
    ProseLine line = {.kind = PROSE_PARAGRAPH, .indent = strspn(text, " "), .count = 1};
    text += line.indent;
    line.cells[0] = text;
    if (strncmp(text, BULLET, strlen(BULLET)) == 0)
        return (ProseLine){PROSE_ITEM, {text + strlen(BULLET)}, 1, line.indent};
    if (line.indent < 2) {
        line.kind = line.indent ? PROSE_FORMULA : PROSE_PARAGRAPH;
        return line;
    }
    for (line.count = 0; *text; text += strspn(text, " ")) {
        const size_t length = line.count + 1 < PROSE_MOST_CELLS ? cell_length(text) : strlen(text);
        line.cells[line.count++] = say(pen, "%.*s", (int)length, text);
        text += length;
    }
    const bool numbered = line.count == 2 && is_equation_number(line.cells[1]);
    line.kind = line.count == 1 || numbered ? PROSE_FORMULA : PROSE_ROW;
    return line;
}

/* A line that is indented further than the row above it stands in that row's second column. */
static void continue_row(ProseLine *line, const ProseLine *above)
{
    if (above->kind != PROSE_ROW || line->indent <= above->indent ||
        line->count == PROSE_MOST_CELLS || line->kind == PROSE_ITEM)
        return;
    memmove(line->cells + 1, line->cells, line->count * sizeof *line->cells);
    line->count++;
    line->cells[0] = "";
    line->kind = PROSE_ROW;
    line->indent = above->indent;
}

Prose prose_read(Pen *pen, const char *marked)
{
    Prose prose = {0};
    for (size_t length; *marked; marked = past_closer(marked + length)) {
        length = strcspn(marked, "\n");
        if (strspn(marked, " ") >= length)
            continue;
        prose.lines = memory_grow(prose.lines, &prose.capacity, prose.count + 1, sizeof(ProseLine));
        ProseLine *line = &prose.lines[prose.count++];
        *line = read_line(pen, say(pen, "%.*s", (int)length, marked));
        if (prose.count > 1)
            continue_row(line, line - 1);
    }
    return prose;
}

size_t prose_run_end(const Prose *prose, size_t first)
{
    size_t end = first;
    while (end < prose->count && prose->lines[end].kind == prose->lines[first].kind)
        end++;
    return end;
}

size_t prose_columns(const ProseLine *first, const ProseLine *end)
{
    size_t columns = 0;
    for (const ProseLine *row = first; row < end; row++)
        columns = max_size(columns, row->count);
    return columns;
}
