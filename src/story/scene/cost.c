#include "story/scene/cost.h"

#include "base/memory.h"

enum { COMB_ENDS = 3, MOST_NAMING_COLUMNS = 12 };

JoinBar cost_join(const Scene *scene, Scheme scheme, size_t join)
{
    const Cost *cost = &scene->trace->costs[scheme];
    JoinBar bar = {.state = scene_state(scene, STEP_JOIN, join)};
    if (bar.state == STATE_TO_COME)
        return bar;
    bar.left_bits = cost->joins[join].left_bits;
    bar.right_bits = cost->joins[join].right_bits;
    if (bar.state != STATE_HIDDEN)
        bar.cost = cost_of_join(cost, join, scene->model);
    return bar;
}

static JoinBar largest_join(const Scene *scene)
{
    const Scene finished = scene_finished(scene);
    JoinBar largest = {STATE_DONE, 1, 1, 1};
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        for (size_t join = 0; join + 1 < scene->trace->tree.letters; join++) {
            const JoinBar bar = cost_join(&finished, scheme, join);
            largest.left_bits = max_size(largest.left_bits, bar.left_bits);
            largest.right_bits = max_size(largest.right_bits, bar.right_bits);
            largest.cost = max_size(largest.cost, bar.cost);
        }
    return largest;
}

Meter cost_so_far(const Trace *trace, Scheme scheme, size_t joins)
{
    return joins ? trace->costs[scheme].joins[joins - 1].so_far : (Meter){0};
}

static uint64_t dearest_total(const Scene *scene)
{
    uint64_t dearest = 0;
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        const Meter all = cost_so_far(scene->trace, scheme, scene->trace->tree.letters - 1);
        if (all.bit_operations[scene->model] > dearest)
            dearest = all.bit_operations[scene->model];
    }
    return dearest;
}

CostScene cost_scene(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const size_t done = scene_done(scene);
    return (CostScene){.joins = trace->tree.letters - 1,
                       .done = done,
                       .largest = largest_join(scene),
                       .so_far = {cost_so_far(trace, SCHEME_HORNER, done),
                                  cost_so_far(trace, SCHEME_BRACKETS, done)},
                       .dearest = dearest_total(scene)};
}

static bool names_letters(const Scene *scene)
{
    const size_t letters = scene->trace->tree.letters;
    if (letters > MOST_NAMING_COLUMNS)
        return false;
    Pen pen = {.columns = SIZE_MAX, .digits = SIZE_MAX};
    const bool fits = room_holds((Room){MOST_NAMING_COLUMNS, NOTATION_UNICODE},
                                 say_block(&pen, scene->trace, 0, letters));
    pen_clear(&pen);
    return fits;
}

static const char *say_side(const Scene *scene, Rows letters)
{
    if (names_letters(scene))
        return say_block(scene->pen, scene->trace, letters.first, letters.count);
    return say_row_numbers(scene->pen, letters);
}

const char *say_join_name(const Scene *scene, Scheme scheme, size_t join)
{
    Rows left = {0, join + 1}, right = {join + 1, 1};
    if (scheme == SCHEME_BRACKETS) {
        const Tree *tree = &scene->trace->tree;
        const Span *span = &tree->spans[tree->letters + join];
        left = (Rows){span->first, tree->spans[span->left].count};
        right = (Rows){left.first + left.count, span->count - left.count};
    }
    return say(scene->pen, "%s|%s", say_side(scene, left), say_side(scene, right));
}

const char *say_join_naming(const Scene *scene)
{
    const char *letter = source_vocabulary(&scene->trace->source)->letter;
    if (names_letters(scene))
        return say(scene->pen, "its %ss", letter);
    return say(scene->pen, "the places of its %ss", letter);
}

const char *say_bracketing(const Scene *scene, Scheme scheme, size_t columns)
{
    return say_scheme(scene->pen, scene->trace, scheme, columns);
}

Rows cost_comb_gap(const Trace *trace)
{
    const size_t joins = trace->tree.letters - 1, kept = (size_t)2 * COMB_ENDS;
    return (Rows){COMB_ENDS, joins > kept + 1 ? joins - kept : 0};
}

static bool is_short(const Operation *operation)
{
    return max_size(operation->bits[0], operation->bits[1]) <= OPERATION_VALUE_BITS;
}

/* One scheme's part of a row. */
typedef struct {
    const char *operands, *bits, *cost;
} Cells;

static const char *say_cost(const Scene *scene, uint64_t cost)
{
    return scene->hidden ? "?" : say(scene->pen, "%zu", (size_t)cost);
}

static Cells cells_of(const Scene *scene, const Operation *operation)
{
    Pen *pen = scene->pen;
    const char *sign = operation->adds ? "+" : "·";
    const char *link = operation->adds ? "and" : "by";
    Cells cells = {"…", say(pen, "%zu %s %zu", operation->bits[0], link, operation->bits[1]),
                   say_cost(scene, operation_cost(operation, scene->model))};
    if (is_short(operation))
        cells.operands =
            say(pen, "%d %s %d", (int)operation->values[0], sign, (int)operation->values[1]);
    return cells;
}

/* The first join is usually the same in both schemes, and is then written once. */
typedef enum { COLUMNS_ONCE, COLUMNS_WITH_NUMBERS, COLUMNS_OF_BITS } Columns;

static void add_row(Table *table, const char *name, const Cells cells[SCHEME_COUNT],
                    Columns columns)
{
    const Cells horner = cells[SCHEME_HORNER], brackets = cells[SCHEME_BRACKETS];
    if (columns == COLUMNS_ONCE)
        TABLE_ROW(table, name, horner.operands, horner.bits, horner.cost);
    else if (columns == COLUMNS_WITH_NUMBERS)
        TABLE_ROW(table, name, horner.operands, horner.bits, horner.cost, brackets.operands,
                  brackets.bits, brackets.cost);
    else
        TABLE_ROW(table, name, horner.bits, horner.cost, brackets.bits, brackets.cost);
}

Table cost_operations_table(const Scene *scene, bool numbers)
{
    static const char *const OF_BOXES[METER_MEMORY] = {"A_L·B_R", "B_L·D_R", "their sum", "A_L·A_R",
                                                       "D_L·D_R"};
    static const char *const OF_DIGITS[METER_MEMORY] = {"B_L·D_R", "plus B_R", "D_L·D_R"};
    static const Cells BLANK = {" ", " ", " "};
    const char *const *names = scene->trace->source.shares == SHARES_VARY ? OF_BOXES : OF_DIGITS;
    const size_t join = scene->step->at;
    Operation operations[SCHEME_COUNT][METER_MEMORY];
    size_t counts[SCHEME_COUNT];
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++) {
        counts[scheme] = cost_operations(operations[scheme], &scene->trace->costs[scheme], join);
        numbers = numbers && is_short(&operations[scheme][1]);
    }
    static const Cells HEADINGS[][SCHEME_COUNT] = {
        [COLUMNS_ONCE] = {{"in both schemes", "bits", "cost"}},
        [COLUMNS_WITH_NUMBERS] = {{"Horner", "bits", "cost"}, {"brackets", "bits", "cost"}},
        [COLUMNS_OF_BITS] = {{"", "Horner, bits", "cost"}, {"", "brackets, bits", "cost"}}};
    Columns columns = numbers ? COLUMNS_WITH_NUMBERS : COLUMNS_OF_BITS;
    if (numbers && join == 0 && counts[SCHEME_HORNER] == counts[SCHEME_BRACKETS])
        columns = COLUMNS_ONCE;
    Table table = {0};
    add_row(&table, "operation", HEADINGS[columns], columns);
    Cells cells[SCHEME_COUNT];
    for (size_t i = 0; i < max_size(counts[0], counts[1]); i++) {
        for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
            cells[scheme] = i < counts[scheme] ? cells_of(scene, &operations[scheme][i]) : BLANK;
        add_row(&table, names[i], cells, columns);
    }
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        cells[scheme] = (Cells){" ", " ", say_cost(scene, cost_join(scene, scheme, join).cost)};
    add_row(&table, "the join", cells, columns);
    table.current = table_rows(&table) - 1;
    return table;
}

const char *say_opened_join(const Scene *scene)
{
    const char *parts = "the value B and the multiplier D";
    if (scene->trace->source.shares == SHARES_VARY)
        parts = "ρ = A/D and λ = B/D";
    return say(scene->pen, "join %zu, opened; a block has %s", scene->step->at + 1, parts);
}
