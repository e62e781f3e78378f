#include "markup/notation_html.h"

#include "base/unicode.h"
#include "markup/marks.h"

#include <ctype.h>
#include <string.h>

enum { MOST_UNBROKEN = 32 };

static const char DIGITS[] = "0123456789";

static void add_escaped(Text *out, const char *text, size_t length)
{
    for (const char *end = text + length; text < end;)
        unicode_add_xml(out, unicode_next(&text));
}

/* Its stroke and parentheses are unseen, so that it is still read out and copied as a/b. */
static void add_fraction(Text *out, const char *text, size_t above, size_t below)
{
    text_add(out, "<span class=\"fr\">");
    for (size_t side = 0; side < 2; side++) {
        Text part = {0};
        text_add_bytes(&part, side ? text + above + 1 : text, side ? below : above);
        const bool sum =
            strpbrk(text_string(&part), " +") || (side && strstr(text_string(&part), "·"));
        text_printf(out, "<span>%s",
                    side && sum ? "<i>/(</i>"
                    : side      ? "<i>/</i>"
                    : sum       ? "<i>(</i>"
                                : "");
        notation_render_html(out, text_string(&part));
        text_printf(out, "%s</span>", sum ? "<i>)</i>" : "");
        text_clear(&part);
    }
    text_add(out, "</span>");
}

/* The length of a fraction that was typed as 18/43, or 0. A date or a decimal is none. */
static size_t typed_fraction(int32_t before, const char *text)
{
    const size_t above = strspn(text, DIGITS),
                 below = above && text[above] == '/' ? strspn(text + above + 1, DIGITS) : 0;
    if (!below || (before > 0 && before < 0x80 && (isalnum(before) || strchr("/.,:_", before))))
        return 0;
    const unsigned char *after = (const unsigned char *)text + above + 1 + below;
    const bool goes_on = isalpha(*after) || *after >= 0x80 || *after == '/' ||
                         (*after && strchr(".,", *after) && isdigit(after[1]));
    return goes_on ? 0 : above + 1 + below;
}

/* A raised and a lowered index of one symbol stand over each other. */
static size_t add_scripts(Text *out, const char *text)
{
    const char *rest = text, *after = text + strcspn(text, MARK_SCRIPT_END);
    const bool both =
        *after && after[1] != *text && (after[1] == *MARK_RAISED || after[1] == *MARK_LOWERED);
    text_add(out, both ? "<span class=\"both\">" : "");
    for (int i = 0; i <= both; i++) {
        const char *tag = *rest == *MARK_RAISED ? "sup" : "sub";
        Text index = {0};
        text_add_bytes(&index, rest + 1, strcspn(rest + 1, MARK_SCRIPT_END));
        text_printf(out, "<%s>", tag);
        notation_render_html(out, text_string(&index));
        text_printf(out, "</%s>", tag);
        rest += 1 + index.length + (rest[1 + index.length] != '\0');
        text_clear(&index);
    }
    text_add(out, both ? "</span>" : "");
    return (size_t)(rest - text);
}

static size_t add_variable(Text *out, const char *text)
{
    const char *next = text + 1;
    text_add(out, "<var>");
    if (*next)
        unicode_add_xml(out, unicode_next(&next));
    text_add(out, "</var>");
    return (size_t)(next - text);
}

/* Adds what starts at `text`, and returns its length. */
static size_t add_piece(Text *out, const char *text, int32_t before)
{
    if (*text == *MARK_RAISED || *text == *MARK_LOWERED)
        return add_scripts(out, text);
    if (*text == *MARK_VARIABLE)
        return add_variable(out, text);
    if (*text == ' ' &&
        (before == '=' || before == U'≤' || before == U'→')) { /* a line may break before those */
        text_add(out, "&nbsp;");
        return 1;
    }
    if (*text == *MARK_LETTERS) {
        const size_t length = strcspn(text + 1, MARK_LETTERS_END);
        text_add(out, "<code>");
        add_escaped(out, text + 1, length);
        text_add(out, "</code>");
        return 1 + length + (text[1 + length] != '\0');
    }
    const size_t above = strcspn(text, *text == *MARK_FRACTION ? MARK_OVER : "/"),
                 typed = typed_fraction(before, text);
    if (*text == *MARK_FRACTION && text[above]) {
        const size_t below = strcspn(text + above + 1, MARK_FRACTION_END);
        add_fraction(out, text + 1, above - 1, below);
        return above + 1 + below + (text[above + 1 + below] != '\0');
    }
    if (typed) {
        add_fraction(out, text, above, typed - above - 1);
        return typed;
    }
    if (notation_lowers(before, text)) {
        text_printf(out, "<sub>%c</sub>", text[1]);
        return 2;
    }
    const char *next = text;
    if (unicode_next(&next) >= ' ' || *text == '\n' || *text == '\t')
        add_escaped(out, text, (size_t)(next - text));
    return (size_t)(next - text);
}

/* "ρ = 3/8", "(3/8)" and "3/8." would otherwise be broken next to the fraction. This is the length
 * of such a group, or 0. */
static size_t unbroken_length(const char *text, const char *start)
{
    if (text > start && text[-1] != ' ')
        return 0;
    const size_t name = strcspn(text, " ");
    const char *value =
        name <= strlen("λ⁺") + 1 && strncmp(text + name, " = ", 3) == 0 ? text + name + 3 : text;
    const size_t length = (size_t)(value - text) + strcspn(value, " ");
    size_t marks[' '] = {0};
    for (size_t i = 0; i < length; i++)
        marks[(unsigned char)text[i] < ' ' ? (size_t)text[i] : 0]++;
    const size_t fractions = marks[(size_t)*MARK_FRACTION], inks = marks[(size_t)*MARK_RHO] +
                                                                   marks[(size_t)*MARK_LAMBDA] +
                                                                   marks[(size_t)*MARK_BOUND];
    const bool closed = fractions == marks[(size_t)*MARK_FRACTION_END] &&
                        inks == marks[(size_t)*MARK_INK_END] &&
                        marks[(size_t)*MARK_RAISED] + marks[(size_t)*MARK_LOWERED] ==
                            marks[(size_t)*MARK_SCRIPT_END] &&
                        !marks[(size_t)*MARK_LETTERS] && !marks[(size_t)*MARK_LETTERS_END];
    return closed && length <= MOST_UNBROKEN &&
                   (fractions || value > text || memchr(text, '/', length))
               ? length
               : 0;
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
        group_end = group ? marked + group : group_end;
        text_add(out, group ? "<span class=\"whole\">" : "");
        if (is_ink_mark(point) && point != *MARK_INK_END) {
            text_printf(out, "<span class=\"%s\">", CLASSES[point - *MARK_RHO]);
            open++;
        } else if (point == *MARK_INK_END && open > 0) {
            text_add(out, "</span>");
            open--;
        }
        marked += add_piece(out, marked, before);
        before = point;
        if (group_end && marked >= group_end) {
            text_add(out, "</span>");
            group_end = NULL;
        }
    }
    text_repeat(out, "</span>", open);
}
