/* Numbers, fractions and letters as marked text (see marks.h).
 * Every `say` function returns a string that lives until the pen is cleared. */
#ifndef RANKLAB_MARKUP_PEN_H
#define RANKLAB_MARKUP_PEN_H

#include "base/text.h"
#include "markup/notation.h"

typedef enum {
    FRACTIONS_COMPUTED,
    FRACTIONS_LOWEST,
    FRACTIONS_DECIMAL,
    FRACTION_STYLES
} FractionStyle;

extern const char *const FRACTION_STYLE_NAMES[FRACTION_STYLES];

typedef struct {
    FractionStyle fractions;
    size_t digits;  /* a longer number is shortened */
    size_t columns; /* and so is a wider run of letters */
    bool groups;  /* a round number has its digits in threes, so that a room can count the zeros */
    bool lengths; /* a longer number is given by its length alone: "212 bits" */
    char **said;
    size_t count, capacity;
} Pen;

/* Frees all that the pen has said. It stays ready for use. */
void pen_clear(Pen *pen);

/* Takes over a text, and leaves it empty. */
const char *pen_keep(Pen *pen, Text *text);

PRINTF_LIKE(2, 3) const char *say(Pen *pen, const char *format, ...);

/* A user's text, which must hold no control characters; the middle goes if it is too wide. */
const char *say_literal(Pen *pen, const char *text);
const char *say_literal_within(Pen *pen, const char *text, size_t columns);

/* 21, or 3141…5926 (212 bits). */
const char *say_number(Pen *pen, const mpz_t number);

/* The same, in parentheses if it is negative. */
const char *say_operand(Pen *pen, const mpz_t number);

/* "1 word", "20 words". */
const char *say_count(Pen *pen, const mpz_t count, const char *noun);
const char *say_size(Pen *pen, size_t count, const char *noun);

/* The place of a rank in a list that starts with the 1st: "22nd" for 21. */
const char *say_position(Pen *pen, const mpz_t rank);

/* "22nd" for 22. */
const char *say_ordinal(Pen *pen, size_t number);
const char *say_raised(Pen *pen, size_t number);
const char *say_lowered(Pen *pen, size_t number);

/* p/q in the pen's style, with q > 0. One that is too long is given as a decimal. */
const char *say_fraction(Pen *pen, const mpz_t p, const mpz_t q);
const char *say_small_fraction(Pen *pen, uint64_t p, uint64_t q);

/* The same, but one that is too long keeps the ends of its two numbers. */
const char *say_fraction_ends(Pen *pen, const mpz_t p, const mpz_t q);

/* Whether the pen has left out digits in saying this, where the user did not ask for decimals. */
bool pen_shortened(const Pen *pen, const char *said);
/* The end of a calculation: "180/1680 = 3/28". */
const char *say_result(Pen *pen, const mpz_t p, const mpz_t q);

const char *say_lowest(Pen *pen, const mpz_t p, const mpz_t q);

/* Four digits, cut off and never rounded up: 0.375, 0.3571…, 1.785…e-7. */
const char *say_decimal(Pen *pen, const mpz_t p, const mpz_t q);

/* Three digits and a unit: 12.3 ms. */
const char *say_seconds(Pen *pen, double seconds);

#endif
