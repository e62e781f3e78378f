#include "story/scene/bounds.h"

#include "base/memory.h"

typedef struct {
    const Scene *scene;
    const Step *step; /* whose state is shown */
    Room room;
    size_t id;    /* the node that the rows lead to */
    bool masked;  /* its bounds are not known yet */
    bool judging; /* it has yet to test its left child */
} Plan;

/* An open question must not be answered by the picture. One on a left child's cut masks its bounds,
 * and any other shows the step before. */
static Plan plan_of(const Scene *scene, Room room)
{
    const Tree *tree = &scene->trace->tree;
    const Step *step = scene->step;
    Plan plan = {.scene = scene, .step = step, .room = room, .id = step->at};
    if (!scene->hidden || step->place == 0) {
        if (step_is_overshoot(step))
            plan.id = tree->spans[step->at].parent;
    } else if (step->kind == STEP_BOUNDS && !tree_is_right_child(tree, step->at)) {
        plan.masked = true;
    } else {
        plan.step = step - 1;
        plan.judging = step->kind != STEP_LETTER && step->kind != STEP_DECODE_RESULT;
        plan.id = plan.judging ? tree->spans[step->at].parent : plan.step->at;
    }
    return plan;
}

static BoundsRow row_of(const Scene *scene, size_t id, State state, Room room)
{
    const bool known = state == STATE_DONE || state == STATE_CURRENT;
    const bool counted =
        !trace_is_exact(scene->trace) || (known && scene->pen->fractions == FRACTIONS_COMPUTED);
    const char *said[2] = {NULL, NULL};
    if (known)
        say_bounds_within(said, scene, id, room);
    return (BoundsRow){&scene->trace->tree.spans[id], counted ? trace_bits(scene->trace, id) : 0,
                       state, said[0], said[1]};
}

Table bounds_outcome(const Scene *scene, size_t letters, Room room)
{
    const Trace *trace = scene->trace;
    Pen *pen = scene->pen;
    const bool exact = trace_is_exact(trace);
    Table table = {0};
    if (exact)
        TABLE_ROW(&table, "place", "x", "lies in the box", "of letter");
    else
        TABLE_ROW(&table, "place", "λ⁻", "λ⁺", "λ⁺ is in the box", "of letter");
    for (size_t place = 0; place < letters; place++) {
        const Choice *choice = &trace->decoding.choices[place];
        const Line line = line_of_letters(scene, &choice->nearby, true);
        const Segment *box = line_chosen(&line);
        const Letter *final = &trace->decoding.letters.letters[place];
        const BoundsRow row = row_of(scene, place, STATE_DONE, room);
        const bool is_last = box == &line.segments[line.count - 1];
        const char *number = say(pen, "%zu", place + 1);
        const char *ends =
            say(pen, "%s to %s", box->start_label, is_last ? line.end_label : box[1].start_label);
        const char *letter = box->letters;
        if (nearby_chosen(&choice->nearby)->letter != *final)
            letter = say(pen, "%s, borrowed: %s", letter, say_letters(pen, trace, final, 1));
        if (exact)
            TABLE_ROW(&table, number, row.high, ends, letter);
        else
            TABLE_ROW(&table, number, row.low, row.high, ends, letter);
    }
    return table;
}

const char *say_precision(const Scene *scene)
{
    const Trace *trace = scene->trace;
    Pen *pen = scene->pen;
    const size_t h = trace->decoding.h;
    if (trace_is_exact(trace))
        return "the exact point: nothing is cut";
    if (!trace->decoding.rules.bits)
        return say(pen, "Q = %zu, so h = %zu bits a letter", (size_t)trace->source.most_denominator,
                   h);
    const Survey *survey = trace_survey(trace, h);
    const char *words = say_size(pen, survey->words, survey->sampled ? "random word" : "word");
    return say(pen, "h = %zu (usually %zu): of %s, %zu borrow and %zu go wrong", h,
               decode_usual_bits(&trace->source), words, survey->borrowing, survey->wrong);
}

static State state_of(const Plan *plan, size_t id)
{
    if (plan->step->stage == STAGE_OPENING)
        return STATE_TO_COME;
    if (id != plan->id)
        return STATE_DONE;
    return plan->masked ? STATE_HIDDEN : STATE_CURRENT;
}

static void add_rows(BoundsScene *bounds, const Plan *plan, size_t levels)
{
    const Tree *tree = &plan->scene->trace->tree;
    size_t path[BOUNDS_MOST_LEVELS], length = 0;
    for (size_t id = plan->id; id != NO_NODE; id = tree->spans[id].parent)
        path[length++] = id;
    bounds->count = min_size(length, levels);
    bounds->folded = length - bounds->count;
    for (size_t i = 0; i < bounds->count; i++) {
        const size_t id = path[bounds->count - 1 - i];
        bounds->rows[i] = row_of(plan->scene, id, state_of(plan, id), plan->room);
    }
}

static void add_word(BoundsScene *bounds, const Plan *plan)
{
    const Trace *trace = plan->scene->trace;
    Pen *pen = plan->scene->pen;
    Word letters = {0};
    decoding_letters_at(&letters, &trace->decoding, &trace->tree, step_done(plan->step));
    const size_t missing = trace->tree.letters - letters.length;
    const bool listed = trace->source.alphabet.listed && !source_is_set(&trace->source);
    Text rest = {0};
    if (missing > pen->columns / 2)
        text_printf(&rest, "%s%zu more to find", letters.length ? " and " : "", missing);
    else
        for (size_t place = letters.length; place < trace->tree.letters; place++)
            text_add(&rest, listed && place > 0 ? ",?" : "?");
    bounds->found = letters.length ? say_letters(pen, trace, letters.letters, letters.length) : "";
    bounds->missing = pen_keep(pen, &rest);
    word_clear(&letters);
}

static const char *say_left_child(const Plan *plan)
{
    const Trace *trace = plan->scene->trace;
    Pen *pen = plan->scene->pen;
    const Step *step = plan->scene->step;
    if (step_is_overshoot(step)) {
        const Visit *visit = &trace->decoding.visits[step->at];
        const Word *late = &visit->late_letters;
        return say(pen, "%s as %s: %s", say_places(pen, trace, step->at),
                   say_letters(pen, trace, late->letters, late->length),
                   say_box(pen, &visit->late, "_L"));
    }
    if (step->stage == STAGE_OPENING || !tree_is_right_child(&trace->tree, step->at))
        return NULL;
    const size_t left = tree_left_sibling(&trace->tree, step->at);
    return say(pen, "%s: %s", say_places(pen, trace, left),
               say_box(pen, &trace->decoding.visits[left].settled, "_L"));
}

static Overshoot overshoot_of(Pen *pen, const Trace *trace, size_t id)
{
    const Visit *visit = &trace->decoding.visits[id];
    const Word *late = &visit->late_letters, *borrowed = &visit->borrowed_letters;
    const size_t parent_bits = trace_bits(trace, trace->tree.spans[id].parent);
    Overshoot overshoot = {
        .late = say_letters(pen, trace, late->letters, late->length),
        .before = "the block before",
        .boundary = say_fraction(pen, visit->late.b, visit->late.d),
        .bits = {say_size(pen, trace->decoding.h, "bit"), say_size(pen, parent_bits, "bit")},
        .verdicts = {"reaches it", "stays below"},
    };
    if (borrowed->length > 0)
        overshoot.before = say_letters(pen, trace, borrowed->letters, borrowed->length);
    return overshoot;
}

static Line ruler_of(const Plan *plan)
{
    const Scene *scene = plan->scene;
    const Span *span = &scene->trace->tree.spans[plan->id];
    const Choice *choice = &scene->trace->decoding.choices[span->first];
    const bool exact = trace_is_exact(scene->trace);
    const bool intro = plan->step->stage == STAGE_OPENING;
    Line line = line_of_letters(scene, &choice->nearby, scene->step->kind == STEP_LETTER);
    const Bounds *kept = &scene->trace->decoding.visits[plan->id].kept;
    line_set_point(&line, &choice->exact, intro || exact ? NULL : kept);
    const char *point = say_fraction(scene->pen, choice->exact.p, choice->exact.q);
    const BoundsRow row = row_of(scene, plan->id, STATE_DONE, plan->room);
    if (exact)
        line.legend = say(scene->pen, "x = %s", intro ? point : row.high);
    else if (!intro && mpz_sgn(choice->exact.p) >= 0 && span->count == 1)
        line.legend = say(scene->pen, "%s ≤ %s ≤ %s", row.low, point, row.high);
    else
        line.legend = say(scene->pen, "true point %s", point);
    return line;
}

BoundsShape bounds_shape(const Scene *scene)
{
    const Trace *trace = scene->trace;
    return (BoundsShape){.letters = trace->tree.letters,
                         .levels = tree_height(&trace->tree) + 1,
                         .top_bits = trace_bits(trace, trace->tree.root),
                         .exact = trace_is_exact(trace),
                         .ends = scene->step->stage == STAGE_RESULT,
                         .many_boxes = trace->source.alphabet.size > NEARBY_LETTERS};
}

BoundsScene bounds_scene(const Scene *scene, size_t levels, Room room)
{
    const Plan plan = plan_of(scene, room);
    BoundsScene bounds = {.ends = plan.step->stage == STAGE_RESULT};
    add_word(&bounds, &plan);
    if (bounds.ends)
        return bounds;
    add_rows(&bounds, &plan, levels);
    bounds.left = say_left_child(&plan);
    if (plan.judging)
        return bounds;
    if (step_is_overshoot(plan.step))
        bounds.overshoot = overshoot_of(scene->pen, scene->trace, plan.step->at);
    else if (plan.step->stage != STAGE_OPENING && !trace_is_exact(scene->trace))
        for (size_t upper = 0; upper < 2; upper++)
            bounds.cuts[upper] = cut_of(scene, plan.id, upper, plan.masked);
    if (!scene->hidden && !step_is_overshoot(plan.step))
        bounds.ruler = ruler_of(&plan);
    return bounds;
}

const char *say_bounds_omission(Pen *pen, const BoundsScene *bounds)
{
    const char *boxes = bounds->ruler.omission;
    if (!bounds->folded)
        return boxes;
    const char *levels = say(pen, "%s folded above", say_size(pen, bounds->folded, "level"));
    return boxes ? say(pen, "%s; %s", levels, boxes) : levels;
}
