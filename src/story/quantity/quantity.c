#include "story/quantity/quantity.h"

#include "base/nearest.h"
#include "input/pieces.h"

#include <string.h>

bool quantity_read(Quantity *quantity, const Trace *trace, const char *typed, Error *error)
{
    const size_t length = strcspn(typed, " ");
    const Brief name = piece_brief((Piece){typed, length});
    Nearest nearest = {.typed = name.text};
    for (quantity->kind = 0; quantity->kind < QUANTITY_KINDS; quantity->kind++) {
        nearest_offer(&nearest, QUANTITY_ROWS[quantity->kind].name);
        if (strcmp(name.text, QUANTITY_ROWS[quantity->kind].name) != 0)
            continue;
        if (!trace_is_in(trace, QUANTITY_ROWS[quantity->kind].scope))
            return FAIL(error, "%s has no '%s'",
                        trace_has_dictionary(trace) ? "a source without rules" : "a polynomial",
                        name.text);
        return address_read(&quantity->at, QUANTITY_ROWS[quantity->kind].address, trace,
                            typed + length + strspn(typed + length, " "), error);
    }
    return FAIL(error, "there is no value '%s'%s", name.text, nearest_suggestion(&nearest).text);
}

static Lookup look_up(Pen *pen, const Trace *trace, Quantity quantity)
{
    const size_t at = quantity.at;
    return (Lookup){pen,
                    trace,
                    &QUANTITY_ROWS[quantity.kind],
                    at,
                    &trace->tree.spans[at],
                    &trace->nodes[at],
                    trace->decoding.visits ? &trace->decoding.visits[at] : NULL};
}

Value quantity_value(Pen *pen, const Trace *trace, Quantity quantity)
{
    return QUANTITY_ROWS[quantity.kind].value(look_up(pen, trace, quantity));
}

const char *say_quantity(Pen *pen, const Trace *trace, QuantityKind kind, size_t at)
{
    Value value = quantity_value(pen, trace, (Quantity){kind, at});
    fraction_clear(&value.number);
    return value.said;
}

static const Step *revealing_step(const Trace *trace, Quantity quantity)
{
    const QuantityRow *row = &QUANTITY_ROWS[quantity.kind];
    return row->reveal ? row->reveal(trace, quantity.at) : NULL;
}

Topic quantity_topic(const Trace *trace, Quantity quantity)
{
    const Topic topic = QUANTITY_ROWS[quantity.kind].topic;
    if (topic == TOPIC_JOIN && quantity.at < trace->tree.letters)
        return TOPIC_LEAF;
    return topic == TOPIC_TRUNCATION && trace_is_exact(trace) ? TOPIC_ZOOM : topic;
}

Wording wording_for(Pen *pen, const Trace *trace, Quantity quantity)
{
    const QuantityRow *row = &QUANTITY_ROWS[quantity.kind];
    return row->ask ? row->ask(pen, trace, quantity) : (Wording){0};
}

const Step *quantity_step(const Trace *trace, Quantity quantity, const Wording *wording)
{
    const QuantityRow *row = &QUANTITY_ROWS[quantity.kind];
    if (wording->prompt)
        return revealing_step(trace, quantity);
    return row->beside ? row->beside(trace, quantity.at) : NULL;
}

bool quantity_is_shown(const Trace *trace, Quantity quantity, const Step *step)
{
    static const unsigned SHOWN[TRACE_VIEWS] = {
        [VIEW_COUNT] = GIVEN_SHAPE | GIVEN_WORD | GIVEN_SIZE | GIVEN_DICTIONARY,
        [VIEW_ENCODE] = GIVEN_SHAPE | GIVEN_WORD | GIVEN_SHARES,
        [VIEW_DECODE] = GIVEN_SHAPE | GIVEN_RANK | GIVEN_SIZE | GIVEN_NODES | GIVEN_DECODER,
        [VIEW_COST] = GIVEN_SHAPE | GIVEN_WORD | GIVEN_NODES | GIVEN_COSTS,
    };
    const Step *revealing = revealing_step(trace, quantity);
    if (revealing && revealing->view == step->view)
        return step > revealing;
    return step->stage != STAGE_ABSENT && (SHOWN[step->view] & quantity_givens(quantity.kind)) != 0;
}
