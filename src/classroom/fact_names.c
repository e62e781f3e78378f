/* Reading the name and the address of a fact. */
#include "base/nearest.h"
#include "classroom/fact.h"
#include "input/pieces.h"

#include <string.h>

static const struct {
    const char *name;
    Address address;
} FACTS[FACT_KINDS] = {
    [FACT_WORD] = {"word", AT_NOTHING},
    [FACT_SOURCE] = {"source", AT_NOTHING},
    [FACT_LENGTH] = {"length", AT_NOTHING},
    [FACT_JOINS] = {"joins", AT_NOTHING},
    [FACT_VALUE] = {"value", AT_NOTHING},
    [FACT_HORNER_MULTIPLICATIONS] = {"horner-multiplications", AT_NOTHING},
    [FACT_HORNER_SCHOOLBOOK] = {"horner-schoolbook", AT_NOTHING},
    [FACT_HORNER_FAST] = {"horner-fast", AT_NOTHING},
    [FACT_BRACKETS_MULTIPLICATIONS] = {"brackets-multiplications", AT_NOTHING},
    [FACT_BRACKETS_SCHOOLBOOK] = {"brackets-schoolbook", AT_NOTHING},
    [FACT_BRACKETS_FAST] = {"brackets-fast", AT_NOTHING},
    [FACT_LONG_LETTERS] = {"long-letters", AT_NOTHING},
    [FACT_RATIO_SCHOOLBOOK] = {"ratio-schoolbook", AT_NOTHING},
    [FACT_RATIO_FAST] = {"ratio-fast", AT_NOTHING},
    [FACT_OPERANDS] = {"operands", AT_JOIN},
    [FACT_PRODUCT] = {"product", AT_JOIN},
    [FACT_BLOCK] = {"block", AT_NODE},
    [FACT_NUMERATOR] = {"numerator", AT_NODE},
    [FACT_DENOMINATOR] = {"denominator", AT_NODE},
    [FACT_SIZE] = {"size", AT_NOTHING},
    [FACT_RANK] = {"rank", AT_NOTHING},
    [FACT_POSITION] = {"position", AT_NOTHING},
    [FACT_CODE] = {"code", AT_NOTHING},
    [FACT_CODE_BITS] = {"code-bits", AT_NOTHING},
    [FACT_ALPHABET] = {"alphabet", AT_NOTHING},
    [FACT_PREFIX] = {"prefix", AT_LETTER},
    [FACT_MATCHING] = {"matching", AT_LETTER},
    [FACT_SKIPPED] = {"skipped", AT_LETTER},
    [FACT_RHO] = {"rho", AT_NODE},
    [FACT_LAMBDA] = {"lambda", AT_NODE},
    [FACT_PRINTED_LAMBDA] = {"printed-lambda", AT_INNER_NODE},
    [FACT_Q] = {"Q", AT_NOTHING},
    [FACT_H] = {"h", AT_NOTHING},
    [FACT_BITS] = {"bits", AT_NODE},
    [FACT_LOWER] = {"lower", AT_NODE},
    [FACT_UPPER] = {"upper", AT_NODE},
    [FACT_EXACT] = {"exact", AT_NODE},
    [FACT_LETTER] = {"letter", AT_LETTER},
    [FACT_GUESS] = {"guess", AT_LEFT_CHILD},
    [FACT_GUESS_LAMBDA] = {"guess-lambda", AT_LEFT_CHILD},
    [FACT_BORROW] = {"borrow", AT_LEFT_CHILD},
    [FACT_DECODED] = {"decoded", AT_NOTHING},
};

const char *fact_name(FactKind kind)
{
    return FACTS[kind].name;
}

static bool read_node(size_t *at, Address address, const Tree *tree, const char *typed,
                      Error *error)
{
    const size_t dot = strcspn(typed, ".");
    const size_t level = piece_value((Piece){typed, dot});
    const size_t index =
        typed[dot] ? piece_value((Piece){typed + dot + 1, strlen(typed + dot + 1)}) : 0;
    if (strcmp(typed, "top") == 0)
        *at = tree->root;
    else if (level <= tree_height(tree) && index >= 1 && index <= tree_width(tree, level))
        *at = tree_find(tree, level, index - 1);
    else
        return FAIL(error, "there is no node '%s'; write LEVEL.INDEX, from 0.1 to %zu.1, or top",
                    brief(typed).text, tree_height(tree));
    if (address == AT_INNER_NODE && *at < tree->letters)
        return FAIL(error, "node %s is a leaf, but a join is needed here", typed);
    if (address == AT_LEFT_CHILD && (*at == tree->root || tree_is_right_child(tree, *at)))
        return FAIL(error, "node %s is not a left child, and only those can borrow", typed);
    return true;
}

bool address_read(size_t *at, Address address, const Trace *trace, const char *typed, Error *error)
{
    *at = 0;
    if (address == AT_NOTHING)
        return !*typed ||
               FAIL(error, "'%s' is too much: nothing should follow here", brief(typed).text);
    if (address != AT_LETTER && address != AT_JOIN)
        return read_node(at, address, &trace->tree, typed, error);
    const size_t count = trace->tree.letters - (address == AT_JOIN);
    const size_t number =
        strcmp(typed, "last") == 0 ? count : piece_value((Piece){typed, strlen(typed)});
    *at = number - 1;
    return (number >= 1 && number <= count) ||
           FAIL(error, "there is no %s '%s'; write a number from 1 to %zu, or last",
                address == AT_JOIN ? "join" : "letter", brief(typed).text, count);
}

bool fact_read(Fact *fact, const Trace *trace, const char *typed, Error *error)
{
    const size_t length = strcspn(typed, " ");
    const Brief name = piece_brief((Piece){typed, length});
    Nearest nearest = {.typed = name.text};
    for (fact->kind = 0; fact->kind < FACT_KINDS; fact->kind++) {
        nearest_offer(&nearest, FACTS[fact->kind].name);
        if (strcmp(name.text, FACTS[fact->kind].name) != 0)
            continue;
        if (fact->kind >= FACT_SIZE && source_is_polynomial(&trace->source))
            return FAIL(error, "a polynomial has no '%s'", name.text);
        return address_read(&fact->at, FACTS[fact->kind].address, trace,
                            typed + length + strspn(typed + length, " "), error);
    }
    return FAIL(error, "there is no value '%s'%s", name.text, nearest_suggestion(&nearest).text);
}
