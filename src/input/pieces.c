#include "input/pieces.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "input/clean.h"

#include <stdlib.h>
#include <string.h>

typedef enum { LETTER, COMMA, SPACE, WRAPPER, HYPHEN } Role;

typedef struct {
    unsigned char of[256];
} Roles;

static const Roles USUAL_ROLES = {{
    [','] = COMMA,
    [';'] = COMMA,
    ['\t'] = COMMA,
    [' '] = SPACE,
    ['-'] = HYPHEN,
    ['('] = WRAPPER,
    [')'] = WRAPPER,
    ['['] = WRAPPER,
    [']'] = WRAPPER,
    ['{'] = WRAPPER,
    ['}'] = WRAPPER,
    ['<'] = WRAPPER,
    ['>'] = WRAPPER,
    ['\''] = WRAPPER,
    ['"'] = WRAPPER,
    ['`'] = WRAPPER,
}};

static Role role_of(const Roles *roles, char c)
{
    return (Role)roles->of[(unsigned char)c];
}

static void make_letters(Roles *roles, const char *characters)
{
    for (; *characters; characters++)
        roles->of[(unsigned char)*characters] = LETTER;
}

/* Whether the text, less a spreadsheet's empty cells, stands between brackets or quotes. */
static bool is_wrapped(const char *text)
{
    const char *first = text + strspn(text, ",;\t "), *end = first + strlen(first);
    while (end > first && strchr(",;\t ", end[-1]))
        end--;
    if (end - first < 2 || end[-1] != closer_of(*first))
        return false;
    /* <b> is more likely three symbols than a b in angle brackets. */
    return !strchr("<`", *first) || strpbrk(text, ", ;0123456789");
}

static void guess_roles(Roles *roles, const char *text)
{
    bool symbols = false, letters = false;
    for (const char *c = text; *c; c++)
        if (is_wordlike(*c))
            letters = true;
        else if (role_of(roles, *c) == LETTER && !(c > text && is_digit(c[-1]) && strchr("_.", *c)))
            symbols = true;
    if (symbols || !letters)
        make_letters(roles, "-");
    if (symbols || !letters || !is_wrapped(text))
        make_letters(roles, "()[]{}<>'\"`");
}

static void protect_letters(Roles *roles, const Alphabet *alphabet)
{
    if (alphabet->kind != ALPHABET_NAMES)
        return;
    for (size_t byte = 0; byte < ASCII_END; byte++)
        if (alphabet->has_byte[byte])
            roles->of[byte] = LETTER;
}

/* The "array" of array([3, 1, 2]) and the "c" of R's c(3, 1, 2) are not part of the word. */
static const char *skip_function_name(const Text *text)
{
    const char *start = text->bytes, *cursor = start;
    if (text->length == 0 || start[text->length - 1] != ')')
        return start;
    while (!is_digit(*cursor) && digit_value(*cursor) != NO_DIGIT)
        cursor++;
    return *cursor == '(' && strchr(cursor, ',') ? cursor : start;
}

/* A hyphen separates in 2-5 and in 2 - 5, and is a sign in 2, -5. */
static bool hyphen_separates(const Roles *roles, const char *start, const char *hyphen)
{
    if (hyphen == start || !hyphen[1])
        return false;
    return role_of(roles, hyphen[-1]) == LETTER || hyphen[1] == ' ';
}

static void add_piece(Pieces *pieces, const char *start, const char *end)
{
    if (end == start)
        return;
    if (pieces->count == pieces->capacity)
        pieces->items =
            memory_grow(pieces->items, &pieces->capacity, pieces->count + 1, sizeof(Piece));
    pieces->items[pieces->count++] = (Piece){start, (size_t)(end - start)};
}

static void split(Pieces *pieces, const char *text, const Roles *roles)
{
    const char *start = text, *cursor = text;
    size_t before_comma = 0; /* a comma counts only with a piece on either side */
    for (; *cursor; cursor++) {
        const Role role = role_of(roles, *cursor);
        if (role == LETTER || (role == HYPHEN && !hyphen_separates(roles, text, cursor)))
            continue;
        add_piece(pieces, start, cursor);
        start = cursor + 1;
        pieces->hyphens |= role == HYPHEN;
        if (role == COMMA && before_comma == 0)
            before_comma = pieces->count;
    }
    add_piece(pieces, start, cursor);
    pieces->commas = before_comma > 0 && before_comma < pieces->count;
}

static void fold_case(Text *folded, const Text *typed)
{
    if (!unicode_is_ascii(typed->bytes)) {
        Text upper = {0};
        unicode_add_upper(&upper, typed->bytes);
        unicode_add_composed(folded, text_string(&upper));
        text_clear(&upper);
        return;
    }
    char *upper = text_extend(folded, typed->length);
    for (size_t i = 0; i < typed->length; i++) {
        const char c = typed->bytes[i];
        upper[i] = (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
    }
}

bool pieces_read(Pieces *pieces, const char *typed, const Alphabet *alphabet, Error *error)
{
    pieces->count = 0;
    pieces->commas = pieces->hyphens = false;
    if (!clean_text(&pieces->typed, typed, error))
        return false;
    const Text *text = &pieces->typed;
    if (!alphabet || (alphabet->kind == ALPHABET_NAMES && !alphabet->exact_case)) {
        text_truncate(&pieces->folded, 0);
        fold_case(&pieces->folded, text);
        text = &pieces->folded;
    }
    Roles roles = USUAL_ROLES;
    if (alphabet)
        protect_letters(&roles, alphabet);
    const char *word = role_of(&roles, '(') == WRAPPER ? skip_function_name(text) : text->bytes;
    if (!alphabet)
        guess_roles(&roles, word);
    if (role_of(&roles, '(') == WRAPPER && word[0] == '(' &&
        (strstr(word, ")(") || strstr(word, ") (")))
        return FAIL(error, "%s looks like cycles; write the letters in their order, as in 3,1,4,2",
                    brief(pieces->typed.bytes).text);
    split(pieces, word, &roles);
    return true;
}

void pieces_clear(Pieces *pieces)
{
    text_clear(&pieces->typed);
    text_clear(&pieces->folded);
    free(pieces->items);
    *pieces = (Pieces){0};
}

bool pieces_drop_prefix(Pieces *pieces, char base_letter)
{
    Piece *first = pieces->items;
    if (pieces->count == 0 || first->length <= 2 || first->text[0] != '0' ||
        digit_value(first->text[1]) != digit_value(base_letter))
        return false;
    *first = piece_after(*first, 2);
    return true;
}

bool piece_is_number(Piece piece)
{
    for (size_t i = 0; i < piece.length; i++)
        if (!is_digit(piece.text[i]))
            return false;
    return piece.length > 0;
}

size_t piece_value(Piece piece)
{
    size_t value = 0;
    for (size_t i = 0; i < piece.length; i++) {
        if (!is_digit(piece.text[i]) || value > SIZE_MAX / 20) /* well short of an overflow */
            return SIZE_MAX;
        value = 10 * value + digit_value(piece.text[i]);
    }
    return piece.length ? value : SIZE_MAX;
}

Piece piece_trim_zeros(Piece piece)
{
    if (piece_is_number(piece))
        while (piece.length > 1 && piece.text[0] == '0')
            piece = piece_after(piece, 1);
    return piece;
}

Piece piece_take_letter(Piece *piece)
{
    const Piece letter = {piece->text, min_size(unicode_letter_bytes(piece->text), piece->length)};
    *piece = piece_after(*piece, letter.length);
    return letter;
}

Brief piece_brief(Piece piece)
{
    Text text = {0};
    text_add_bytes(&text, piece.text, piece.length);
    const Brief result = brief(text_string(&text));
    text_clear(&text);
    return result;
}
