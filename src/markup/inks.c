#include "markup/inks.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "markup/marks.h"
#include "markup/symbols.h"

/* Where the indices end that follow a symbol. */
static const char *after_indices(int32_t symbol, const char *rest)
{
    if (notation_lowers(symbol, rest))
        return rest + strlen("_L");
    for (;;) {
        const char *next = rest;
        const int32_t point = unicode_next(&next);
        char plain;
        if (is_script_mark(point))
            rest = past_closer(next + strcspn(next, MARK_SCRIPT_END));
        else if (symbol_script(point, &plain))
            rest = next;
        else
            return rest;
    }
}

static bool starts_with_sign(const char *indices)
{
    static const char *const SIGNS[] = {"⁺", "⁻", MARK_RAISED "+", MARK_RAISED "−"};
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (strncmp(indices, SIGNS[i], strlen(SIGNS[i])) == 0)
            return true;
    return false;
}

static const char *ink_of(int32_t symbol, const char *indices)
{
    if (symbol == U'ρ')
        return MARK_RHO;
    return starts_with_sign(indices) ? MARK_BOUND : MARK_LAMBDA;
}

void inks_add_to_symbols(Text *out, const char *marked)
{
    bool in_letters = false, in_ink = false;
    while (*marked) {
        const char *start = marked;
        const int32_t point = unicode_next(&marked);
        if (point == *MARK_LETTERS || point == *MARK_LETTERS_END)
            in_letters = point == *MARK_LETTERS;
        if (is_ink_mark(point))
            in_ink = point != *MARK_INK_END;
        if (in_letters || in_ink || (point != U'ρ' && point != U'λ')) {
            text_add_bytes(out, start, (size_t)(marked - start));
            continue;
        }
        const char *ink = ink_of(point, marked);
        marked = after_indices(point, marked);
        text_printf(out, "%s%.*s" MARK_INK_END, ink, (int)(marked - start), start);
    }
}
