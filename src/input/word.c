#include "input/word.h"

#include "base/integer.h"
#include "base/memory.h"
#include "input/clean.h"
#include "input/number.h"
#include "input/word_letters.h"
#include "maths/source/spelling.h"

#include <stdlib.h>
#include <string.h>

/* Whether each digit is a part, as when 231 is typed for 2,3,1. */
static bool parts_are_run_together(const Pieces *pieces, const Source *source)
{
    if (pieces->count != 1)
        return false;
    if (source->family->form == FORM_CUTS)
        return source->k > 1 && pieces->items[0].length == source->k;
    return piece_whole_value(pieces->items[0]) > source->n;
}

/* For a composition, `word` gets the cuts; for a partition, the parts themselves. */
static bool read_parts(Word *word, const Source *source, const Pieces *pieces, Error *error)
{
    const char *name = text_string(&source->name);
    const bool cuts = source->family->form == FORM_CUTS;
    const bool weak = cuts && source->family->set->spread;
    const bool positive = cuts && !weak; /* a partition may be filled up with zeros */
    const bool run = parts_are_run_together(pieces, source);
    const size_t count = run ? pieces->items[0].length : pieces->count;
    const size_t least = weak ? 0 : 1;
    const size_t most = positive ? source->n - (source->k - 1) : source->n;
    if (cuts && count != source->k)
        return FAIL(error, "%s has %zu part%s, but %s needs %zu", pieces_as_typed(pieces).text,
                    count, plural(count), name, source->k);
    size_t sum = 0;
    word_resize(word, 0);
    for (size_t i = 0; i < count; i++) {
        const Piece part = run ? (Piece){pieces->items[0].text + i, 1} : pieces->items[i];
        const size_t value = piece_whole_value(part);
        if ((positive && value == 0) || value > source->n)
            return FAIL(error, "%s has the part '%s', but the parts of %s are from %zu to %zu",
                        pieces_as_typed(pieces).text, piece_brief(part).text, name, least, most);
        const size_t cut = weak ? sum - 1 + i : sum - 1; /* there, each cut takes a place too */
        if (cuts && i > 0)
            word_add(word, (Letter)cut);
        else if (!cuts && value > 0)
            word_add(word, (Letter)value);
        sum += value;
    }
    return sum == source->n || FAIL(error, "%s adds up to %zu, but %s needs %zu",
                                    pieces_as_typed(pieces).text, sum, name, source->n);
}

static bool read_coefficients(Word *word, const Pieces *pieces, Error *error)
{
    if (pieces->hyphens)
        return FAIL(error,
                    "a hyphen in %s could be a minus sign or a separator; put commas between the "
                    "coefficients, as in 3,-1,4",
                    pieces_as_typed(pieces).text);
    word_make_polynomial(word, pieces->count);
    Text digits = {0};
    size_t room = SOURCE_MOST_BITS;
    NumberStatus status = NUMBER_READ;
    for (size_t i = 0; status == NUMBER_READ && i < pieces->count; i++) {
        text_truncate(&digits, 0);
        text_add_bytes(&digits, pieces->items[i].text, pieces->items[i].length);
        status = number_parse(word->coefficients[i], digits.bytes, room, error);
        room -= min_size(room, integer_bits(word->coefficients[i]));
    }
    text_clear(&digits);
    if (status == NUMBER_MALFORMED && strpbrk(pieces->typed.bytes, "xX"))
        error_set(error, "%s; give only the coefficients, as in 1,0,3 for x^2+3", error->message);
    if (status == NUMBER_TOO_LARGE)
        error_set(error, "%s; the limit for all the coefficients is %d bits", error->message,
                  SOURCE_MOST_BITS);
    return status == NUMBER_READ;
}

static void follow_first_letter(Source *source, const Pieces *pieces)
{
    if (source->family != &FAMILY_PERM || source->alphabet.kind != ALPHABET_NUMBERS ||
        source->alphabet.first_fixed)
        return;
    bool zero = pieces->count == 1 && source->n <= 10 && pieces->items[0].length == source->n &&
                memchr(pieces->items[0].text, '0', source->n);
    for (size_t i = 0; i < pieces->count; i++)
        zero |= piece_whole_value(pieces->items[i]) == 0;
    source->alphabet.first = zero ? 0 : 1;
}

static int compare_members(const void *a, const void *b)
{
    return letters_compare(a, b, 1);
}

static int compare_parts(const void *a, const void *b)
{
    return compare_members(b, a);
}

/* Members and parts may be typed in any order. */
static void put_in_order(Word *word, const Source *source)
{
    const bool parts = source->family->form == FORM_PARTS;
    if (word->length > 0)
        qsort(word->letters, word->length, sizeof(Letter), parts ? compare_parts : compare_members);
    while (parts && word->length < source->length)
        word_add(word, 0);
    for (size_t i = 0; !parts && source->family->set->spread && i < word->length; i++)
        word->letters[i] += (Letter)i;
}

static bool fit_length(const Word *word, Source *source, const Pieces *pieces, Error *error)
{
    if (source->any_length && word->length == 0)
        return FAIL(error, "the word is empty; type at least one letter");
    if (source->any_length && source->k != word->length) {
        source->k = word->length;
        return source_open(source, error);
    }
    return word->length == source->items ||
           FAIL(error, "%s has %zu %s%s, but %s needs %zu", pieces_as_typed(pieces).text,
                word->length, source_is_set(source) ? "member" : "letter", plural(word->length),
                brief(text_string(&source->name)).text, source->items);
}

/* A composition or a partition is often written as its sum, 2+3+1. */
static bool read_pieces(Pieces *pieces, const char *typed, const Source *source, Error *error)
{
    if ((source->family->form != FORM_CUTS && source->family->form != FORM_PARTS) ||
        !strchr(typed, '+'))
        return pieces_read(pieces, typed, &source->alphabet, error);
    char *list = memory_string(typed);
    for (char *plus = strchr(list, '+'); plus; plus = strchr(plus, '+'))
        *plus = ',';
    const bool ok = pieces_read(pieces, list, &source->alphabet, error);
    free(list);
    return ok;
}

/* The views spell a set with i and o, so that may be typed too, unless those name things. */
static bool is_in_out(const Source *source, const char *typed)
{
    return source_is_set(source) && source->alphabet.kind != ALPHABET_NAMES && *typed &&
           !typed[strspn(typed, "io")];
}

static bool read_in_out(Word *word, const Source *source, const char *typed, Error *error)
{
    const Letter in = set_letter_in(source), out = 1 - in;
    Word letters = {0};
    size_t ins = 0;
    for (const char *at = typed; *at; at++) {
        word_add(&letters, *at == 'i' ? in : out);
        if (*at == 'i')
            ins++;
    }
    const bool fits = letters.length == source->length && ins == source->items;
    if (fits)
        source_gather(word, source, letters.letters);
    word_clear(&letters);
    return fits || FAIL(error, "%s has %zu i and %zu o, but %s needs %zu and %zu",
                        brief(typed).text, ins, strlen(typed) - ins, text_string(&source->name),
                        source->items, source->length - source->items);
}

bool word_read(Word *word, Source *source, const char *typed, Pieces *pieces, Error *error)
{
    const Family *family = source->family;
    if (!read_pieces(pieces, typed, source, error))
        return false;
    if (pieces->count > SOURCE_MOST_LETTERS)
        return FAIL(error, "%s is too long; the limit is %d letters", pieces_as_typed(pieces).text,
                    SOURCE_MOST_LETTERS);
    if (is_in_out(source, text_string(&pieces->typed)))
        return read_in_out(word, source, text_string(&pieces->typed), error);
    if (family->form == FORM_CUTS)
        return read_parts(word, source, pieces, error);
    if (family->form == FORM_PARTS) {
        const bool ok = read_parts(word, source, pieces, error);
        put_in_order(word, source);
        return ok;
    }
    if (family->form == FORM_COEFFICIENTS)
        return read_coefficients(word, pieces, error) && fit_length(word, source, pieces, error);

    follow_first_letter(source, pieces);
    if (!word_read_letters(word, source, pieces, error) || !fit_length(word, source, pieces, error))
        return false;
    if (family->form == FORM_MEMBERS)
        put_in_order(word, source);
    return !family->check || family->check(source, word, error) ||
           FAIL(error, "%s %s", pieces_as_typed(pieces).text, error->message);
}
