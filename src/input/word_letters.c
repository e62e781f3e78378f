#include "input/word_letters.h"

#include "input/clean.h"
#include "input/number.h"
#include "maths/source/spelling.h"

#include <string.h>

Brief pieces_as_typed(const Pieces *pieces)
{
    return brief(pieces->typed.length ? pieces->typed.bytes : "the empty word");
}

size_t piece_whole_value(Piece piece)
{
    if (piece.length > 2 && memcmp(piece.text + piece.length - 2, ".0", 2) == 0)
        piece.length -= 2;
    return piece_value(piece);
}

static void list_letters(Text *out, const Source *source)
{
    const Alphabet *alphabet = &source->alphabet;
    if (alphabet->kind == ALPHABET_NAMES) {
        for (Letter i = 0; i < alphabet->size; i++)
            text_printf(out, "%s%s", i ? " " : "", source_brief_letter(source, i).text);
        return;
    }
    text_add(out, source_brief_letter(source, 0).text);
    text_add(out, alphabet->size == 2 ? " and " : " to ");
    text_add(out, source_brief_letter(source, (Letter)(alphabet->size - 1)).text);
}

static bool refuse_letter(Piece letter, const Source *source, const Pieces *pieces, Error *error)
{
    enum { MOST_LISTED = 12 };
    const Alphabet *alphabet = &source->alphabet;
    const Brief word = pieces_as_typed(pieces), wrong = piece_brief(letter),
                name = brief(text_string(&source->name));
    if (letter.length > 3 && is_digit(*letter.text) &&
        (strstr(wrong.text, "E+") || strstr(wrong.text, "e+")))
        return FAIL(
            error,
            "%s has '%s', which a spreadsheet may have rounded; format its column as whole numbers",
            word.text, wrong.text);
    if (alphabet->size == 0 || (alphabet->kind == ALPHABET_NAMES && alphabet->size > MOST_LISTED))
        return FAIL(error, "%s has '%s', but no word of %s has that letter", word.text, wrong.text,
                    name.text);
    if (source->family == &FAMILY_MIXED && alphabet->kind != ALPHABET_NAMES)
        return FAIL(error,
                    "%s has '%s', but %s needs a number below each base, with commas between",
                    word.text, wrong.text, name.text);
    Text letters = {0};
    list_letters(&letters, source);
    if (alphabet->kind == ALPHABET_NUMBERS && !alphabet->first_fixed && piece_value(letter) == 0)
        text_add(&letters, "; to count from 0, add --first-letter 0");
    error_set(error, "%s has '%s', but the letters of %s are %s", word.text, wrong.text, name.text,
              letters.bytes);
    text_clear(&letters);
    return false;
}

static bool find_letter(const Alphabet *alphabet, Piece piece, Letter *letter)
{
    if (alphabet->kind == ALPHABET_NAMES) {
        const Piece number = piece_trim_zeros(piece);
        return alphabet_find(alphabet, piece.text, piece.length, letter) ||
               alphabet_find(alphabet, number.text, number.length, letter);
    }
    const bool one_digit = alphabet->kind == ALPHABET_DIGITS && piece.length == 1;
    const size_t value = one_digit ? digit_value(piece.text[0]) : piece_whole_value(piece);
    *letter = (Letter)(value - alphabet->first);
    return value >= alphabet->first && value - alphabet->first < alphabet->size;
}

static bool add_letter(Word *word, Piece piece, const Source *source, const Pieces *pieces,
                       Error *error)
{
    Letter letter;
    if (!find_letter(&source->alphabet, piece, &letter))
        return refuse_letter(piece, source, pieces, error);
    word_add(word, letter);
    return true;
}

/* The commonest long input, so it has a loop of its own. Stops at what is not a digit. */
static void add_digits(Word *word, Piece *piece, size_t base)
{
    const size_t start = word->length;
    word_resize(word, start + piece->length);
    size_t count = 0;
    for (; count < piece->length && digit_value(piece->text[count]) < base; count++)
        word->letters[start + count] = digit_value(piece->text[count]);
    word_resize(word, start + count);
    *piece = piece_after(*piece, count);
}

/* The same for names of one character. One that an accent may follow is left to the caller. */
static void add_ascii(Word *word, Piece *piece, const Alphabet *alphabet)
{
    const unsigned char *bytes = (const unsigned char *)piece->text;
    const size_t start = word->length;
    word_resize(word, start + piece->length);
    size_t count = 0;
    for (; count + 1 < piece->length && (bytes[count] | bytes[count + 1]) < ASCII_END &&
           alphabet->of_ascii[bytes[count]];
         count++)
        word->letters[start + count] = alphabet->of_ascii[bytes[count]] - 1;
    word_resize(word, start + count);
    *piece = piece_after(*piece, count);
}

static bool add_characters(Word *word, Piece piece, const Source *source, const Pieces *pieces,
                           Error *error)
{
    const bool digits = source->alphabet.kind == ALPHABET_DIGITS;
    while (piece.length > 0) {
        const Piece letter = piece_take_letter(&piece);
        if (!(digits && letter.text[0] == '_') && !add_letter(word, letter, source, pieces, error))
            return false;
        if (digits)
            add_digits(word, &piece, source->alphabet.size);
        else if (piece.length > 1)
            add_ascii(word, &piece, &source->alphabet);
    }
    return true;
}

static bool in_thousands(const Pieces *pieces)
{
    for (size_t i = 1; i < pieces->count; i++)
        if (pieces->items[i].length != 3)
            return false;
    return true;
}

/* Whether 10 11 could be two digits of this base as well as four. */
static bool could_be_digit_list(const Pieces *pieces, size_t base)
{
    bool long_piece = false;
    for (size_t i = 0; i < pieces->count; i++) {
        if (piece_value(pieces->items[i]) >= base || pieces->items[i].length > 2)
            return false;
        long_piece |= pieces->items[i].length > 1;
    }
    return long_piece && base > 10 && pieces->count > 1;
}

/* Whether each piece is one letter, or each character is. */
static bool is_list(const Pieces *pieces, const Source *source)
{
    const Alphabet *alphabet = &source->alphabet;
    const bool as_many = !source->any_length && pieces->count == source->items;
    if (alphabet->kind == ALPHABET_NUMBERS)
        return pieces->count != 1 || as_many || alphabet->first + alphabet->size > 10;
    if (alphabet->kind == ALPHABET_DIGITS && pieces->commas && !as_many)
        return !in_thousands(pieces) && source->any_length;
    /* In a file, a row of single letters may stand among rows of longer names. */
    const bool may_be_mixed = source->family == &FAMILY_LIST && !pieces->commas;
    return as_many || (alphabet->listed && pieces->count > 1 && !may_be_mixed);
}

bool word_read_letters(Word *word, const Source *source, Pieces *pieces, Error *error)
{
    static const char PREFIX_OF_BASE[17] = {[2] = 'b', [8] = 'o', [16] = 'x'};
    const size_t base = source->alphabet.kind == ALPHABET_DIGITS ? source->alphabet.size : 0;
    if (base <= 16 && PREFIX_OF_BASE[base])
        pieces_drop_prefix(pieces, PREFIX_OF_BASE[base]);
    const bool list = is_list(pieces, source);
    if (!list && source->any_length && could_be_digit_list(pieces, base))
        return FAIL(error,
                    "%s could be %zu digits written as numbers, or one digit a character; use "
                    "commas for the first, or no separators for the second",
                    pieces_as_typed(pieces).text, pieces->count);
    word_resize(word, 0);
    bool ok = true;
    for (size_t i = 0; ok && i < pieces->count; i++)
        if (list)
            ok = add_letter(word, pieces->items[i], source, pieces, error);
        else
            ok = add_characters(word, pieces->items[i], source, pieces, error);
    return ok;
}
