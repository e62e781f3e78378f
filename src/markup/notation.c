#include "markup/notation.h"

#include "base/unicode.h"
#include "markup/notation_html.h"
#include "markup/notation_latex.h"
#include "markup/symbols.h"

#include <ctype.h>
#include <wchar.h>

typedef struct {
    bool spells_symbols;
    /* Adds one character so that the output's syntax leaves it alone. */
    void (*add)(Text *out, int32_t point);
} Style;

static void add_escaped_ascii(Text *out, int32_t point)
{
    if (point < ASCII_END)
        text_add_char(out, (char)point);
    else if (point <= 0xFFFF)
        text_printf(out, "\\u%04X", (unsigned)point);
    else
        text_printf(out, "\\U%08X", (unsigned)point);
}

/* Curses would draw a blank for a character that is newer than the C library. */
static void add_if_known(Text *out, int32_t point)
{
    if (wcwidth((wchar_t)point) < 0)
        add_escaped_ascii(out, point);
    else
        unicode_add(out, point);
}

static void add_markdown(Text *out, int32_t point)
{
    if (point < ASCII_END && strchr("\\`*_<>|&$~#[", point))
        text_add_char(out, '\\');
    unicode_add(out, point);
}

/* Even in an HTML label Graphviz reads \N as the node's name, and some versions choke on "]". */
static void add_dot(Text *out, int32_t point)
{
    if (point == '\\')
        text_add(out, "\\\\");
    else if (point == ']')
        text_add(out, "&#93;");
    else
        unicode_add_xml(out, point);
}

static void add_json(Text *out, int32_t point)
{
    if (point == '"' || point == '\\')
        text_add_char(out, '\\');
    unicode_add(out, point);
}

static const Style STYLES[] = {
    [NOTATION_UNICODE] = {false, unicode_add},
    [NOTATION_ASCII] = {true, unicode_add},
    [NOTATION_PURE_ASCII] = {true, add_escaped_ascii},
    [NOTATION_TERMINAL] = {false, add_if_known},
    [NOTATION_MARKDOWN] = {false, add_markdown},
    [NOTATION_XML] = {false, unicode_add_xml},
    [NOTATION_DOT] = {false, add_dot},
    [NOTATION_JSON] = {false, add_json},
};

/* A code span cannot hold a backtick, nor a bar inside a table; those words get escapes instead. */
static const char *add_letters(Text *out, const char *cursor, Notation notation)
{
    const char *end = cursor + strcspn(cursor, MARK_LETTERS_END);
    const bool span = notation == NOTATION_MARKDOWN && end > cursor &&
                      cursor + strcspn(cursor, "`|" MARK_LETTERS_END) == end;
    if (span)
        text_printf(out, "`%.*s`", (int)(end - cursor), cursor);
    else
        while (cursor < end)
            STYLES[notation].add(out, unicode_next(&cursor));
    return past_closer(end);
}

/* A sum needs parentheses on either side of the stroke, and a product under it, even 2R. */
static bool needs_parentheses(const char *part, bool denominator)
{
    const char *start = part, *end = part + strcspn(part, MARK_OVER MARK_FRACTION_END);
    for (int depth = 0; part < end;) {
        const bool first = part == start;
        const bool after_digit = !first && isdigit((unsigned char)part[-1]);
        const int32_t point = unicode_next(&part);
        if (is_script_mark(point) || point == '(')
            depth++;
        else if (point == *MARK_SCRIPT_END || point == ')')
            depth--;
        const bool sum = point == '+' || point == ' ' || point == '/' || (point == U'−' && !first);
        const bool product = point == U'·' || (after_digit && point == *MARK_VARIABLE);
        if (depth <= 0 && (sum || (denominator && product)))
            return true;
    }
    return false;
}

/* `parenthesis` tells whether one is open around the numerator or the denominator. */
static void add_fraction_mark(Text *out, int32_t mark, const char *rest, bool *parenthesis)
{
    if (*parenthesis)
        text_add(out, ")");
    if (mark == *MARK_OVER)
        text_add(out, "/");
    *parenthesis = mark != *MARK_FRACTION_END && needs_parentheses(rest, mark == *MARK_OVER);
    if (*parenthesis)
        text_add(out, "(");
}

void notation_flatten(Text *out, const char *marked)
{
    for (bool parenthesis = false; *marked; marked++)
        if (is_fraction_mark(*marked))
            add_fraction_mark(out, *marked, marked + 1, &parenthesis);
        else
            text_add_char(out, *marked);
}

static void add_script(Text *out, char script, const char *start, const char *end, bool shrinks)
{
    Text small = {0};
    size_t count = 0;
    bool complete = shrinks;
    for (const char *rest = start; rest < end;) {
        const int32_t point = unicode_next(&rest), tiny = symbol_small(point, script);
        if (point == *MARK_VARIABLE)
            continue;
        count++;
        if (tiny)
            unicode_add(&small, tiny);
        else
            complete = false;
    }
    if (complete)
        text_add(out, text_string(&small));
    else if (count > 1)
        text_printf(out, "%c(%.*s)", script, (int)(end - start), start);
    else
        text_printf(out, "%c%.*s", script, (int)(end - start), start);
    text_clear(&small);
}

static void lower_scripts(Text *out, const char *marked, bool shrinks)
{
    while (*marked) {
        if (!is_script_mark(*marked)) {
            text_add_char(out, *marked++);
            continue;
        }
        const char *end = marked + strcspn(marked, MARK_SCRIPT_END);
        add_script(out, *marked == *MARK_RAISED ? '^' : '_', marked + 1, end, shrinks);
        marked = past_closer(end);
    }
}

void notation_lower_scripts(Text *out, const char *marked)
{
    lower_scripts(out, marked, true);
}

/* λ⁺ is lambda+, 2⁴² is 2^42, and ρ²₁ is rho^2_1. */
static void add_spelled(Text *out, int32_t point, char *open_script, const Style *style)
{
    char plain = 0;
    const char script = symbol_script(point, &plain);
    const Symbol *symbol = symbol_find(point);
    /* λ⁻ is "lambda-", but after a digit the sign begins a power: 10⁻⁴ is "10^-4". */
    const bool after_digit = out->length > 0 && isdigit((unsigned char)out->bytes[out->length - 1]);
    const bool is_suffix = (plain == '+' || plain == '-') && !after_digit;
    if (script && script != *open_script && !is_suffix)
        text_add_char(out, script);
    *open_script = script;
    if (script)
        text_add_char(out, plain);
    else if (symbol)
        text_add(out, symbol->ascii);
    else
        style->add(out, point);
}

static void render(Text *out, const char *marked, Notation notation, bool keeps_inks)
{
    if (strpbrk(marked, MARK_RAISED MARK_LOWERED)) {
        Text lowered = {0};
        lower_scripts(&lowered, marked, !STYLES[notation].spells_symbols);
        render(out, text_string(&lowered), notation, keeps_inks);
        text_clear(&lowered);
        return;
    }
    const Style *style = &STYLES[notation];
    bool parenthesis = false;
    char script = 0;
    while (*marked) {
        const int32_t point = unicode_next(&marked);
        if (is_ink_mark(point) && keeps_inks)
            text_add_char(out, (char)point);
        if (is_ink_mark(point) || is_math_mark(point) || point == *MARK_VARIABLE)
            continue;
        if (point == *MARK_LETTERS) {
            marked = add_letters(out, marked, notation);
        } else if (is_fraction_mark(point)) {
            add_fraction_mark(out, point, marked, &parenthesis);
        } else if (style->spells_symbols) {
            add_spelled(out, point, &script, style);
        } else {
            style->add(out, point);
        }
    }
}

void notation_render(Text *out, const char *marked, Notation notation)
{
    if (notation == NOTATION_LATEX)
        notation_render_latex(out, marked);
    else if (notation == NOTATION_HTML)
        notation_render_html(out, marked);
    else
        render(out, marked, notation, false);
}

void notation_render_inked(Text *out, const char *marked, Notation notation)
{
    render(out, marked, notation, true);
}

size_t notation_width(const char *marked, Notation notation)
{
    Text rendered = {0};
    notation_render(&rendered, marked, notation);
    const size_t width = unicode_width(text_string(&rendered));
    text_clear(&rendered);
    return width;
}
