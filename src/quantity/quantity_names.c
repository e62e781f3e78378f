/* Reading the name and the address of a quantity. */
#include "base/nearest.h"
#include "input/pieces.h"
#include "quantity/quantity.h"

#include <string.h>

static const struct {
    const char *name;
    Address address;
} QUANTITIES[QUANTITY_KINDS] = {
    [QUANTITY_WORD] = {"word", AT_NOTHING},
    [QUANTITY_SOURCE] = {"source", AT_NOTHING},
    [QUANTITY_LENGTH] = {"length", AT_NOTHING},
    [QUANTITY_JOINS] = {"joins", AT_NOTHING},
    [QUANTITY_VALUE] = {"value", AT_NOTHING},
    [QUANTITY_HORNER_MULTIPLICATIONS] = {"horner-multiplications", AT_NOTHING},
    [QUANTITY_HORNER_SCHOOLBOOK] = {"horner-schoolbook", AT_NOTHING},
    [QUANTITY_HORNER_FAST] = {"horner-fast", AT_NOTHING},
    [QUANTITY_BRACKETS_MULTIPLICATIONS] = {"brackets-multiplications", AT_NOTHING},
    [QUANTITY_BRACKETS_SCHOOLBOOK] = {"brackets-schoolbook", AT_NOTHING},
    [QUANTITY_BRACKETS_FAST] = {"brackets-fast", AT_NOTHING},
    [QUANTITY_LONG_LETTERS] = {"long-letters", AT_NOTHING},
    [QUANTITY_RATIO_SCHOOLBOOK] = {"ratio-schoolbook", AT_NOTHING},
    [QUANTITY_RATIO_FAST] = {"ratio-fast", AT_NOTHING},
    [QUANTITY_OPERANDS] = {"operands", AT_JOIN},
    [QUANTITY_PRODUCT] = {"product", AT_JOIN},
    [QUANTITY_JOIN_COST] = {"join-cost", AT_JOIN},
    [QUANTITY_HORNER_BITS] = {"horner-bits", AT_NOTHING},
    [QUANTITY_BRACKETS_BITS] = {"brackets-bits", AT_NOTHING},
    [QUANTITY_LEVELS] = {"levels", AT_NOTHING},
    [QUANTITY_BLOCK] = {"block", AT_NODE},
    [QUANTITY_NUMERATOR] = {"numerator", AT_NODE},
    [QUANTITY_DENOMINATOR] = {"denominator", AT_NODE},
    [QUANTITY_SIZE] = {"size", AT_NOTHING},
    [QUANTITY_RANK] = {"rank", AT_NOTHING},
    [QUANTITY_POSITION] = {"position", AT_NOTHING},
    [QUANTITY_CODE] = {"code", AT_NOTHING},
    [QUANTITY_CODE_BITS] = {"code-bits", AT_NOTHING},
    [QUANTITY_ALPHABET] = {"alphabet", AT_NOTHING},
    [QUANTITY_PREFIX] = {"prefix", AT_LETTER},
    [QUANTITY_MATCHING] = {"matching", AT_LETTER},
    [QUANTITY_SKIPPED] = {"skipped", AT_LETTER},
    [QUANTITY_RHO] = {"rho", AT_NODE},
    [QUANTITY_LAMBDA] = {"lambda", AT_NODE},
    [QUANTITY_PRINTED_LAMBDA] = {"printed-lambda", AT_INNER_NODE},
    [QUANTITY_ENTROPY] = {"entropy", AT_NOTHING},
    [QUANTITY_Q] = {"Q", AT_NOTHING},
    [QUANTITY_H] = {"h", AT_NOTHING},
    [QUANTITY_BITS] = {"bits", AT_NODE},
    [QUANTITY_LOWER] = {"lower", AT_NODE},
    [QUANTITY_UPPER] = {"upper", AT_NODE},
    [QUANTITY_EXACT] = {"exact", AT_NODE},
    [QUANTITY_ZOOM_LOWER] = {"zoom-lower", AT_RIGHT_CHILD},
    [QUANTITY_ZOOM_UPPER] = {"zoom-upper", AT_RIGHT_CHILD},
    [QUANTITY_LETTER] = {"letter", AT_LETTER},
    [QUANTITY_GUESS] = {"guess", AT_LEFT_CHILD},
    [QUANTITY_GUESS_LAMBDA] = {"guess-lambda", AT_LEFT_CHILD},
    [QUANTITY_BORROW] = {"borrow", AT_LEFT_CHILD},
    [QUANTITY_BORROWED] = {"borrowed", AT_LEFT_CHILD},
    [QUANTITY_BORROWING] = {"borrowing", AT_NOTHING},
    [QUANTITY_WRONG] = {"wrong", AT_NOTHING},
    [QUANTITY_EXACT_COST] = {"exact-cost", AT_NOTHING},
    [QUANTITY_BOUNDED_COST] = {"bounded-cost", AT_NOTHING},
    [QUANTITY_RATIO_DECODING] = {"ratio-decoding", AT_NOTHING},
    [QUANTITY_DECODED] = {"decoded", AT_NOTHING},
};

const char *quantity_name(QuantityKind kind)
{
    return QUANTITIES[kind].name;
}

bool quantity_read(Quantity *quantity, const Trace *trace, const char *typed, Error *error)
{
    const size_t length = strcspn(typed, " ");
    const Brief name = piece_brief((Piece){typed, length});
    Nearest nearest = {.typed = name.text};
    for (quantity->kind = 0; quantity->kind < QUANTITY_KINDS; quantity->kind++) {
        nearest_offer(&nearest, QUANTITIES[quantity->kind].name);
        if (strcmp(name.text, QUANTITIES[quantity->kind].name) != 0)
            continue;
        if (quantity->kind >= QUANTITY_SIZE && !trace_has_dictionary(trace))
            return FAIL(error, "a polynomial has no '%s'", name.text);
        return address_read(&quantity->at, QUANTITIES[quantity->kind].address, trace,
                            typed + length + strspn(typed + length, " "), error);
    }
    return FAIL(error, "there is no value '%s'%s", name.text, nearest_suggestion(&nearest).text);
}
