#include "story/scene/tables.h"

#include "story/scene/scene.h"

static const char *say_whole(Pen *pen, uint64_t number)
{
    return say(pen, "%zu", (size_t)number);
}

void table_add_skips(Table *table, Pen *pen, const Trace *trace, size_t first, size_t count)
{
    const CoverRow *before = &trace->cover[first], *after = before + count;
    const char *letter = say_block(pen, trace, first, 1);
    mpz_t skipped;
    mpz_init(skipped);
    mpz_sub(skipped, after->before, before->before);
    TABLE_ROW(table, say_row_numbers(pen, (Rows){first, count}),
              count > 1 ? say(pen, "%zu × %s", count, letter) : letter,
              say_number(pen, before->matching), say_number(pen, skipped),
              say_number(pen, after->before));
    mpz_clear(skipped);
}

Table table_of_count(Pen *pen, const Trace *trace, size_t first, size_t end)
{
    Table table = {0};
    TABLE_ROW(&table, "place", "letter", "in play", "skipped", "total");
    for (size_t i = first; i < end; i++)
        table_add_skips(&table, pen, trace, i, 1);
    return table;
}

Table table_of_nodes(Pen *pen, const Trace *trace, size_t first, size_t end)
{
    Table table = {0};
    TABLE_ROW(&table, "node", "block", part_symbol(trace, PART_RHO),
              part_symbol(trace, PART_LAMBDA));
    for (size_t id = first; id < end; id++) {
        const Span *span = &trace->tree.spans[id];
        TABLE_ROW(&table, say_places(pen, trace, id),
                  say_block(pen, trace, span->first, span->count),
                  say_part(pen, trace, id, PART_RHO), say_part(pen, trace, id, PART_LAMBDA));
    }
    return table;
}

Table table_of_bounds(Pen *pen, const Trace *trace, size_t moments)
{
    const bool exact = trace_is_exact(trace);
    Table table = {0};
    if (exact)
        TABLE_ROW(&table, "node", "level", "point x");
    else
        TABLE_ROW(&table, "node", "level", "bits", "λ⁻", "λ⁺");
    for (size_t i = 0; i < moments; i++) {
        if (trace->decoding.moments[i].event != DECODE_BOUNDS)
            continue;
        const size_t id = trace->decoding.moments[i].id;
        const Bounds *kept = &trace->decoding.visits[id].kept;
        const char *node = say_places(pen, trace, id);
        const char *level = say_whole(pen, trace->tree.spans[id].level);
        const char *high = say_bound(pen, trace, id, &kept->high);
        if (exact)
            TABLE_ROW(&table, node, level, high);
        else
            TABLE_ROW(&table, node, level, say_whole(pen, trace_bits(trace, id)),
                      say_bound(pen, trace, id, &kept->low), high);
    }
    return table;
}

static const char *say_operands(Pen *pen, const Cost *cost, size_t join)
{
    return say(pen, "%zu with %zu", cost->joins[join].left_bits, cost->joins[join].right_bits);
}

Table table_of_joins(Pen *pen, const Trace *trace, size_t joins)
{
    const Cost *horner = &trace->costs[SCHEME_HORNER], *brackets = &trace->costs[SCHEME_BRACKETS];
    Table table = {0};
    TABLE_ROW(&table, "join", "Horner, bits", "schoolbook", "fast", "brackets, bits", "schoolbook",
              "fast");
    for (size_t i = 0; i < joins; i++)
        TABLE_ROW(&table, say_whole(pen, i + 1), say_operands(pen, horner, i),
                  say_whole(pen, cost_of_join(horner, i, MODEL_SCHOOLBOOK)),
                  say_whole(pen, cost_of_join(horner, i, MODEL_FAST)),
                  say_operands(pen, brackets, i),
                  say_whole(pen, cost_of_join(brackets, i, MODEL_SCHOOLBOOK)),
                  say_whole(pen, cost_of_join(brackets, i, MODEL_FAST)));
    return table;
}

Table table_of_totals(Pen *pen, const Trace *trace)
{
    Table table = {0};
    TABLE_ROW(&table, "scheme", "multiplications", "additions", "schoolbook", "fast");
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Meter *total = &trace->costs[scheme].total;
        TABLE_ROW(&table, SCHEME_TITLES[scheme], say_whole(pen, total->multiplications),
                  say_whole(pen, total->additions),
                  say_whole(pen, total->bit_operations[MODEL_SCHOOLBOOK]),
                  say_whole(pen, total->bit_operations[MODEL_FAST]));
    }
    return table;
}
