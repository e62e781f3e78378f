#include "input/letters.h"

#include "base/unicode.h"
#include "maths/source/source.h"

#include <string.h>

typedef enum { EACH_CHARACTER, EACH_BIT, EACH_PIECE, EITHER_WAY } Reading;

static bool holds_only(const Pieces *pieces, const char *allowed)
{
    for (size_t i = 0; i < pieces->count; i++)
        if (strspn(pieces->items[i].text, allowed) < pieces->items[i].length)
            return false;
    return true;
}

/* 0100 0101 is bits in groups, but 10 11 1 may as well be three numbers. */
static Reading reading_of_bits(const Pieces *pieces)
{
    bool single = true;
    for (size_t i = 0; i < pieces->count; i++) {
        const Piece piece = pieces->items[i];
        if (piece.length >= 4 || (piece.length > 1 && piece.text[0] == '0'))
            return EACH_BIT;
        single &= piece.length == 1;
    }
    return single || pieces->count == 1 ? EACH_BIT : EITHER_WAY;
}

static Reading choose_reading(Pieces *pieces)
{
    if (pieces->commas)
        return EACH_PIECE;
    if (pieces_drop_prefix(pieces, 'b')) {
        if (holds_only(pieces, "01_"))
            return EACH_BIT;
        /* No bits follow, so the 0b was two letters after all. */
        pieces->items[0] = (Piece){pieces->items[0].text - 2, pieces->items[0].length + 2};
    }
    if (!pieces->hyphens && holds_only(pieces, "01_") && !holds_only(pieces, "_"))
        return reading_of_bits(pieces);
    const bool numbers = pieces->count > 1 && holds_only(pieces, "-.0123456789");
    return numbers ? EACH_PIECE : EACH_CHARACTER;
}

static bool add_letter(Word *letters, Alphabet *alphabet, Piece name, const Pieces *pieces,
                       Error *error)
{
    Letter letter;
    if (!alphabet->exact_case)
        letter = alphabet_intern(alphabet, name.text, name.length);
    else if (!alphabet_find(alphabet, name.text, name.length, &letter))
        return FAIL(error, "%s has '%s', which is not in the --alphabet (where case counts)",
                    brief(pieces->typed.bytes).text, piece_brief(name).text);
    word_add(letters, letter);
    return true;
}

static bool add_pieces(Word *letters, Alphabet *alphabet, const Pieces *pieces, Reading reading,
                       Error *error)
{
    const size_t start = letters->length;
    for (size_t i = 0; i < pieces->count; i++)
        for (Piece rest = pieces->items[i]; rest.length > 0;) {
            Piece name;
            if (reading == EACH_PIECE) {
                name = piece_trim_zeros(rest);
                rest.length = 0;
            } else {
                name = piece_take_letter(&rest);
            }
            if (letters->length - start == SOURCE_MOST_LETTERS)
                return FAIL(error, "%s is too long; the limit is %d letters",
                            brief(pieces->typed.bytes).text, SOURCE_MOST_LETTERS);
            if (!(reading == EACH_BIT && name.text[0] == '_') &&
                !add_letter(letters, alphabet, name, pieces, error))
                return false;
        }
    return true;
}

static bool has_capitals(const char *text)
{
    Text lower = {0};
    unicode_add_lower(&lower, text);
    const bool differs = strcmp(text_string(&lower), text) != 0;
    text_clear(&lower);
    return differs;
}

bool letters_read(Word *letters, Alphabet *alphabet, const char *typed, Pieces *pieces,
                  Error *error)
{
    if (!pieces_read(pieces, typed, alphabet->exact_case ? alphabet : NULL, error))
        return false;
    if (pieces->count == 0)
        return FAIL(error, "the word is empty; type at least one letter");
    if (alphabet->exact_case)
        return add_pieces(letters, alphabet, pieces, alphabet->listed ? EACH_PIECE : EACH_CHARACTER,
                          error);
    const Reading reading = choose_reading(pieces);
    if (reading == EITHER_WAY)
        return FAIL(error,
                    "%s could be bits in groups, or %zu numbers; drop the spaces for bits, or use "
                    "commas for numbers",
                    brief(pieces->typed.bytes).text, pieces->count);
    /* Words are printed in lower case if the first has small letters, and none has capitals. */
    if (strcmp(pieces->typed.bytes, text_string(&pieces->folded)) != 0 || alphabet->shown_lower)
        alphabet->shown_lower =
            (alphabet->shown_lower || letters->length == 0) && !has_capitals(pieces->typed.bytes);
    return add_pieces(letters, alphabet, pieces, reading, error);
}

static bool add_new_letter(Alphabet *alphabet, Piece name, Error *error)
{
    const size_t before = alphabet->size;
    return alphabet_intern(alphabet, name.text, name.length) == before ||
           FAIL(error, "--alphabet has '%s' twice; name each letter once", piece_brief(name).text);
}

bool letters_read_alphabet(Alphabet *alphabet, const char *typed, Error *error)
{
    /* Only commas and spaces separate here, so that any other symbol can be a letter. */
    Alphabet symbols = {.exact_case = true};
    static const char SYMBOLS[] = "()[]{}<>'\"`-;";
    alphabet_intern(&symbols, SYMBOLS, strlen(SYMBOLS));
    Pieces pieces = {0};
    alphabet_clear(alphabet);
    alphabet->exact_case = true;
    bool ok = pieces_read(&pieces, typed, &symbols, error) &&
              (pieces.count > 0 || FAIL(error, "--alphabet is empty; name its letters in order"));
    for (size_t i = 0; ok && pieces.count > 1 && i < pieces.count; i++)
        ok = add_new_letter(alphabet, piece_trim_zeros(pieces.items[i]), error);
    while (ok && pieces.count == 1 && pieces.items[0].length > 0)
        ok = add_new_letter(alphabet, piece_take_letter(&pieces.items[0]), error);
    pieces_clear(&pieces);
    alphabet_clear(&symbols);
    return ok;
}

bool letters_start(Alphabet *alphabet, const Conventions *conventions, Error *error)
{
    return !conventions->alphabet || letters_read_alphabet(alphabet, conventions->alphabet, error);
}

void letters_finish(Word *letters, Alphabet *alphabet)
{
    if (!alphabet->exact_case)
        alphabet_sort(alphabet, letters->letters, letters->length);
}
