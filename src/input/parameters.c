#include "input/parameters.h"

#include "base/memory.h"
#include "input/clean.h"
#include "input/number.h"
#include "input/scan.h"

#include <string.h>

bool parameters_refuse(const Family *family, const char *spec, Error *error)
{
    return FAIL(error, "'%s' is not of the form %s, as in %s", brief(spec).text, family->usage,
                family->example);
}

static bool read_size(size_t *size, Piece piece, Error *error)
{
    Text number = {0};
    text_add_bytes(&number, piece.text, piece.length);
    const bool ok = number_read_size(size, number.bytes, error);
    text_clear(&number);
    return ok;
}

/* Brackets and quotes around all the numbers mean nothing. */
static Piece without_wrappers(Piece text)
{
    while (text.length > 1 && text.text[text.length - 1] == closer_of(*text.text))
        text = scan_inside(text, 1, 1);
    return text;
}

static bool check_signs(const Pieces *pieces, const char *spec, bool *doubtful, Error *error)
{
    const char *typed = text_string(&pieces->typed);
    const Piece inside = without_wrappers((Piece){typed, pieces->typed.length});
    *doubtful = pieces->hyphens || scan_has(inside, "()[]{}=`");
    return !(scan_has(inside, "<>") || strstr(typed, "≤") || strstr(typed, "≥")) ||
           FAIL(error,
                "%s has a bound, but a parameter is one exact number; for five bits with at most 3 "
                "ones, write -s 'words:5 of 01 sum <=3'",
                brief(spec).text);
}

bool parameters_read(Source *source, const char *spec, const char *argument, bool *doubtful,
                     Error *error)
{
    const Argument kind = source->family->argument;
    const Alphabet none = alphabet_numbers(0, 0);
    Pieces pieces = {0};
    bool ok =
        pieces_read(&pieces, argument, &none, error) && check_signs(&pieces, spec, doubtful, error);
    source->any_length = kind == ARGUMENT_BASE && pieces.count == 1;
    size_t wanted = 2;
    if (kind == ARGUMENT_NUMBERS)
        wanted = max_size(pieces.count, 1);
    else if (kind == ARGUMENT_ONE_NUMBER || source->any_length)
        wanted = 1;
    ok = ok && (pieces.count == wanted || parameters_refuse(source->family, spec, error));
    for (size_t i = 0; ok && i < wanted; i++) {
        size_t *number = i ? &source->k : &source->n;
        ok = read_size(number, pieces.items[i], error);
        if (ok && kind == ARGUMENT_NUMBERS && *number > SOURCE_MOST_NUMBER)
            ok = FAIL(error, "%zu is too large; the limit is %d", *number, SOURCE_MOST_NUMBER);
        if (!ok)
            error_set(error, "in %s, %s", brief(spec).text, error->message);
        if (kind == ARGUMENT_NUMBERS)
            word_add(&source->letters, (Letter)*number);
    }
    pieces_clear(&pieces);
    return ok;
}
