#include "input/own_letters.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/clean.h"
#include "input/pieces.h"
#include "input/ranges.h"
#include "input/scan.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool add_letter(Alphabet *alphabet, Piece name, Error *error)
{
    const size_t before = alphabet->size;
    if (before == OWN_MOST_LETTERS)
        return FAIL(error, "they pass the limit of %d", OWN_MOST_LETTERS);
    return alphabet_intern(alphabet, name.text, name.length) == before ||
           FAIL(error, "'%s' comes twice; a letter of several characters needs commas around it",
                piece_brief(name).text);
}

static bool add_items(Alphabet *alphabet, const char *list, Error *error)
{
    bool ok = true;
    for (Piece item = scan_take_until(&list, ","); ok && item.length > 0;
         item = scan_take_until(&list, ","))
        ok = add_letter(alphabet, item, error);
    return ok;
}

/* 1-12, or -3..3. */
static bool is_number_range(long *first, long *last, const char *item)
{
    char *end;
    *first = strtol(item, &end, 10);
    if (end == item || range_sign_length(end) == 0)
        return false;
    item = end + range_sign_length(end);
    *last = strtol(item, &end, 10);
    return end > item && !*end;
}

static bool add_numbers(Alphabet *alphabet, long first, long last, Error *error)
{
    bool ok = first <= last || FAIL(error, "a range goes upwards; for another order, list them");
    for (long number = first; ok; number++) {
        Text name = {0};
        text_printf(&name, "%ld", number);
        ok = add_items(alphabet, name.bytes, error);
        text_clear(&name);
        if (number == last)
            break;
    }
    return ok;
}

/* Each character is a letter, but a hyphen between two letters or digits must make a range. */
static bool add_characters(Alphabet *alphabet, const char *typed, Error *error)
{
    bool ok = true;
    for (Piece rest = piece_of(typed); ok && rest.length > 0;) {
        const Piece first = piece_take_letter(&rest);
        const size_t sign = range_sign_length(rest.text);
        if (!sign || !is_wordlike(*first.text) || !is_wordlike(rest.text[sign])) {
            ok = add_letter(alphabet, first, error);
            continue;
        }
        rest = (Piece){rest.text + sign, rest.length - sign};
        piece_take_letter(&rest);
        const Brief range = piece_brief((Piece){first.text, (size_t)(rest.text - first.text)});
        Text letters = {0};
        if (ranges_expand(&letters, range.text))
            ok = add_items(alphabet, letters.bytes, error);
        else
            ok = FAIL(error, "%s is no range; put commas between the letters", range.text);
        text_clear(&letters);
    }
    return ok;
}

/* Between commas, a-z is a range and x-ray is one letter. */
static bool add_item(Alphabet *alphabet, const char *item, bool alone, Error *error)
{
    long first, last;
    if (is_number_range(&first, &last, item))
        return add_numbers(alphabet, first, last, error);
    const char *second = item + unicode_letter_bytes(item);
    const bool range = is_wordlike(*item) && *second == '-' && is_wordlike(second[1]) &&
                       !second[1 + unicode_letter_bytes(second + 1)];
    if (alone || range)
        return add_characters(alphabet, item, error);
    return add_letter(alphabet, piece_of(item), error);
}

/* [abc] and {0,1} are surely not meant to have brackets among their letters. */
static bool is_wrapped(const char *typed)
{
    const size_t length = strlen(typed);
    return length > 2 && strchr("([{'\"", *typed) && typed[length - 1] == closer_of(*typed) &&
           is_wordlike(typed[length - 2]);
}

/* What was probably meant, where LETTERS look like something else; or NULL. */
static const char *other_meaning(const Alphabet *alphabet, const char *typed)
{
    static const char *const NAMES[][2] = {
        {"dna", "ACGT"},  {"rna", "ACGU"},    {"bits", "01"},
        {"binary", "01"}, {"hex", "0-9a-f"},  {"digits", "0-9"},
        {"dice", "1-6"},  {"letters", "a-z"}, {"decimal", "0-9"}};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        if (strcasecmp(typed, NAMES[i][0]) == 0)
            return NAMES[i][1];
    /* "of 6" may mean six letters, but 01, 1 and 12 are likely to be meant as they stand. */
    const size_t number = piece_value(piece_of(typed));
    if (strlen(typed) <= 2 && number != SIZE_MAX && number > 1 && *typed != '0' && number != 12)
        return "a range, such as 1-6";
    const char *sign = strpbrk(typed, "/|;");
    if (sign && sign > typed && is_wordlike(sign[-1]) && is_wordlike(sign[1]))
        return "commas between them";
    /* In a-z,0-9,!@# the last item is one letter. */
    size_t long_ones = 0;
    for (Letter letter = 0; letter < alphabet->size; letter++) {
        const char *name = alphabet_name(alphabet, letter);
        if (name[unicode_letter_bytes(name)] && name[strspn(name, "+-0123456789")])
            long_ones++;
    }
    if (long_ones > 0 && 4 * long_ones < alphabet->size && strchr(typed, '-'))
        return "no commas, or one after each character";
    return NULL;
}

static void note_reading(Text *warnings, const Alphabet *alphabet, const char *typed,
                         const char *meant)
{
    warning_add(warnings,
                "note: '%s' was read as %zu letter%s, of which the last is '%s'; if that is not "
                "meant, write %s",
                brief(typed).text, alphabet->size, plural(alphabet->size),
                brief(alphabet_name(alphabet, (Letter)(alphabet->size - 1))).text, meant);
}

bool own_letters_read(Alphabet *alphabet, const char *typed, Text *warnings, Error *error)
{
    alphabet->exact_case = true;
    bool ok = !is_wrapped(typed) || FAIL(error, "leave out the brackets or quotes around them");
    const char *rest = typed;
    for (Piece piece = scan_take_until(&rest, ","); ok && piece.length > 0;
         piece = scan_take_until(&rest, ",")) {
        Text item = {0};
        text_add_bytes(&item, piece.text, piece.length);
        ok = add_item(alphabet, item.bytes, !strchr(typed, ','), error);
        text_clear(&item);
    }
    ok = ok && (alphabet->size > 0 || FAIL(error, "there are none"));
    const char *meant = alphabet->size ? other_meaning(alphabet, typed) : NULL;
    if (ok && meant)
        note_reading(warnings, alphabet, typed, meant);
    else if (meant)
        error_set(error, "%s; perhaps you mean %s", error->message, meant);
    return ok || FAIL(error, "in the letters '%s': %s", brief(typed).text, error->message);
}
