#include "story/scene/bounds.h"

#include "base/memory.h"

typedef struct {
    const Scene *scene;
    const Step *step;
    Room room;
    size_t id;    /* the node that the rows lead to */
    bool masked;  /* its bounds are not known yet */
    bool judging; /* it has yet to test its left child */
} Plan;

static Plan plan_of(const Scene *scene, Room room)
{
    const Tree *tree = &scene->trace->tree;
    Plan plan = {scene, scene->step, room, scene->step->at, false, false};
    const StepKind kind = scene->step->kind;
    if (scene->hidden && scene->step->place > 0) {
        plan.masked = kind == STEP_BOUNDS && !tree_is_right_child(tree, plan.id);
        plan.judging = !plan.masked && kind != STEP_LETTER && kind != STEP_DECODE_RESULT;
        plan.step -= !plan.masked;
        plan.id = plan.judging ? tree->spans[plan.id].parent : plan.step->at;
    } else if (step_is_overshoot(plan.step)) {
        plan.id = tree->spans[plan.id].parent;
    }
    return plan;
}

static BoundsRow row_of(const Scene *scene, size_t id, State state, Room room)
{
    const bool known = state == STATE_DONE || state == STATE_CURRENT;
    const bool counted = !scene->trace->decoding.rules.exact ||
                         (known && scene->pen->fractions == FRACTIONS_COMPUTED);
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
    const bool exact = trace->decoding.rules.exact;
    Table table = {0};
    table_add_row(&table,
                  exact
                      ? (const char *const[]){"place", "x", "lies in the box", "of letter"}
                      : (const char *const[]){"place", "λ⁻", "λ⁺", "λ⁺ is in the box", "of letter"},
                  exact ? 4 : 5);
    for (size_t place = 0; place < letters; place++) {
        const Choice *choice = &trace->decoding.choices[place];
        const Line line = line_of_letters(scene, &choice->nearby, true);
        const Segment *box = line_chosen(&line);
        const Letter *final = &trace->decoding.letters.letters[place];
        const BoundsRow row = row_of(scene, place, STATE_DONE, room);
        const char *number = say(pen, "%zu", place + 1),
                   *ends = say(pen, "%s to %s", box->start_label,
                               box + 1 < line.segments + line.count ? box[1].start_label
                                                                    : line.end_label),
                   *letter = nearby_chosen(&choice->nearby)->letter == *final
                                 ? box->letters
                                 : say(pen, "%s, borrowed: %s", box->letters,
                                       say_letters(pen, trace, final, 1));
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
    if (trace->decoding.rules.exact)
        return "the exact point: nothing is cut";
    if (!trace->decoding.rules.bits)
        return say(pen, "Q = %zu, so h = %zu bits a letter", (size_t)trace->source.most_denominator,
                   h);
    const Survey *survey = trace_survey(trace, h);
    return say(pen, "h = %zu (usually %zu): of %zu %s%s, %zu borrow and %zu go wrong", h,
               decode_usual_bits(&trace->source), survey->words, survey->sampled ? "random " : "",
               survey->words == 1 ? "word" : "words", survey->borrowing, survey->wrong);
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
        const State state = plan->step->stage == STAGE_OPENING ? STATE_TO_COME
                            : i > 0                            ? STATE_DONE
                            : plan->masked                     ? STATE_HIDDEN
                                                               : STATE_CURRENT;
        bounds->rows[bounds->count - 1 - i] = row_of(plan->scene, path[i], state, plan->room);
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
    for (size_t i = 0; i < missing && missing <= pen->columns / 2; i++)
        text_add(&rest, listed && letters.length + i > 0 ? ",?" : "?");
    if (missing > 0 && rest.length == 0)
        text_printf(&rest, "%s%zu more to find", letters.length ? " and " : "", missing);
    bounds->found = letters.length ? say_letters(pen, trace, letters.letters, letters.length) : "";
    bounds->missing = pen_keep(pen, &rest);
    word_clear(&letters);
}

static const char *say_left_child(const Plan *plan)
{
    const Trace *trace = plan->scene->trace;
    Pen *pen = plan->scene->pen;
    const Step *step = plan->scene->step;
    const bool overshot = step_is_overshoot(step);
    if (!overshot && (step->stage == STAGE_OPENING || !tree_is_right_child(&trace->tree, step->at)))
        return NULL;
    const size_t left = overshot ? step->at : tree_left_sibling(&trace->tree, step->at);
    const Word *late = &trace->decoding.visits[left].late_letters;
    const Node *node =
        overshot ? &trace->decoding.visits[left].late : &trace->decoding.visits[left].settled;
    return say(pen, "%s: %s",
               overshot ? say(pen, "%s as %s", say_places(pen, trace, left),
                              say_letters(pen, trace, late->letters, late->length))
                        : say_places(pen, trace, left),
               say_box(pen, node, "_L"));
}

static Overshoot overshoot_of(const Scene *scene, size_t id)
{
    Pen *pen = scene->pen;
    const Visit *visit = &scene->trace->decoding.visits[id];
    const Word *late = &visit->late_letters, *borrowed = &visit->borrowed_letters;
    return (Overshoot){
        .late = say_letters(pen, scene->trace, late->letters, late->length),
        .before = borrowed->length
                      ? say_letters(pen, scene->trace, borrowed->letters, borrowed->length)
                      : "the block before",
        .boundary = say_fraction(pen, visit->late.b, visit->late.d),
        .bits = {say_size(pen, scene->trace->decoding.h, "bit"),
                 say_size(pen, trace_bits(scene->trace, scene->trace->tree.spans[id].parent),
                          "bit")},
        .verdicts = {"reaches it", "stays below"},
    };
}

static Line ruler_of(const Plan *plan)
{
    const Scene *scene = plan->scene;
    const Span *span = &scene->trace->tree.spans[plan->id];
    const Choice *choice = &scene->trace->decoding.choices[span->first];
    const bool exact = scene->trace->decoding.rules.exact,
               intro = plan->step->stage == STAGE_OPENING;
    Line line = line_of_letters(scene, &choice->nearby, scene->step->kind == STEP_LETTER);
    line_set_point(&line, &choice->exact,
                   intro || exact ? NULL : &scene->trace->decoding.visits[plan->id].kept);
    const char *point = say_fraction(scene->pen, choice->exact.p, choice->exact.q);
    const BoundsRow row = row_of(scene, plan->id, STATE_DONE, plan->room);
    line.legend = exact ? say(scene->pen, "x = %s", intro ? point : row.high)
                  : !intro && mpz_sgn(choice->exact.p) >= 0 && span->count == 1
                      ? say(scene->pen, "%s ≤ %s ≤ %s", row.low, point, row.high)
                      : say(scene->pen, "true point %s", point);
    return line;
}

BoundsShape bounds_shape(const Scene *scene)
{
    const Trace *trace = scene->trace;
    return (BoundsShape){.letters = trace->tree.letters,
                         .levels = tree_height(&trace->tree) + 1,
                         .top_bits = trace_bits(trace, trace->tree.root),
                         .exact = trace->decoding.rules.exact,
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
        bounds.overshoot = overshoot_of(scene, plan.step->at);
    else if (plan.step->stage != STAGE_OPENING && !scene->trace->decoding.rules.exact)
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
    return say(pen, "%s folded above%s%s", say_size(pen, bounds->folded, "level"),
               boxes ? "; " : "", boxes ? boxes : "");
}
