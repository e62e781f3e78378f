#include "scene/bounds.h"

#include "base/integer.h"
#include "base/memory.h"

enum { MOST_CUT_DIGITS = 9 };

typedef struct {
    const Scene *scene;
    const Step *step;
    Room room;
    size_t id;    /* the node that the rows lead to */
    bool masked;  /* its bounds are not known yet */
    bool judging; /* it has yet to test its left child */
} Plan;

static bool is_overshoot(const Step *step)
{
    return step->kind == STEP_BORROW || step->kind == STEP_ASTRAY;
}

static Plan plan_of(const Scene *scene, Room room)
{
    const Tree *tree = &scene->trace->tree;
    Plan plan = {scene, scene->step, room, scene->step->at, false, false};
    const StepKind kind = scene->step->kind;
    if (scene->hidden && scene->step->place > 0) {
        plan.masked = kind == STEP_BOUNDS && !tree_is_right_child(tree, plan.id);
        plan.judging = !plan.masked && kind != STEP_LETTER && kind != STEP_RESULT;
        plan.step -= !plan.masked;
        plan.id = plan.judging ? tree->spans[plan.id].parent : plan.step->at;
    } else if (is_overshoot(plan.step)) {
        plan.id = tree->spans[plan.id].parent;
    }
    return plan;
}

static BoundsRow row_of(const Scene *scene, size_t id, State state, Room room)
{
    const Bounds *kept = &scene->trace->decoding.visits[id].kept;
    const bool known = state == STATE_DONE || state == STATE_CURRENT;
    return (BoundsRow){id, trace_bits(scene->trace, id), state,
                       known ? say_bound_within(scene, id, &kept->low, room) : NULL,
                       known ? say_bound_within(scene, id, &kept->high, room) : NULL};
}

BoundsRow bounds_of_letter(const Scene *scene, size_t place, Room room)
{
    return row_of(scene, place, STATE_DONE, room);
}

const char *say_letter_outcome(const Scene *scene, size_t place)
{
    const Trace *trace = scene->trace;
    const Choice *choice = &trace->decoding.choices[place];
    const Letter *chosen = &nearby_chosen(&choice->nearby)->letter,
                 *final = &trace->decoding.letters.letters[place];
    const char *name = say_letters(scene->pen, trace, chosen, 1);
    return *chosen == *final ? say(scene->pen, "gives %s", name)
                             : say(scene->pen, "%s, borrowed: %s", name,
                                   say_letters(scene->pen, trace, final, 1));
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
        const State state = plan->step->kind == STEP_INTRO ? STATE_TO_COME
                            : i > 0                        ? STATE_DONE
                            : plan->masked                 ? STATE_HIDDEN
                                                           : STATE_CURRENT;
        bounds->rows[bounds->count - 1 - i] = row_of(plan->scene, path[i], state, plan->room);
    }
}

static void add_word(BoundsScene *bounds, const Plan *plan)
{
    const Trace *trace = plan->scene->trace;
    Pen *pen = plan->scene->pen;
    Word letters = {0};
    decoding_letters_at(&letters, &trace->decoding, &trace->tree, trace_done(trace, plan->step));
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
    const bool overshot = is_overshoot(plan->step);
    if (!overshot && !tree_is_right_child(&trace->tree, plan->id))
        return NULL;
    const size_t left =
        overshot ? plan->step->at : trace->tree.spans[trace->tree.spans[plan->id].parent].left;
    const Node *node =
        overshot ? &trace->decoding.visits[left].late : &trace->decoding.visits[left].settled;
    return say(pen, "%s%s: ρ = %s, λ = %s%s", say_places(pen, trace, left),
               overshot ? " as first found" : "", say_fraction(pen, node->a, node->d),
               say_fraction(pen, node->b, node->d), overshot ? ", above λ⁺" : "");
}

static Cut cut_of(const Plan *plan)
{
    Pen *pen = plan->scene->pen;
    const Fraction *given = &plan->scene->trace->decoding.visits[plan->id].given.high;
    const size_t bits = trace_bits(plan->scene->trace, plan->id), width = integer_bits(given->q);
    Fraction clamped, kept;
    fraction_init(&clamped);
    fraction_init(&kept);
    phi_keep(&clamped, given, width);
    phi_keep(&kept, given, bits);
    const bool brief =
        max_size(mpz_sizeinbase(clamped.q, 10), mpz_sizeinbase(kept.q, 10)) <= MOST_CUT_DIGITS;
    const char *const changes[2] = {
        mpz_cmp(kept.p, kept.q) < 0 ? ", plus 1" : ", the most there is", ""};
    Cut cut = {.name = say(pen, "φ⁺%s", say_lowered(pen, bits)), .bits = bits};
    for (size_t i = 0; i < 2; i++) {
        Text text = {0};
        text_add_bits(&text, i ? clamped.q : clamped.p, width);
        const char *result =
            brief ? say(pen, " → %s%s", say_number(pen, i ? kept.q : kept.p), changes[i])
                  : changes[i];
        cut.numbers[i] = (CutNumber){brief ? say_number(pen, i ? clamped.q : clamped.p) : NULL,
                                     pen_keep(pen, &text), min_size(bits, width),
                                     bits - min_size(bits, width), plan->masked ? NULL : result};
    }
    fraction_clear(&clamped);
    fraction_clear(&kept);
    return cut;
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
    };
}

static Line ruler_of(const Plan *plan)
{
    const Scene *scene = plan->scene;
    const Span *span = &scene->trace->tree.spans[plan->id];
    const Choice *choice = &scene->trace->decoding.choices[span->first];
    const bool intro = plan->step->kind == STEP_INTRO;
    Line line = line_of_letters(scene, choice, scene->step->kind == STEP_LETTER);
    line_set_point(&line, &choice->exact,
                   intro ? NULL : &scene->trace->decoding.visits[plan->id].kept);
    const char *point = say_fraction(scene->pen, choice->exact.p, choice->exact.q);
    const BoundsRow row = row_of(scene, plan->id, STATE_DONE, plan->room);
    line.legend = !intro && mpz_sgn(choice->exact.p) >= 0 && span->count == 1
                      ? say(scene->pen, "%s ≤ %s ≤ %s", row.low, point, row.high)
                      : say(scene->pen, "true point %s", point);
    return line;
}

BoundsScene bounds_scene(const Scene *scene, size_t levels, Room room)
{
    const Plan plan = plan_of(scene, room);
    BoundsScene bounds = {.step = plan.step};
    add_word(&bounds, &plan);
    if (plan.step->kind == STEP_RESULT)
        return bounds;
    add_rows(&bounds, &plan, levels);
    if (plan.judging)
        return bounds;
    if (plan.step->kind != STEP_INTRO)
        bounds.left = say_left_child(&plan);
    if (is_overshoot(plan.step))
        bounds.overshoot = overshoot_of(scene, plan.step->at);
    else if (plan.step->kind != STEP_INTRO)
        bounds.cut = cut_of(&plan);
    if (!scene->hidden && !is_overshoot(plan.step))
        bounds.ruler = ruler_of(&plan);
    return bounds;
}
