#include "output/figure/type.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "markup/notation.h"
#include "markup/symbols.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const INK_MARKS[INKS] = {
    [INK_RHO] = MARK_RHO, [INK_LAMBDA] = MARK_LAMBDA, [INK_BOUND] = MARK_BOUND};

static Ink ink_of_mark(int32_t mark)
{
    for (Ink ink = 0; ink < INKS; ink++)
        if (INK_MARKS[ink] && *INK_MARKS[ink] == mark)
            return ink;
    return INK_NONE;
}

/* In hundredths of an em, from the space on. */
static const unsigned char ASCII_WIDTHS[] = {
    32, 41, 46, 84, 64, 96, 78, 28, 40,  40, 50, 84, 32, 37, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64,
    64, 64, 34, 34, 84, 84, 84, 54, 100, 69, 69, 70, 78, 64, 58, 78, 76, 30, 30, 66, 56, 87, 75, 79,
    61, 79, 70, 64, 62, 74, 69, 99, 69,  62, 69, 40, 34, 40, 84, 50, 50, 62, 64, 55, 64, 62, 36, 64,
    64, 28, 28, 58, 28, 98, 64, 62, 64,  64, 42, 53, 40, 64, 60, 82, 60, 60, 53, 64, 34, 64, 84};

/* In ems: a column of fixed pitch, an index's sign or digit, and a column of any other symbol. */
static const double LETTER_WIDTH = 0.61, SCRIPT_SIGN_WIDTH = 0.53, SCRIPT_WIDTH = 0.41,
                    SYMBOL_WIDTH = 0.84;

/* Of a shortened text's room, the share before the "…". */
static const double HEAD_SHARE = 0.6;

static double full_width(Glyph glyph)
{
    static const struct {
        int32_t point;
        double width;
    } SYMBOLS[] = {{U'ρ', 0.64}, {U'λ', 0.6},  {U'φ', 0.66}, {U'·', 0.32},
                   {U'…', 1},    {U'⌈', 0.4},  {U'⌉', 0.4},  {U'–', 0.5},
                   {U'•', 0.59}, {U'ℓ', 0.42}, {U'∑', 0.68}, {U'ε', 0.55},
                   {U'α', 0.66}, {U'⌊', 0.4},  {U'⌋', 0.4},  {U'\u202F', 0.2}};
    const double columns = (double)unicode_point_width(glyph.point);
    if (glyph.letter)
        return LETTER_WIDTH * columns;
    if (glyph.point >= ' ' && glyph.point <= '~')
        return ASCII_WIDTHS[glyph.point - ' '] / 100.0;
    char plain;
    if (symbol_script(glyph.point, &plain))
        return plain == '+' || plain == '-' ? SCRIPT_SIGN_WIDTH : SCRIPT_WIDTH;
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (SYMBOLS[i].point == glyph.point)
            return SYMBOLS[i].width;
    return SYMBOL_WIDTH * columns;
}

static double glyph_width(Glyph glyph)
{
    return full_width(glyph) * (glyph.script ? TYPE_SCRIPT : 1) - glyph.back;
}

/* Returns where the index that starts at `first` ends. */
static size_t measure_script(const Glyphs *glyphs, size_t first, double *width)
{
    size_t end = first;
    for (*width = 0; end < glyphs->count && glyphs->glyphs[end].script &&
                     glyphs->glyphs[end].script == glyphs->glyphs[first].script;
         end++)
        *width += glyph_width(glyphs->glyphs[end]);
    return end;
}

static void move_first_to_end(Glyph *glyphs, size_t count)
{
    const Glyph moved = glyphs[0];
    memmove(glyphs, glyphs + 1, (count - 1) * sizeof moved);
    glyphs[count - 1] = moved;
}

/* Two indices on one symbol stand over each other. The wider is set second, moved back to where the
 * narrower starts, so that the text goes on after both. */
static void stack_scripts(Glyphs *glyphs)
{
    for (size_t first = 0, end; first < glyphs->count; first = max_size(end, first + 1)) {
        double one, other;
        const size_t middle = measure_script(glyphs, first, &one);
        end = measure_script(glyphs, middle, &other);
        if (end == middle)
            continue;
        size_t wider = middle;
        if (one > other) {
            for (size_t i = first; i < middle; i++)
                move_first_to_end(glyphs->glyphs + first, end - first);
            wider = first + (end - middle);
        }
        glyphs->glyphs[wider].back = fmin(one, other);
    }
}

Glyphs glyphs_of(const char *marked)
{
    Text flat = {0};
    notation_flatten(&flat, marked);
    Glyphs glyphs = {memory_new(flat.length + 1, sizeof(Glyph)), 0};
    Glyph now = {0};
    for (const char *rest = text_string(&flat); *rest;) {
        now.point = unicode_next(&rest);
        if (is_ink_mark(now.point)) {
            now.ink = ink_of_mark(now.point);
        } else if (now.point == *MARK_LETTERS || now.point == *MARK_LETTERS_END) {
            now.letter = now.point == *MARK_LETTERS;
        } else if (now.point >= *MARK_RAISED && now.point <= *MARK_SCRIPT_END) {
            now.script = (char)(now.point == *MARK_SCRIPT_END ? 0 : now.point);
        } else if (is_math_mark(now.point)) {
            continue;
        } else if (now.point == *MARK_VARIABLE) {
            now.italic = true;
        } else {
            glyphs.glyphs[glyphs.count++] = now;
            now.italic = false;
            if (!now.letter && notation_lowers(now.point, rest)) {
                glyphs.glyphs[glyphs.count++] =
                    (Glyph){.point = rest[1], .ink = now.ink, .lowered = true};
                rest += 2;
            }
        }
    }
    text_clear(&flat);
    stack_scripts(&glyphs);
    return glyphs;
}

static void add_marks(Text *out, Glyph before, Glyph after)
{
    const bool inks = before.ink != after.ink, scripts = before.script != after.script;
    if (before.letter && (inks || !after.letter))
        text_add(out, MARK_LETTERS_END);
    if (inks && before.ink)
        text_add(out, MARK_INK_END);
    if (inks && after.ink)
        text_add(out, INK_MARKS[after.ink]);
    if (scripts && before.script)
        text_add(out, MARK_SCRIPT_END);
    if (scripts && after.script)
        text_add_char(out, after.script);
    if (after.letter && (inks || !before.letter))
        text_add(out, MARK_LETTERS);
}

void glyphs_write(Text *out, const Glyphs *glyphs, size_t first, size_t end)
{
    Glyph before = {0};
    for (size_t i = first; i < end; i++) {
        const Glyph glyph = glyphs->glyphs[i];
        add_marks(out, before, glyph);
        if (glyph.lowered)
            text_add(out, "_");
        else if (glyph.italic)
            text_add(out, MARK_VARIABLE);
        unicode_add(out, glyph.point);
        before = glyph;
    }
    add_marks(out, before, (Glyph){0});
}

/* Where the glyphs from `first` on stop fitting. An accent has no width, so it keeps its letter. */
static size_t fitting_end(const Glyphs *glyphs, size_t first, double width)
{
    for (; first < glyphs->count; first++) {
        width -= glyph_width(glyphs->glyphs[first]);
        if (width < -1e-9)
            break;
    }
    return first;
}

double type_width(const char *marked)
{
    const Glyphs glyphs = glyphs_of(marked);
    double width = 0;
    for (size_t i = 0; i < glyphs.count; i++)
        width += glyph_width(glyphs.glyphs[i]);
    free(glyphs.glyphs);
    return width;
}

const char *say_shortened(Pen *pen, const char *marked, double width)
{
    const double excess = type_width(marked) - width;
    if (excess <= 1e-9)
        return marked;
    const Glyphs glyphs = glyphs_of(marked);
    const size_t head = fitting_end(&glyphs, 0, (width - 1) * HEAD_SHARE); /* "…" is 1 wide */
    size_t tail = min_size(fitting_end(&glyphs, head, excess + 1) + 1, glyphs.count);
    /* The tail must not start with an accent, or with the L of ρ_L. */
    tail = fitting_end(&glyphs, tail, 0);
    if (tail < glyphs.count && glyphs.glyphs[tail].lowered)
        tail++;
    Text text = {0};
    glyphs_write(&text, &glyphs, 0, head);
    text_add(&text, "…");
    glyphs_write(&text, &glyphs, tail, glyphs.count);
    free(glyphs.glyphs);
    return pen_keep(pen, &text);
}

static bool is_break(const Glyphs *glyphs, size_t at)
{
    return at == glyphs->count || (glyphs->glyphs[at].point == ' ' && !glyphs->glyphs[at].letter &&
                                   !glyphs->glyphs[at].script);
}

static bool is_equals_sign(const Glyphs *glyphs, size_t at)
{
    return at < glyphs->count && glyphs->glyphs[at].point == '=';
}

/* Whether "x = 1" would be torn apart. A longer formula is best broken before an equals sign. */
static bool tears_equation(const Glyphs *glyphs, size_t at)
{
    const bool after_symbol = at < 3 || is_break(glyphs, at - 2) || is_break(glyphs, at - 3);
    return is_equals_sign(glyphs, at - 1) || (after_symbol && is_equals_sign(glyphs, at + 1));
}

/* A formula breaks before an equals sign, if one stands in the second half of the line. */
static size_t line_end(const Glyphs *glyphs, double width)
{
    const size_t most = fitting_end(glyphs, 0, width);
    for (size_t at = most; most < glyphs->count && at > most / 2; at--)
        if (is_break(glyphs, at) && is_equals_sign(glyphs, at + 1) && !tears_equation(glyphs, at))
            return at;
    for (size_t at = most; at > 0; at--)
        if (is_break(glyphs, at) &&
            (at <= most / 2 || at == glyphs->count || !tears_equation(glyphs, at)))
            return at;
    size_t end = max_size(most, 1);
    while (!is_break(glyphs, end))
        end++;
    return end;
}

const char *say_next_line(Pen *pen, const char **rest, double width)
{
    const Glyphs glyphs = glyphs_of(*rest);
    const char *line = NULL;
    if (glyphs.count > 0) {
        const size_t end = line_end(&glyphs, width);
        Text text = {0};
        glyphs_write(&text, &glyphs, 0, end);
        line = say_shortened(pen, pen_keep(pen, &text), width);
        glyphs_write(&text, &glyphs, end + 1, glyphs.count);
        *rest = pen_keep(pen, &text);
    }
    free(glyphs.glyphs);
    return line;
}

size_t type_lines(Pen *pen, const char *marked, double width)
{
    size_t lines = 0;
    while (say_next_line(pen, &marked, width))
        lines++;
    return lines;
}
