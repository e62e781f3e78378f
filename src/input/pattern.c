/* Recursive descent, with a function for each line:
 *
 *     choice   = sequence { "|" sequence }
 *     sequence = { atom { "*" | "+" | "?" | "{m,n}" } }
 *     atom     = letter | "." | "^" | "$" | "[" set "]" | "(" choice ")"
 */
#include "input/pattern.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/clean.h"
#include "input/pieces.h"
#include "maths/automaton/compile.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const char *at;
    const Alphabet *alphabet;
    size_t nesting;
    const char *fault; /* the place of the first error; nothing is read after it */
    Error *error;
} Reader;

PRINTF_LIKE(3, 4) static void refuse(Reader *reader, const char *place, const char *format, ...)
{
    if (reader->fault)
        return;
    Text cause = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&cause, format, arguments);
    va_end(arguments);
    error_set(reader->error, "%s", cause.bytes);
    text_clear(&cause);
    reader->fault = place;
    reader->at = "";
}

static bool takes(Reader *reader, const char *sign)
{
    const bool there = strncmp(reader->at, sign, strlen(sign)) == 0;
    if (there)
        reader->at += strlen(sign);
    return there;
}

static Piece take_character(Reader *reader)
{
    const Piece character = {reader->at, unicode_letter_bytes(reader->at)};
    reader->at += character.length;
    return character;
}

static int32_t first_point(const char *text)
{
    return unicode_next(&text);
}

static void allow_letter(Reader *reader, bool *fits, Piece name)
{
    Letter letter;
    if (alphabet_find(reader->alphabet, name.text, name.length, &letter)) {
        fits[letter] = true;
        return;
    }
    const char *hint = "";
    if (isalpha((unsigned char)*name.text))
        hint = " (where case counts)";
    else if (*name.text == ',')
        hint = "; for either of two, write aa|bb";
    refuse(reader, name.text, "'%s' is not one of the letters%s", piece_brief(name).text, hint);
}

/* By code point. The ends need not be letters themselves. */
static void allow_range(Reader *reader, bool *fits, Piece first, Piece last)
{
    bool any = false;
    for (Letter letter = 0; letter < reader->alphabet->size; letter++) {
        const int32_t point = first_point(alphabet_name(reader->alphabet, letter));
        if (point >= first_point(first.text) && point <= first_point(last.text))
            any = fits[letter] = true;
    }
    if (!any)
        refuse(reader, first.text, "the range %s-%s has none of the letters",
               piece_brief(first).text, piece_brief(last).text);
}

static void allow_class(Reader *reader, bool *fits, const char *place)
{
    static const struct {
        const char *name;
        int (*has)(int);
    } CLASSES[] = {{"alnum:]", isalnum}, {"alpha:]", isalpha}, {"blank:]", isblank},
                   {"cntrl:]", iscntrl}, {"digit:]", isdigit}, {"graph:]", isgraph},
                   {"lower:]", islower}, {"print:]", isprint}, {"punct:]", ispunct},
                   {"space:]", isspace}, {"upper:]", isupper}, {"xdigit:]", isxdigit}};
    size_t named = 0;
    while (named < COUNT_OF(CLASSES) && !takes(reader, CLASSES[named].name))
        named++;
    if (named == COUNT_OF(CLASSES))
        refuse(reader, place, "POSIX has no such class; it has [:digit:], [:upper:] and the like");
    for (Letter letter = 0; !reader->fault && letter < reader->alphabet->size; letter++) {
        const char *name = alphabet_name(reader->alphabet, letter);
        if (unicode_is_ascii(name))
            fits[letter] |= CLASSES[named].has(*name) != 0;
        else
            refuse(reader, place, "a class knows only ASCII, and not '%s'; list the letters", name);
    }
}

/* [.-.] and [=a=] are POSIX's ways to write one character in a set. */
static Piece take_member(Reader *reader)
{
    const char *place = reader->at;
    if (!takes(reader, "[.") && !takes(reader, "[="))
        return take_character(reader);
    const Piece member = take_character(reader);
    if (!takes(reader, place[1] == '.' ? ".]" : "=]"))
        refuse(reader, place, "[%c must hold one character, and end with %c]", place[1], place[1]);
    return member;
}

static void read_member(Reader *reader, bool *fits)
{
    const char *place = reader->at;
    Letter unused;
    if (takes(reader, "[:")) {
        allow_class(reader, fits, place);
        return;
    }
    const Piece first = take_member(reader);
    if (reader->at[0] == '-' && reader->at[1] && reader->at[1] != ']' && takes(reader, "-"))
        allow_range(reader, fits, first, take_member(reader));
    else if (*place == '\\' && !alphabet_find(reader->alphabet, "\\", 1, &unused))
        refuse(reader, place, "inside [ ] POSIX has no escapes such as \\d; list the letters");
    else
        allow_letter(reader, fits, first);
}

/* A ] that comes first is a member. */
static void read_set(Reader *reader, bool *fits, const char *opener)
{
    const bool negated = takes(reader, "^");
    for (const char *first = reader->at; reader->at == first || !takes(reader, "]");) {
        const char *closer_from = reader->at == first && *first ? first + 1 : reader->at;
        if (!strchr(closer_from, ']')) {
            refuse(reader, opener, "this [ is never closed, or holds no letter");
            return;
        }
        read_member(reader, fits);
    }
    for (size_t letter = 0; letter < reader->alphabet->size; letter++)
        fits[letter] ^= negated;
}

static void read_escape(Reader *reader, bool *fits, const char *place)
{
    const char next = *reader->at;
    if (!next)
        refuse(reader, place, "nothing follows the \\");
    else if (next >= '1' && next <= '9')
        refuse(reader, place,
               "\\%c is a back-reference, which no automaton can follow; list the "
               "cases, as in aa|bb",
               next);
    else if (isalnum((unsigned char)next) || strchr("<>`'", next))
        refuse(reader, place, "\\%c is not POSIX; list the letters, as in [0-9]", next);
    else
        allow_letter(reader, fits, take_character(reader));
}

static Term *read_letter(Reader *reader)
{
    const char *place = reader->at;
    Term *term = term_new(TERM_LETTER, NULL);
    term->fits = memory_new(reader->alphabet->size, sizeof *term->fits);
    if (strchr("*+?{", *place))
        refuse(reader, place, "%c has nothing before it to repeat; for the letter, write \\%c",
               *place, *place);
    else if (takes(reader, ")"))
        refuse(reader, place, "this ) closes nothing; for the letter, write \\)");
    else if (takes(reader, "."))
        memset(term->fits, true, reader->alphabet->size);
    else if (takes(reader, "["))
        read_set(reader, term->fits, place);
    else if (takes(reader, "\\"))
        read_escape(reader, term->fits, place);
    else
        allow_letter(reader, term->fits, take_character(reader));
    return term;
}

static Term *read_choice(Reader *reader);

static Term *read_group(Reader *reader, const char *opener)
{
    if (*reader->at == '?')
        refuse(reader, opener,
               "(? is not POSIX, which has only plain groups; for a look-ahead, "
               "add a second match or avoid");
    if (reader->nesting >= PATTERN_MOST_NESTING)
        refuse(reader, opener, "the nesting passes the limit of %d", PATTERN_MOST_NESTING);
    reader->nesting++;
    Term *group = read_choice(reader);
    reader->nesting--;
    if (!takes(reader, ")"))
        refuse(reader, opener, "this ( is never closed; for the letter, write \\(");
    return group;
}

static size_t take_count(Reader *reader, const char *opener)
{
    const Piece digits = {reader->at, digits_at(reader->at)};
    reader->at += digits.length;
    if (digits.length == 0)
        refuse(reader, opener, "POSIX writes a count as {3}, {3,} or {0,3}");
    else if (piece_value(digits) > PATTERN_MOST_TERMS)
        refuse(reader, opener, "the count passes the limit of %d", PATTERN_MOST_TERMS);
    return piece_value(digits);
}

static Term *read_repeat(Reader *reader, Term *part)
{
    const char *sign = reader->at++;
    Term *repeat = term_new(TERM_REPEAT, part);
    repeat->least = *sign == '+' ? 1 : 0;
    repeat->most = *sign == '?' ? 1 : REPEAT_WITHOUT_END;
    if (*sign != '{')
        return repeat;
    repeat->least = take_count(reader, sign);
    if (!takes(reader, ","))
        repeat->most = repeat->least;
    else if (*reader->at != '}')
        repeat->most = take_count(reader, sign);
    if (!takes(reader, "}"))
        refuse(reader, sign, "this { is never closed");
    if (repeat->least > repeat->most)
        refuse(reader, sign, "the smaller count must come first");
    return repeat;
}

static Term *read_repeated_atom(Reader *reader)
{
    const char *place = reader->at;
    if (takes(reader, "^") || takes(reader, "$"))
        return term_new(*place == '^' ? TERM_START : TERM_END, NULL);
    Term *term;
    if (takes(reader, "("))
        term = read_group(reader, place);
    else
        term = read_letter(reader);
    if (*reader->at && strchr("*+?{", *reader->at))
        term = read_repeat(reader, term);
    if (*reader->at && strchr("*+?{", *reader->at))
        refuse(reader, reader->at,
               "%c after a repeat is not POSIX, which has no lazy or possessive ones; drop it, or "
               "put ( ) round the first",
               *reader->at);
    return term;
}

static void add_part(Term *whole, Term *part)
{
    part->previous = whole->last;
    whole->last = part;
}

static Term *read_sequence(Reader *reader)
{
    Term *sequence = term_new(TERM_SEQUENCE, NULL);
    while (*reader->at && *reader->at != '|' && (*reader->at != ')' || reader->nesting == 0))
        add_part(sequence, read_repeated_atom(reader));
    /* "avoid aa|" would leave no word at all. */
    if (!sequence->last && reader->nesting == 0)
        refuse(reader, reader->at, "a | needs something on both sides, with no spaces");
    return sequence;
}

static Term *read_choice(Reader *reader)
{
    Term *choice = term_new(TERM_CHOICE, NULL);
    do
        add_part(choice, read_sequence(reader));
    while (takes(reader, "|"));
    return choice;
}

Term *pattern_read(const char *typed, const Alphabet *alphabet, Error *error)
{
    Reader reader = {.at = typed, .alphabet = alphabet, .error = error};
    Term *pattern = read_choice(&reader);
    if (!reader.fault)
        return pattern;
    term_free(pattern);
    size_t place = 1;
    for (const char *at = typed; at < reader.fault && at[unicode_letter_bytes(at)];
         at += unicode_letter_bytes(at))
        place++;
    error_set(error, "in the pattern '%s', at character %zu: %s", brief(typed).text, place,
              error->message);
    return NULL;
}
