/* Marked text is UTF-8 with the usual symbols (ρ, λ, ², ₁, ≤) and marks: around a
 * user's letters, which must never be taken for symbols or syntax, and around the two parts of a
 * fraction. Others give a stretch of it the ink of ρ, of λ or of a bound, where the output has
 * colours. The marks are control characters, which no word can hold.
 *
 * A lesson's formula stands between marks too, and so do its indices, which hold no further marks
 * but those of variables and letters. Our own sentences use Unicode's raised and lowered digits.
 * Unicode has no lowered L and R, so those are written ρ_L and λ_R. */
#ifndef RANKLAB_MARKUP_MARKS_H
#define RANKLAB_MARKUP_MARKS_H

#include "base/unicode.h"

#include <ctype.h>
#include <string.h>

#define MARK_LETTERS "\x01"
#define MARK_LETTERS_END "\x02"
#define MARK_FRACTION "\x03"
#define MARK_OVER "\x04"
#define MARK_FRACTION_END "\x05"
#define MARK_RHO "\x0E"
#define MARK_LAMBDA "\x0F"
#define MARK_BOUND "\x10"
#define MARK_INK_END "\x11"
#define MARK_VARIABLE "\x12" /* the next character is one */
#define MARK_RAISED "\x13"
#define MARK_LOWERED "\x14"
#define MARK_SCRIPT_END "\x15"
#define MARK_MATH "\x16"
#define MARK_MATH_END "\x17"

static inline bool is_ink_mark(int32_t point)
{
    return point >= *MARK_RHO && point <= *MARK_INK_END;
}

static inline bool is_math_mark(int32_t point)
{
    return point == *MARK_MATH || point == *MARK_MATH_END;
}

static inline bool is_fraction_mark(int32_t point)
{
    return point >= *MARK_FRACTION && point <= *MARK_FRACTION_END;
}

static inline bool is_script_mark(int32_t point)
{
    return point == *MARK_RAISED || point == *MARK_LOWERED;
}

static inline bool is_latin_letter(int32_t point)
{
    return point > 0 && point < ASCII_END && isalpha(point);
}

/* Steps over the mark or the line end that closes something, unless the text ends there. */
static inline const char *past_closer(const char *closer)
{
    return *closer ? closer + 1 : closer;
}

/* Whether the text goes on, after the character `before`, with a lowered L or R. */
static inline bool notation_lowers(int32_t before, const char *rest)
{
    const bool symbol = before == U'ρ' || before == U'λ' ||
                        (before > 0 && before < ASCII_END && strchr("ABDVW", before));
    return symbol && rest[0] == '_' && (rest[1] == 'L' || rest[1] == 'R') &&
           !isalnum((unsigned char)rest[2]);
}

#endif
