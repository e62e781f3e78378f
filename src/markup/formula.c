#include "markup/formula.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "markup/notation.h"
#include "markup/pen.h"

enum { MOST_DEPTH = 20 };

/* What may be typed in ASCII. A longer spelling comes before its own beginning. */
static const char *const SPELLINGS[][2] = {
    {"<=", "≤"},     {">=", "≥"},  {"!=", "≠"},  {"->", "→"},    {"...", "…"},
    {"*", "·"},      {"-", "−"},   {"sum", "∑"}, {"prod", "∏"},  {"rho", "ρ"},
    {"lambda", "λ"}, {"phi", "φ"}, {"eps", "ε"}, {"alpha", "α"}, {"ell", "ℓ"}};

typedef struct {
    const char *rest;
    size_t depth;
    Pen pen;
    Error *error;
    bool ok;
} Reader;

/* A piece of a formula; and the same without the parentheses around it, if it has them. */
typedef struct {
    const char *whole, *inner;
} Term;

static const char *read_sequence(Reader *reader);

static Term failure(Reader *reader, const char *cause)
{
    if (reader->ok)
        error_set(reader->error, "%s", cause);
    reader->ok = false;
    reader->rest = "";
    return (Term){"", ""};
}

static Term take(Reader *reader, size_t length)
{
    const char *taken = say(&reader->pen, "%.*s", (int)length, reader->rest);
    reader->rest += strlen(taken);
    return (Term){taken, taken};
}

static size_t letters_at(const char *text)
{
    size_t length = 0;
    while (is_latin_letter(text[length]))
        length++;
    return length;
}

/* A symbol that is spelled in ASCII, or else a run of letters, or else one character. */
static const char *take_symbol(Reader *reader, size_t letters)
{
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
        const size_t length = strlen(SPELLINGS[i][0]);
        if (strncmp(reader->rest, SPELLINGS[i][0], length) == 0 &&
            (!letters || letters == length)) {
            reader->rest += length;
            return SPELLINGS[i][1];
        }
    }
    const char *next = reader->rest;
    unicode_next(&next);
    return take(reader, max_size(letters, (size_t)(next - reader->rest))).whole;
}

/* A letter alone is a variable, and several are a name, such as log. */
static Term read_symbol(Reader *reader)
{
    const size_t letters = letters_at(reader->rest);
    const char *symbol = take_symbol(reader, letters), *after = symbol;
    const int32_t point = unicode_next(&after);
    const bool greek = point >= (int32_t)U'α' && point <= (int32_t)U'ω';
    if (!*after && (letters == 1 || greek || point == U'ℓ'))
        symbol = say(&reader->pen, MARK_VARIABLE "%s", symbol);
    return (Term){symbol, symbol};
}

static Term read_group(Reader *reader)
{
    if (++reader->depth > MOST_DEPTH)
        return failure(reader, "this formula has too many parentheses inside each other");
    reader->rest++;
    const char *inner = read_sequence(reader);
    if (*reader->rest != ')')
        return failure(reader, "a ( in this formula is not closed");
    reader->rest++;
    reader->depth--;
    return (Term){say(&reader->pen, "(%s)", inner), inner};
}

static Term read_atom(Reader *reader)
{
    const char *rest = reader->rest;
    const size_t digits = strspn(rest, "0123456789");
    if (!*rest || strchr(") /^_", *rest))
        return failure(reader, "a /, ^ or _ needs something on each side of it, with no space");
    if (*rest == '(')
        return read_group(reader);
    if (*rest == '|' && is_latin_letter(rest[1]) && rest[2] == '|') {
        const char *size = say(&reader->pen, "|" MARK_VARIABLE "%c|", take(reader, 3).whole[1]);
        return (Term){size, size};
    }
    if (*rest == *MARK_FRACTION)
        return take(reader, strcspn(rest, MARK_FRACTION_END) + 1);
    if (*rest == *MARK_LETTERS)
        return take(reader, strcspn(rest, MARK_LETTERS_END) + 1);
    if (digits > 0 && rest[digits] == '.' && isdigit((unsigned char)rest[digits + 1]))
        return take(reader, digits + 1 + strspn(rest + digits + 1, "0123456789"));
    if (digits > 0)
        return take(reader, digits);
    return read_symbol(reader);
}

/* Only the outermost fraction is stacked. */
static const char *say_flat(Reader *reader, const char *marked)
{
    Text flat = {0};
    notation_flatten(&flat, marked);
    return pen_keep(&reader->pen, &flat);
}

/* An index of an index stays on its line. */
static const char *say_index(Reader *reader, const char *marked)
{
    Text index = {0};
    notation_lower_scripts(&index, say_flat(reader, marked));
    return pen_keep(&reader->pen, &index);
}

static Term read_scripted(Reader *reader)
{
    Term term = read_atom(reader);
    for (char seen = 0; *reader->rest == '^' || *reader->rest == '_';) {
        const char script = *reader->rest++;
        if (seen == script)
            return failure(reader, "an index of an index needs parentheses, as in 2^(2^s)");
        seen = script;
        const char *mark = script == '^' ? MARK_RAISED : MARK_LOWERED;
        const char *index = say_index(reader, read_atom(reader).inner);
        term.whole = term.inner =
            say(&reader->pen, "%s%s%s" MARK_SCRIPT_END, term.whole, mark, index);
    }
    return term;
}

/* On one line, 5/8·3/7 would be hard to read, so a dot next to a fraction gets spaces. */
static bool dot_needs_spaces(const Text *before, const char *after)
{
    if (before->length == 0)
        return false;
    const char last = before->bytes[before->length - 1];
    return last != ' ' && (last == *MARK_FRACTION_END || *after == *MARK_FRACTION);
}

/* a/b becomes a stacked fraction, but a / b stays on its line. */
static const char *read_sequence(Reader *reader)
{
    Text text = {0};
    while (*reader->rest && *reader->rest != ')') {
        if (*reader->rest == ' ') {
            const char *gap = strncmp(reader->rest, " / ", 3) == 0 ? " / " : " ";
            text_add(&text, take(reader, strlen(gap)).whole);
            continue;
        }
        Term term = read_scripted(reader);
        while (*reader->rest == '/') {
            reader->rest++;
            const char *above = say_flat(reader, term.inner);
            term.whole = term.inner =
                say(&reader->pen, MARK_FRACTION "%s" MARK_OVER "%s" MARK_FRACTION_END, above,
                    say_flat(reader, read_scripted(reader).inner));
        }
        const bool crowds = strcmp(term.whole, "·") == 0 && dot_needs_spaces(&text, reader->rest);
        text_add(&text, crowds ? " · " : term.whole);
    }
    return pen_keep(&reader->pen, &text);
}

bool formula_read(Text *out, const char *typed, Error *error)
{
    Reader reader = {.rest = typed, .error = error, .ok = true};
    text_printf(out, MARK_MATH "%s" MARK_MATH_END, read_sequence(&reader));
    if (*reader.rest)
        failure(&reader, "a ) in this formula has no (");
    pen_clear(&reader.pen);
    return reader.ok;
}
