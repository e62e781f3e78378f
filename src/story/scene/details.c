#include "story/scene/details.h"

#include "base/memory.h"
#include "story/phrases/phrases.h"
#include "story/scene/bars.h"
#include "story/scene/bounds.h"
#include "story/scene/cost.h"
#include "story/scene/count.h"
#include "story/scene/tables.h"
#include "story/scene/telling.h"
#include "story/scene/tree.h"

#include <string.h>

enum { MOST_LETTERS_LISTED = 64 };

static void add_note(Text *out, const char *name, const char *note)
{
    if (note && *note)
        text_printf(out, "  %s  %s\n", name, note);
}

/* Clears the table. */
static void add_table(Text *out, const char *caption, Table table)
{
    text_printf(out, "%s:\n", caption);
    for (size_t i = 0; i < table.count; i++) {
        const char *cell = table.cells[i];
        const bool blank = cell[strspn(cell, " ")] == '\0';
        text_printf(out, "  %s", blank ? "–" : cell);
        if ((i + 1) % table.columns == 0)
            text_add(out, "\n");
    }
    table_clear(&table);
}

static void add_counting(Text *out, const Scene *scene)
{
    const CountFacts facts = count_facts(scene);
    add_note(out, "order", facts.order);
    add_note(out, "shares", facts.rule);
}

static void add_encoding(Text *out, const Scene *scene)
{
    add_note(out, "letters", say_tree_letters(scene));
    add_note(out, "work", say_tree_effort(scene));
}

static Table table_of_path(const Scene *scene, const BoundsScene *bounds)
{
    const bool exact = bounds_shape(scene).exact;
    Table table = {0};
    if (exact)
        TABLE_ROW(&table, "level", "x");
    else
        TABLE_ROW(&table, "level", "bits", "λ⁻", "λ⁺");
    for (const BoundsRow *row = bounds->rows; row < bounds->rows + bounds->count; row++) {
        const char *level = say(scene->pen, "%zu", row->span->level);
        if (exact)
            TABLE_ROW(&table, level, row->high);
        else
            TABLE_ROW(&table, level, say(scene->pen, "%zu", row->bits), row->low, row->high);
    }
    return table;
}

static void add_decoding(Text *out, const Scene *scene)
{
    const BoundsScene bounds = bounds_scene(scene, BOUNDS_MOST_LEVELS, ANY_ROOM);
    const size_t letters = min_size(scene->trace->tree.letters, MOST_LETTERS_LISTED);
    if (bounds.ends)
        add_table(out, "How each letter was read", bounds_outcome(scene, letters, ANY_ROOM));
    else if (scene->step->stage == STAGE_WORK)
        add_table(out, "The way down", table_of_path(scene, &bounds));
    text_add(out, "So far:\n");
    add_note(out, "found", bounds.found);
    if (!scene_zooms_bounds(scene)) /* a zoom has it among its formulas */
        add_note(out, "left half", bounds.left);
    add_note(out, "point", bounds.ruler.legend);
    add_note(out, "bits", say_precision(scene));
}

static void add_costs(Text *out, const Scene *scene)
{
    const Bars bars = bars_of(scene);
    if (bars.count > 0)
        add_table(out, say(scene->pen, "This shows %s", bars.title), bars_table(&bars));
    else if (scene->step->kind == STEP_JOIN)
        add_table(out, say(scene->pen, "This is %s", say_opened_join(scene)),
                  cost_operations_table(scene, true));
    else if (scene->step->stage == STAGE_RESULT)
        add_table(out, "In all", table_of_totals(scene->pen, scene->trace));
}

static void add_subject(Text *out, Pen *pen, const Trace *trace)
{
    text_add(out, "The example:\n");
    add_note(out, "source", say_source(pen, trace));
    add_note(out, "word", say_word_and_letters(pen, trace));
    if (trace_has_dictionary(trace)) {
        add_note(out, "place", say_rank(pen, trace));
        add_note(out, "code", say_code(pen, trace));
    }
}

const char *say_details(const Scene *scene)
{
    static void (*const ADDERS[TRACE_VIEWS])(Text *, const Scene *) = {add_counting, add_encoding,
                                                                       add_decoding, add_costs};
    const Narration told = scene_narration(scene);
    Text text = {0};
    if (told.equation)
        text_printf(&text, "%s, by %s.\n", told.title, told.equation);
    else
        text_printf(&text, "%s.\n", told.title);
    for (size_t i = 0; i < NARRATION_FORMULAS && told.formulas[i]; i++)
        text_printf(&text, " %s\n", told.formulas[i]);
    text_printf(&text, "%s\n", told.meaning);
    if (scene->step->stage != STAGE_ABSENT)
        ADDERS[scene->step->view](&text, scene);
    add_subject(&text, scene->pen, scene->trace);
    return pen_keep(scene->pen, &text);
}
