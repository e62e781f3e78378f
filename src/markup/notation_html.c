#include "markup/notation_html.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "markup/marks.h"

enum { MOST_UNBROKEN = 32 };

static const char DIGITS[] = "0123456789";

static void add_escaped(Text *out, const char *text, size_t length)
{
    for (const char *end = text + length; text < end;)
        unicode_add_xml(out, unicode_next(&text));
}

static void add_marked(Text *out, const char *marked, size_t length)
{
    Text part = {0};
    text_add_bytes(&part, marked, length);
    notation_render_html(out, part.bytes);
    text_clear(&part);
}

/* The stroke and the parentheses are unseen, so that it is still read out and copied as a/b. */
static void add_side(Text *out, const char *text, size_t length, bool denominator)
{
    const char *stroke = denominator ? "/" : "";
    const char *dot = denominator ? strstr(text, "·") : NULL;
    const bool compound = strcspn(text, " +") < length || (dot && dot < text + length);
    text_add(out, "<span>");
    if (compound)
        text_printf(out, "<i>%s(</i>", stroke);
    else if (denominator)
        text_add(out, "<i>/</i>");
    add_marked(out, text, length);
    text_add(out, compound ? "<i>)</i></span>" : "</span>");
}

/* One byte parts the `above` bytes of the numerator from the `below` of the denominator. */
static void add_fraction(Text *out, const char *text, size_t above, size_t below)
{
    text_add(out, "<span class=\"fr\">");
    add_side(out, text, above, false);
    add_side(out, text + above + 1, below, true);
    text_add(out, "</span>");
}

/* The length of a fraction that was typed as 18/43, or 0. A date or a decimal is none. */
static size_t typed_fraction(int32_t before, const char *text)
{
    const size_t above = strspn(text, DIGITS);
    if (above == 0 || text[above] != '/')
        return 0;
    const size_t below = strspn(text + above + 1, DIGITS);
    const unsigned char *after = (const unsigned char *)text + above + 1 + below;
    const bool began_earlier =
        before > 0 && before < ASCII_END && (isalnum(before) || strchr("/.,:_", before));
    const bool goes_on = isalpha(*after) || *after >= ASCII_END || *after == '/' ||
                         (*after && strchr(".,", *after) && isdigit(after[1]));
    return below == 0 || began_earlier || goes_on ? 0 : above + 1 + below;
}

static const char *add_script(Text *out, const char *text)
{
    const char *tag = *text == *MARK_RAISED ? "sup" : "sub";
    const size_t length = strcspn(text + 1, MARK_SCRIPT_END);
    text_printf(out, "<%s>", tag);
    add_marked(out, text + 1, length);
    text_printf(out, "</%s>", tag);
    return past_closer(text + 1 + length);
}

/* A raised and a lowered index of one symbol stand over each other. */
static const char *add_scripts(Text *out, const char *text)
{
    const char *second = past_closer(text + strcspn(text, MARK_SCRIPT_END));
    if (!is_script_mark(*second) || *second == *text)
        return add_script(out, text);
    text_add(out, "<span class=\"both\">");
    add_script(out, text);
    const char *rest = add_script(out, second);
    text_add(out, "</span>");
    return rest;
}

static const char *add_variable(Text *out, const char *text)
{
    const char *next = text + 1;
    text_add(out, "<var>");
    if (*next)
        unicode_add_xml(out, unicode_next(&next));
    text_add(out, "</var>");
    return next;
}

/* Adds what starts at `text`, and returns what follows it. */
static const char *add_piece(Text *out, const char *text, int32_t before)
{
    if (is_script_mark(*text))
        return add_scripts(out, text);
    if (*text == *MARK_VARIABLE)
        return add_variable(out, text);
    if (*text == ' ' && (before == '=' || before == U'≤' || before == U'→')) {
        text_add(out, "&nbsp;"); /* a line may break before such a sign, but not after it */
        return text + 1;
    }
    if (*text == *MARK_LETTERS) {
        const size_t length = strcspn(text + 1, MARK_LETTERS_END);
        text_add(out, "<code>");
        add_escaped(out, text + 1, length);
        text_add(out, "</code>");
        return past_closer(text + 1 + length);
    }
    if (*text == *MARK_FRACTION && strchr(text, *MARK_OVER)) {
        const size_t above = strcspn(text + 1, MARK_OVER);
        const char *denominator = text + 1 + above + 1;
        const size_t below = strcspn(denominator, MARK_FRACTION_END);
        add_fraction(out, text + 1, above, below);
        return past_closer(denominator + below);
    }
    const size_t typed = typed_fraction(before, text);
    if (typed) {
        const size_t above = strcspn(text, "/");
        add_fraction(out, text, above, typed - above - 1);
        return text + typed;
    }
    if (notation_lowers(before, text)) {
        text_printf(out, "<sub>%c</sub>", text[1]);
        return text + strlen("_L");
    }
    const char *next = text;
    if (unicode_next(&next) >= ' ' || *text == '\n' || *text == '\t')
        add_escaped(out, text, (size_t)(next - text));
    return next;
}

static size_t count_among(const char *text, size_t length, const char *wanted)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        if (strchr(wanted, text[i]))
            count++;
    return count;
}

/* Whether a span can go around this stretch: it closes all that it opens, and has no letters. */
static bool is_closed(const char *text, size_t length)
{
    static const char *const PAIRS[][2] = {{MARK_FRACTION, MARK_FRACTION_END},
                                           {MARK_RHO MARK_LAMBDA MARK_BOUND, MARK_INK_END},
                                           {MARK_RAISED MARK_LOWERED, MARK_SCRIPT_END}};
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++)
        if (count_among(text, length, PAIRS[i][0]) != count_among(text, length, PAIRS[i][1]))
            return false;
    return count_among(text, length, MARK_LETTERS MARK_LETTERS_END) == 0;
}

/* "ρ = 3/8", "(3/8)" and "3/8." would otherwise be broken next to the fraction. This is the length
 * of such a group, or 0. */
static size_t unbroken_length(const char *text, const char *start)
{
    if (text > start && text[-1] != ' ')
        return 0;
    const size_t name = strcspn(text, " ");
    const bool equation = name <= strlen("λ⁺") + 1 && strncmp(text + name, " = ", 3) == 0;
    const size_t value = equation ? name + strlen(" = ") : 0;
    const size_t length = value + strcspn(text + value, " ");
    if (length > MOST_UNBROKEN || !is_closed(text, length))
        return 0;
    return equation || count_among(text, length, MARK_FRACTION "/") > 0 ? length : 0;
}

void notation_render_html(Text *out, const char *marked)
{
    static const char *const CLASSES[] = {"rho", "lambda", "bound"};
    const char *start = marked, *group_end = NULL;
    size_t open = 0;
    for (int32_t before = 0; *marked;) {
        const char *next = marked;
        const int32_t point = unicode_next(&next);
        const size_t group = group_end || open ? 0 : unbroken_length(marked, start);
        if (group > 0) {
            group_end = marked + group;
            text_add(out, "<span class=\"whole\">");
        }
        if (is_ink_mark(point) && point != *MARK_INK_END) {
            text_printf(out, "<span class=\"%s\">", CLASSES[point - *MARK_RHO]);
            open++;
        } else if (point == *MARK_INK_END && open > 0) {
            text_add(out, "</span>");
            open--;
        }
        marked = add_piece(out, marked, before);
        before = point;
        if (group_end && marked >= group_end) {
            text_add(out, "</span>");
            group_end = NULL;
        }
    }
    text_repeat(out, "</span>", open);
}
