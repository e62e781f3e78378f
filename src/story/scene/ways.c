#include "story/scene/ways.h"

#include "base/memory.h"
#include "story/phrases/own_set.h"

#include <stdlib.h>

enum { NAME_COLUMNS = 2 }; /* a state's name, and what it means */
enum { GAP = 2, MOST_ARROWS = 6, MOST_COLUMNS = 24 };

/* The step works on the entry of `state` with `left` letters left, from those after the letters
 * below `added`. */
typedef struct {
    const Scene *scene;
    const Source *source;
    size_t filled; /* the last column that has its numbers */
    StateId state; /* dead if the step has no entry */
    size_t left, added;
    StateId kept; /* where the word's own letter leads; or dead */
    StateId *rows;
    size_t row_count, arrows;
    Rows columns;
} Plan;

/* Without the dead one, which gets no row. */
static size_t ways_states(const Scene *scene)
{
    return words_automaton(&scene->trace->source)->count - 1;
}

static Plan plan_of(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const Step *step = scene->step;
    const size_t length = trace->tree.letters;
    Plan plan = {scene, &trace->source, .filled = step->kind == STEP_STATES ? 0 : length};
    if (step->kind == STEP_FILL) {
        plan.filled = plan.left = step->at + 1;
        plan.added = trace->source.alphabet.size;
    } else if (step->kind == STEP_SKIP) {
        plan.left = length - step->at;
        plan.added = trace->letters.letters[step->at];
        plan.kept = trace_state(trace, step->at + 1);
    }
    if (plan.left > 0 && !scene->whole)
        plan.state = trace_state(trace, length - plan.left);
    if (scene->hidden || scene->whole) {
        plan.added = 0;
        plan.kept = DEAD_STATE;
    }
    return plan;
}

static StateId next_of(const Plan *plan, StateId state, size_t letter)
{
    return automaton_next(words_automaton(plan->source), state, letter);
}

static void choose_row(Plan *plan, StateId state, size_t room)
{
    size_t place = 0;
    while (place < plan->row_count && plan->rows[place] != state)
        place++;
    if (state != DEAD_STATE && place == plan->row_count && place < room)
        plan->rows[plan->row_count++] = state;
}

static int compare_states(const void *a, const void *b)
{
    return *(const StateId *)a < *(const StateId *)b ? -1 : 1;
}

/* The step's own states first, and then their neighbours in the list. */
static void choose_rows(Plan *plan, size_t room)
{
    plan->rows = memory_new(room, sizeof *plan->rows);
    choose_row(plan, plan->state, room);
    choose_row(plan, plan->kept, room);
    for (size_t letter = 0; letter < plan->source->alphabet.size; letter++)
        choose_row(plan, next_of(plan, plan->state, letter), room);
    /* The first column says little without a state in which a word may end. */
    for (StateId state = 1;
         plan->filled == 0 && plan->row_count == 0 && state <= ways_states(plan->scene); state++)
        if (words_automaton(plan->source)->states[state].accepts)
            choose_row(plan, state, room);
    const Rows near = rows_around(plan->state, ways_states(plan->scene), room);
    for (size_t i = 0; i < near.count; i++)
        choose_row(plan, (StateId)(near.first + i + 1), room);
    qsort(plan->rows, plan->row_count, sizeof *plan->rows, compare_states);
}

static size_t times_added(const Plan *plan, StateId state)
{
    size_t times = 0;
    for (size_t letter = 0; letter < plan->added; letter++)
        if (next_of(plan, plan->state, letter) == state)
            times++;
    return times;
}

static const char *say_cell(const Plan *plan, StateId state, size_t left, bool measuring)
{
    Pen *pen = plan->scene->pen;
    if (!words_reach(plan->source, state, left) || (left > plan->filled && !measuring))
        return "";
    const char *ways = say_ways(pen, plan->source, state, left);
    const bool asked = plan->scene->hidden && plan->scene->step->kind == STEP_FILL;
    const size_t times = left + 1 == plan->left ? times_added(plan, state) : 0;
    if (state == plan->state && left == plan->left && !measuring)
        return say(pen, "[%s]", asked ? "?" : ways);
    const bool stays = state == plan->kept && left + 1 == plan->left;
    const char *arrow = stays ? "→" : "";
    if (times > 1)
        return say_inked(pen, MARK_LAMBDA, say(pen, "%s+%zu·%s", arrow, times, ways));
    if (measuring && !(stays && times == 1))
        return say(pen, "+%s]", ways); /* room for any one mark, so that the columns stay put */
    if (times == 1)
        return say_inked(pen, MARK_LAMBDA, say(pen, "%s+%s", arrow, ways));
    if (stays)
        return say_inked(pen, MARK_RHO, say(pen, "→%s", ways));
    return asked && left == plan->left ? "" : ways;
}

static Table table_of(const Plan *plan, bool measuring)
{
    Pen *pen = plan->scene->pen;
    const char *cells[NAME_COLUMNS + MOST_ARROWS + MOST_COLUMNS] = {"state", " "};
    const char **arrows = cells + NAME_COLUMNS, **entries = arrows + plan->arrows;
    const size_t count = NAME_COLUMNS + plan->arrows + plan->columns.count;
    Table table = {0};
    for (size_t letter = 0; letter < plan->arrows; letter++)
        arrows[letter] = say(pen, "on %s", say_own_letter(pen, plan->source, (Letter)letter));
    for (size_t i = 0; i < plan->columns.count; i++)
        entries[i] = say(pen, i ? "%zu" : "r = %zu", plan->columns.first + i);
    table_add_row(&table, cells, count);
    for (const StateId *state = plan->rows; state < plan->rows + plan->row_count; state++) {
        cells[0] = say_state(pen, *state);
        cells[1] = say_state_meaning(pen, plan->source, *state);
        for (size_t letter = 0; letter < plan->arrows; letter++) {
            const StateId next = next_of(plan, *state, letter);
            arrows[letter] = next == DEAD_STATE ? "–" : say_state(pen, next);
        }
        for (size_t i = 0; i < plan->columns.count; i++)
            entries[i] = say_cell(plan, *state, plan->columns.first + i, measuring);
        if (*state == plan->state)
            table.current = table_rows(&table);
        table_add_row(&table, cells, count);
    }
    return table;
}

static bool fits(const Plan *plan, Room room)
{
    Table table = table_of(plan, true);
    size_t width = 0;
    for (size_t column = 0; column < table.columns; column++)
        width += GAP + table_column_width(&table, column, room.notation);
    table_clear(&table);
    return width <= room.columns;
}

/* Until the table fits, far columns are dropped, and then the arrows. The step's own two stay. */
static void choose_columns(Plan *plan, Room room)
{
    const size_t all = plan->source->length + 1, letters = plan->source->alphabet.size;
    /* A step that works on no entry shows the last column that is filled, which has the total. */
    const size_t focus = plan->left > 0 ? plan->left : plan->filled;
    const size_t arrows = letters <= MOST_ARROWS ? letters : 0;
    size_t count = min_size(all, MOST_COLUMNS);
    plan->columns = rows_around(focus, all, count);
    plan->arrows = arrows;
    /* At a letter of the word, marks show where it leads. So if dropping the arrows saves all the
     * columns, they go first. */
    if (plan->scene->step->kind == STEP_SKIP && !fits(plan, room)) {
        plan->arrows = 0;
        if (fits(plan, room))
            return;
        plan->arrows = arrows;
    }
    while (count > 2 && !fits(plan, room)) {
        count--;
        plan->columns = rows_around(focus, all, count);
    }
    if (!fits(plan, room))
        plan->arrows = 0;
}

static const char *say_legend(const Plan *plan)
{
    if (plan->state == DEAD_STATE || plan->scene->hidden)
        return "the ways to finish from each state, with r letters left";
    if (plan->scene->step->kind == STEP_FILL)
        return "ways to finish with r letters left: [ ] is the sum of those with +";
    return "[ ] words in play   + words skipped   → words that go on as ours";
}

static const char *say_omission(const Plan *plan)
{
    Pen *pen = plan->scene->pen;
    const size_t states = ways_states(plan->scene), length = plan->source->length;
    const Rows columns = plan->columns;
    const char *rows = say(pen, "%zu of %zu states", plan->row_count, states);
    const char *range = say(pen, "r = %zu to %zu of 0 to %zu", columns.first,
                            columns.first + columns.count - 1, length);
    if (plan->row_count < states && columns.count <= length)
        return say(pen, "%s are shown, for %s", rows, range);
    if (plan->row_count < states)
        return say(pen, "%s are shown", rows);
    return columns.count <= length ? say(pen, "only %s is shown", range) : NULL;
}

WaysScene ways_scene(const Scene *scene, size_t rows, Room room)
{
    Plan plan = plan_of(scene);
    choose_rows(&plan, max_size(min_size(rows, ways_states(scene)), 1));
    choose_columns(&plan, room);
    const WaysScene ways = {table_of(&plan, false), table_of(&plan, true), say_legend(&plan),
                            say_omission(&plan)};
    free(plan.rows);
    return ways;
}

void ways_scene_clear(WaysScene *ways)
{
    table_clear(&ways->table);
    table_clear(&ways->full);
}
