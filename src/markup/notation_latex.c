#include "markup/notation_latex.h"

#include "base/unicode.h"
#include "markup/marks.h"
#include "markup/symbols.h"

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
        if (*cursor == '\'')
            text_add(out, "\\straightquote{}");
        else if (*cursor == '`')
            text_add(out, "\\backquote{}");
        else if (strchr("-!?<>", *cursor)) /* the {} keeps it from forming a ligature */
            text_printf(out, "\\symbol{%d}{}", *cursor);
        else if (strchr("\"#$%&\\^_{|}~", *cursor))
            text_printf(out, "\\symbol{%d}", *cursor);
        else
            text_add_char(out, *cursor);
    }
    text_add_char(out, '}');
    return past_closer(cursor);
}

static void add_point(Latex *latex, int32_t point)
{
    const Symbol *symbol = symbol_find(point);
    const bool relation = point == '<' || point == '>' || point == '|';
    set_math(latex, relation || latex->variable || (symbol && symbol->latex));
    if (point == U'–')
        text_add(latex->out, "--");
    else if (symbol)
        text_add(latex->out, symbol->latex ? symbol->latex : symbol->ascii);
    else if (point < ASCII_END && strchr("#$%&_{}", point))
        text_printf(latex->out, "\\%c", (char)point);
    else if (point == '^')
        text_add(latex->out, "\\textasciicircum{}");
    else if (point == '~')
        text_add(latex->out, "\\textasciitilde{}");
    else if (point == '\\')
        text_add(latex->out, "\\textbackslash{}");
    else
        unicode_add(latex->out, point);
}

/* Adds the name that starts here, such as log, and returns what follows it. */
static const char *add_name(Text *out, const char *name)
{
    int length = 0;
    while (is_latin_letter(name[length]))
        length++;
    const bool logarithm = strncmp(name, "log", 3) == 0;
    if (length == 3 && (logarithm || strncmp(name, "max", 3) == 0 || strncmp(name, "min", 3) == 0))
        text_printf(out, "\\%.*s ", length, name);
    else
        text_printf(out, "\\textrm{%.*s}", length, name);
    if (name[length] == ' ' && !logarithm)
        text_add(out, "\\,");
    return name + length;
}

/* What a mark of a fraction or of an index stands for. */
static const char *braces_for(int32_t mark, const char *fraction_opener)
{
    if (mark == *MARK_FRACTION)
        return fraction_opener;
    if (mark == *MARK_OVER)
        return "}{";
    if (is_script_mark(mark))
        return mark == *MARK_RAISED ? "^{" : "_{";
    return mark == *MARK_FRACTION_END || mark == *MARK_SCRIPT_END ? "}" : "";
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
    if (is_script_mark(point)) {
        *outside = *now;
        *now = (Indices){0};
    }
}

/* TeX spaces a formula itself, except next to a name. */
static const char *add_formula(Text *out, const char *marked)
{
    Indices now = {0}, outside = {0};
    text_add(out, "$");
    for (int32_t before = 0; *marked && *marked != *MARK_MATH_END;) {
        const char *start = marked;
        const int32_t point = unicode_next(&marked);
        const Symbol *symbol = symbol_find(point);
        char plain;
        const char script = symbol_script(point, &plain);
        make_room_for(out, point, &now, &outside);
        if (point == *MARK_LETTERS) {
            marked = add_letters(out, marked);
        } else if (point < ' ') {
            text_add(out, braces_for(point, "\\frac{"));
        } else if (is_latin_letter(point) && before != *MARK_VARIABLE) {
            marked = add_name(out, start);
        } else if (script) {
            text_printf(out, "{}%c{%c}", script, plain);
        } else if (point == ' ') {
            text_add(out, before == ' ' ? "\\quad " : " ");
        } else if (symbol && symbol->latex) {
            text_add(out, symbol->latex);
        } else if (point >= ASCII_END || strchr("#$%&{}\\~\"`", point)) {
            text_add(out, "\\mbox{");
            add_point(&(Latex){.out = out}, point);
            text_add(out, "}");
        } else if (point == '_') {
            text_add(out, "\\_");
        } else if (point == '^') {
            text_add(out, "\\mbox{\\textasciicircum}");
        } else {
            text_add_char(out, (char)point);
        }
        before = point;
    }
    text_add(out, "$");
    return past_closer(marked);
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
            text_add(out, braces_for(point, "\\fr{"));
            latex.in_fraction = point != *MARK_FRACTION_END;
        } else if (point == '_' && *marked == '_') { /* a blank to write on */
            set_math(&latex, false);
            text_printf(out, "\\underline{\\hspace{%zuem}}", (strspn(marked, "_") + 1) / 2);
            marked += strspn(marked, "_");
        } else if (notation_lowers(point, marked)) {
            const Symbol *symbol = symbol_find(point);
            set_math(&latex, true);
            if (symbol)
                text_printf(out, "%s_%c", symbol->latex, marked[1]);
            else
                text_printf(out, "%c_%c", (char)point, marked[1]);
            marked += strlen("_L");
        } else {
            add_point(&latex, point);
        }
        latex.variable = false;
    }
    set_script(&latex, 0);
    set_math(&latex, false);
}
