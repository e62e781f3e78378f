/* The values of a trace by name, such as "rank" or "lambda 2.1". Lessons quote them and questions
 * ask for them, so neither can disagree with the method. */
#ifndef RANKLAB_CLASSROOM_FACT_H
#define RANKLAB_CLASSROOM_FACT_H

#include "narration/phrases.h"

typedef enum {
    FACT_WORD,
    FACT_SOURCE,
    FACT_LENGTH,
    FACT_JOINS,
    FACT_VALUE,
    FACT_HORNER_MULTIPLICATIONS,
    FACT_HORNER_SCHOOLBOOK,
    FACT_HORNER_FAST,
    FACT_BRACKETS_MULTIPLICATIONS,
    FACT_BRACKETS_SCHOOLBOOK,
    FACT_BRACKETS_FAST,
    FACT_LONG_LETTERS,
    FACT_RATIO_SCHOOLBOOK,
    FACT_RATIO_FAST,
    FACT_OPERANDS,
    FACT_PRODUCT,
    FACT_BLOCK,
    FACT_NUMERATOR,
    FACT_DENOMINATOR,
    /* From here on, a polynomial has none. */
    FACT_SIZE,
    FACT_RANK,
    FACT_POSITION,
    FACT_CODE,
    FACT_CODE_BITS,
    FACT_ALPHABET,
    FACT_PREFIX,
    FACT_MATCHING,
    FACT_SKIPPED,
    FACT_RHO,
    FACT_LAMBDA,
    FACT_PRINTED_LAMBDA,
    FACT_Q,
    FACT_H,
    FACT_BITS,
    FACT_LOWER,
    FACT_UPPER,
    FACT_EXACT,
    FACT_LETTER,
    FACT_GUESS,
    FACT_GUESS_LAMBDA,
    FACT_BORROW,
    FACT_DECODED,
    FACT_KINDS,
} FactKind;

/* What must follow a name to say where: nothing, 3, or level.index as in 2.1. */
typedef enum { AT_NOTHING, AT_LETTER, AT_JOIN, AT_NODE, AT_INNER_NODE, AT_LEFT_CHILD } Address;

typedef struct {
    FactKind kind;
    size_t at; /* a letter, join or node, from 0 */
} Fact;

typedef enum { VALUE_TEXT, VALUE_NUMBER, VALUE_FRACTION, VALUE_YES_OR_NO } ValueKind;

typedef struct {
    ValueKind kind;
    const char *said; /* marked text */
    Fraction number;  /* unless it is text; 1 is yes */
} Value;

const char *fact_name(FactKind kind);

bool fact_read(Fact *fact, const Trace *trace, const char *typed, Error *error);
bool address_read(size_t *at, Address address, const Trace *trace, const char *typed, Error *error);

/* The value's number needs clearing. */
Value fact_value(Pen *pen, const Trace *trace, Fact fact);
const char *say_fact(Pen *pen, const Trace *trace, FactKind kind, size_t at);

#endif
