/* The values of a trace by name, such as "rank" or "lambda 2.1". Lessons quote them and questions
 * ask for them, so neither can disagree with the method. */
#ifndef RANKLAB_QUANTITY_QUANTITY_H
#define RANKLAB_QUANTITY_QUANTITY_H

#include "narration/phrases.h"
#include "trace/place.h"

typedef enum {
    QUANTITY_WORD,
    QUANTITY_SOURCE,
    QUANTITY_LENGTH,
    QUANTITY_JOINS,
    QUANTITY_VALUE,
    QUANTITY_HORNER_MULTIPLICATIONS,
    QUANTITY_HORNER_SCHOOLBOOK,
    QUANTITY_HORNER_FAST,
    QUANTITY_BRACKETS_MULTIPLICATIONS,
    QUANTITY_BRACKETS_SCHOOLBOOK,
    QUANTITY_BRACKETS_FAST,
    QUANTITY_LONG_LETTERS,
    QUANTITY_RATIO_SCHOOLBOOK,
    QUANTITY_RATIO_FAST,
    QUANTITY_OPERANDS,
    QUANTITY_PRODUCT,
    QUANTITY_JOIN_COST,
    QUANTITY_HORNER_BITS,
    QUANTITY_BRACKETS_BITS,
    QUANTITY_LEVELS,
    QUANTITY_BLOCK,
    QUANTITY_NUMERATOR,
    QUANTITY_DENOMINATOR,
    /* From here on, a polynomial has none. */
    QUANTITY_SIZE,
    QUANTITY_RANK,
    QUANTITY_POSITION,
    QUANTITY_CODE,
    QUANTITY_CODE_BITS,
    QUANTITY_ALPHABET,
    QUANTITY_PREFIX,
    QUANTITY_MATCHING,
    QUANTITY_SKIPPED,
    QUANTITY_RHO,
    QUANTITY_LAMBDA,
    QUANTITY_PRINTED_LAMBDA,
    QUANTITY_ENTROPY,
    QUANTITY_Q,
    QUANTITY_H,
    QUANTITY_BITS,
    QUANTITY_LOWER,
    QUANTITY_UPPER,
    QUANTITY_EXACT,
    QUANTITY_ZOOM_LOWER,
    QUANTITY_ZOOM_UPPER,
    QUANTITY_LETTER,
    QUANTITY_GUESS,
    QUANTITY_GUESS_LAMBDA,
    QUANTITY_BORROW,
    QUANTITY_BORROWED,
    QUANTITY_BORROWING,
    QUANTITY_WRONG,
    QUANTITY_EXACT_COST,
    QUANTITY_BOUNDED_COST,
    QUANTITY_RATIO_DECODING,
    QUANTITY_DECODED,
    QUANTITY_KINDS,
} QuantityKind;

typedef struct {
    QuantityKind kind;
    size_t at; /* a letter, join or node, from 0 */
} Quantity;

#define NO_QUESTION ((Quantity){QUANTITY_KINDS, 0})

typedef enum { VALUE_TEXT, VALUE_NUMBER, VALUE_FRACTION, VALUE_YES_OR_NO, VALUE_CHOICE } ValueKind;

typedef struct {
    ValueKind kind;
    const char *said; /* marked text */
    Fraction number;  /* unless it is text; 1 is yes */
} Value;

const char *quantity_name(QuantityKind kind);

bool quantity_read(Quantity *quantity, const Trace *trace, const char *typed, Error *error);

/* The value's number needs clearing. */
Value quantity_value(Pen *pen, const Trace *trace, Quantity quantity);
const char *say_quantity(Pen *pen, const Trace *trace, QuantityKind kind, size_t at);

#endif
