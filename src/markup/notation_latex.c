#include "markup/notation_latex.h"

#include "base/unicode.h"
#include "markup/marks.h"
#include "markup/symbols.h"

#include <string.h>

typedef struct {
    Text *out;
    bool math, in_fraction;
    bool variable; /* the next character is one */
    char script;   /* the open ^{ or _{, or 0 */
} Latex;

static void set_script(Latex *latex, char script)
{
    if (latex->script && latex->script != script)
        text_add_char(latex->out, '}');
    if (script && latex->script != script)
        text_printf(latex->out, "%c{", script);
    latex->script = script;
}

static void set_math(Latex *latex, bool math)
{
    math |= latex->in_fraction;
    if (latex->math != math)
        text_add_char(latex->out, '$');
    latex->math = math;
}

/* The typewriter font has every ASCII character; only its straight quotes are elsewhere. */
static const char *add_letters(Text *out, const char *cursor)
{
    text_add(out, "\\texttt{");
    for (; *cursor && *cursor != *MARK_LETTERS_END; cursor++) {
        if (*cursor == '\'' || *cursor == '`')
            text_add(out, *cursor == '`' ? "\\backquote{}" : "\\straightquote{}");
        else if (strchr("\"#$%&<>\\^_{|}~-!?", *cursor))
            text_printf(out, "\\symbol{%d}%s", *cursor, strchr("-!?<>", *cursor) ? "{}" : "");
        else
            text_add_char(out, *cursor);
    }
    text_add_char(out, '}');
    return cursor + (*cursor != '\0');
}

static void add_point(Latex *latex, int32_t point)
{
    const Symbol *symbol = point > 0x7F ? symbol_find(point) : NULL;
    const bool relation = point == '<' || point == '>' || point == '|';
    set_math(latex, relation || latex->variable || (symbol && symbol->latex));
    if (point == U'–')
        text_add(latex->out, "--");
    else if (symbol)
        text_add(latex->out, symbol->latex ? symbol->latex : symbol->ascii);
    else if (point < 0x80 && strchr("#$%&_{}", point))
        text_printf(latex->out, "\\%c", (char)point);
    else if (point == '\\' || point == '^' || point == '~')
        text_add(latex->out, point == '^'   ? "\\textasciicircum{}"
                             : point == '~' ? "\\textasciitilde{}"
                                            : "\\textbackslash{}");
    else
        unicode_add(latex->out, point);
}

static void add_name(Text *out, const char *name, int length)
{
    const bool known =
        length == 3 && (strncmp(name, "log", 3) == 0 || strncmp(name, "max", 3) == 0 ||
                        strncmp(name, "min", 3) == 0);
    text_printf(out, known ? "\\%.*s " : "\\textrm{%.*s}", length, name);
}

/* The indices that the last symbol has, inside an index and outside it. */
typedef struct {
    bool raised, lowered;
} Indices;

/* TeX allows a symbol one index above and one below, and a prime is one above. A further one gets
 * an empty symbol of its own. */
static void make_room_for(Text *out, int32_t point, Indices *now, Indices *outside)
{
    char plain;
    const char script = symbol_script(point, &plain);
    const bool raises = point == *MARK_RAISED || point == '\'', lowers = point == *MARK_LOWERED;
    if ((raises && now->raised) || (lowers && now->lowered)) {
        text_add(out, "{}");
        *now = (Indices){0};
    }
    if (raises || lowers)
        *now = (Indices){now->raised || raises, now->lowered || lowers};
    else if (point == *MARK_SCRIPT_END)
        *now = *outside;
    else if (point != ' ')
        *now = (Indices){script == '^', script == '_'};
    if (point == *MARK_RAISED || point == *MARK_LOWERED) {
        *outside = *now;
        *now = (Indices){0};
    }
}

/* TeX spaces a formula itself, except next to a name. */
static const char *add_formula(Text *out, const char *marked)
{
    static const char *const MARKS[' '] = {
        [3] = "\\frac{", [4] = "}{", [5] = "}", [0x13] = "^{", [0x14] = "_{", [0x15] = "}"};
    Indices now = {0}, outside = {0};
    text_add(out, "$");
    for (int32_t before = 0; *marked && *marked != *MARK_MATH_END;) {
        const char *start = marked;
        const int32_t point = unicode_next(&marked);
        const Symbol *symbol = point > 0x7F ? symbol_find(point) : NULL;
        char plain;
        const char script = symbol_script(point, &plain);
        make_room_for(out, point, &now, &outside);
        if (point == *MARK_LETTERS) {
            marked = add_letters(out, marked);
        } else if (point < ' ') {
            text_add(out, MARKS[point] ? MARKS[point] : "");
        } else if (point < 0x80 && isalpha(point) && before != *MARK_VARIABLE) {
            while (isalpha((unsigned char)*marked) && (unsigned char)*marked < 0x80)
                marked++;
            add_name(out, start, (int)(marked - start));
            text_add(out, *marked == ' ' && strncmp(start, "log", 3) != 0 ? "\\," : "");
        } else if (script) {
            text_printf(out, "{}%c{%c}", script, plain);
        } else if (point == ' ') {
            text_add(out, before == ' ' ? "\\quad " : " ");
        } else if (symbol && symbol->latex) {
            text_add(out, symbol->latex);
        } else if (point >= 0x80 || strchr("#$%&{}\\~\"`", point)) {
            text_add(out, "\\mbox{");
            add_point(&(Latex){.out = out}, point);
            text_add(out, "}");
        } else {
            text_add(out, point == '_'   ? "\\_"
                          : point == '^' ? "\\mbox{\\textasciicircum}"
                                         : (const char[]){(char)point, 0});
        }
        before = point;
    }
    text_add(out, "$");
    return marked + (*marked != '\0');
}

void notation_render_latex(Text *out, const char *marked)
{
    Latex latex = {.out = out};
    while (*marked) {
        const int32_t point = unicode_next(&marked);
        latex.variable |= point == *MARK_VARIABLE;
        if (is_ink_mark(point) || point == *MARK_VARIABLE)
            continue;
        char plain = 0;
        const char script = symbol_script(point, &plain);
        if (script)
            set_math(&latex, true);
        set_script(&latex, script);
        if (script) {
            text_add_char(out, plain);
        } else if (point == *MARK_MATH) {
            set_math(&latex, false);
            marked = add_formula(out, marked);
        } else if (point == *MARK_LETTERS) {
            set_math(&latex, false);
            marked = add_letters(out, marked);
        } else if (is_fraction_mark(point)) {
            set_math(&latex, true);
            text_add(out, point == *MARK_FRACTION ? "\\fr{" : point == *MARK_OVER ? "}{" : "}");
            latex.in_fraction = point != *MARK_FRACTION_END;
        } else if (point == '_' && *marked == '_') { /* a blank to write on */
            set_math(&latex, false);
            text_printf(out, "\\underline{\\hspace{%zuem}}", (strspn(marked, "_") + 1) / 2);
            marked += strspn(marked, "_");
        } else if (notation_lowers(point, marked)) {
            const Symbol *symbol = symbol_find(point);
            set_math(&latex, true);
            text_printf(out, "%s_%c", symbol ? symbol->latex : (const char[]){(char)point, 0},
                        marked[1]);
            marked += 2;
        } else {
            add_point(&latex, point);
        }
        latex.variable = false;
    }
    set_script(&latex, 0);
    set_math(&latex, false);
}
