#include "story/scene/trial.h"

#include "base/integer.h"
#include "story/phrases/narration.h"

#include <string.h>

typedef enum {
    SHORT_BOUNDS, /* they lie on both sides of the box's start */
    TRIAL_ENDS,   /* both long bounds lie in the box */
    TRIAL_GOES_ON,
    TRIAL_BORROWS, /* both lie before it */
    TRIAL_ASTRAY,  /* and nobody looks */
} Outcome;

static const Sight SIGHTS[] = {
    [SHORT_BOUNDS] = {.low = 0.38, .high = 0.61, .before = BOX_EVEN, .box = BOX_PASSED},
    [TRIAL_ENDS] = {.low = 0.54, .high = 0.58, .before = BOX_EVEN, .box = BOX_PASSED},
    [TRIAL_GOES_ON] = {.low = 0.47, .high = 0.545, .before = BOX_EVEN, .box = BOX_PASSED},
    [TRIAL_BORROWS] = {.low = 0.42, .high = 0.46, .before = BOX_PASSED, .box = BOX_LATE},
    [TRIAL_ASTRAY] = {.low = 0.42, .high = 0.46, .before = BOX_EVEN, .box = BOX_LATE}};

/* From the box's start to a point on either side of it. */
static const double POINT_DISTANCE = 0.06;

/* What is on trial: a block of letters, and where its box starts. */
typedef struct {
    const Scene *scene;
    size_t id;
    mpz_srcptr below, total;
} Case;

static bool is_one_letter(Case tried)
{
    return tried.scene->trace->tree.spans[tried.id].count == 1;
}

/* "λ⁺ = 0.51", or "λ⁺ ≈ 0.5142". */
static const char *say_equal(Pen *pen, const char *name, const mpz_t p, const mpz_t q)
{
    const char *decimal = say_decimal(pen, p, q);
    if (!strstr(decimal, "…"))
        return say(pen, "%s = %s", name, decimal);
    return say(pen, "%s ≈ %#.4g", name, integer_ratio(p, q, 0));
}

/* Nearer than this to the box's start, four digits of a bound would not show on which side it is.
 */
static const double CLOSE_CALL = 1e-4;

/* "λ⁺ = 0.51", or "λ⁺: 2·10⁻⁵ past". */
static const char *say_bound_label(Case tried, const char *name, const Fraction *bound)
{
    Pen *pen = tried.scene->pen;
    const int side = fraction_compare(bound, tried.below, tried.total);
    const double distance =
        fabs(integer_ratio(bound->p, bound->q, 0) - integer_ratio(tried.below, tried.total, 0));
    if (side == 0 || distance >= CLOSE_CALL)
        return say_equal(pen, name, bound->p, bound->q);
    Fraction start;
    fraction_init(&start);
    fraction_set(&start, tried.below, tried.total);
    const char *said = side > 0 ? say(pen, "%s: %s past", name, say_gap(pen, &start, bound))
                                : say(pen, "%s: %s short", name, say_gap(pen, bound, &start));
    fraction_clear(&start);
    return said;
}

/* The bounds of `node`, which lie on the same line as the box. */
static Sight sight_from(Case tried, size_t node, Outcome outcome)
{
    Pen *pen = tried.scene->pen;
    const Bounds *bounds = &tried.scene->trace->decoding.visits[node].kept;
    Sight sight = SIGHTS[outcome];
    sight.bits = say_size(pen, trace_bits(tried.scene->trace, node), "bit");
    sight.low_label = say_bound_label(tried, "λ⁻", &bounds->low);
    sight.high_label = say_bound_label(tried, "λ⁺", &bounds->high);
    if (fraction_compare(&bounds->high, tried.below, tried.total) == 0)
        sight.high = TRIAL_EDGE;
    return sight;
}

/* The block's own bounds, if they were in doubt. Otherwise the doubt began further down, at a
 * letter with a zoomed line of its own. */
static Sight short_sight(Case tried)
{
    const Bounds *own = &tried.scene->trace->decoding.visits[tried.id].kept;
    if (fraction_compare(&own->low, tried.below, tried.total) < 0 &&
        fraction_compare(&own->high, tried.below, tried.total) >= 0)
        return sight_from(tried, tried.id, SHORT_BOUNDS);
    Sight sight = SIGHTS[SHORT_BOUNDS];
    sight.bits = say_size(tried.scene->pen, tried.scene->trace->decoding.h, "bit");
    sight.low_label = "λ⁻";
    sight.high_label = "λ⁺";
    return sight;
}

/* A single letter's fraction is short enough to stand before its decimal. `name` may be NULL. */
static const char *say_start(Case tried, const char *name)
{
    Pen *pen = tried.scene->pen;
    const char *start = say_fraction_ends(pen, tried.below, tried.total);
    if (!is_one_letter(tried) || pen->fractions == FRACTIONS_DECIMAL || pen_shortened(pen, start))
        return say_equal(pen, name ? name : "λ", tried.below, tried.total);
    return say_equal(pen, name ? say(pen, "%s = %s", name, start) : start, tried.below,
                     tried.total);
}

/* With half a unit, or after an earlier slip, the bounds may have lost the point. */
static void place_point(Trial *trial, Case tried, size_t node)
{
    const Trace *trace = tried.scene->trace;
    const Fraction *point = &trace->decoding.choices[trace->tree.spans[tried.id].first].exact;
    const Bounds *bounds = &trace->decoding.visits[node].kept;
    const int side = fraction_compare(point, tried.below, tried.total);
    trial->has_point = fraction_compare(point, bounds->low.p, bounds->low.q) >= 0 &&
                       fraction_compare(point, bounds->high.p, bounds->high.q) <= 0;
    trial->point = TRIAL_EDGE;
    if (side != 0)
        trial->point += side > 0 ? POINT_DISTANCE : -POINT_DISTANCE;
}

static Trial trial_of_letter(const Scene *scene)
{
    const Nearby *nearby = &scene->trace->decoding.choices[scene->step->at].nearby;
    const LetterBox *box = nearby_chosen(nearby), *before = box - 1;
    mpz_t below, total;
    mpz_init_set_ui(below, box->share.below);
    mpz_init_set_ui(total, box->share.total);
    const Case tried = {scene, scene->step->at, below, total};
    Trial trial = {.before = say_letters(scene->pen, scene->trace, &before->letter, 1),
                   .box = say_letters(scene->pen, scene->trace, &box->letter, 1),
                   .start = say_start(tried, NULL),
                   .sights = {short_sight(tried)},
                   .count = 1};
    place_point(&trial, tried, tried.id);
    mpz_clears(below, total, NULL);
    return trial;
}

/* The parent of a left half looks at its box again. */
static Trial check_of(Case tried, Outcome outcome)
{
    const size_t parent = tried.scene->trace->tree.spans[tried.id].parent;
    return (Trial){.before = "the box before",
                   .start = say_start(tried, "λ_L"),
                   .sights = {short_sight(tried), sight_from(tried, parent, outcome)},
                   .count = 2};
}

static const char *say_word_of(const Scene *scene, const Word *letters)
{
    return say_letters(scene->pen, scene->trace, letters->letters, letters->length);
}

static Trial trial_of_overshoot(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const size_t id = scene->step->at;
    const Visit *visit = &trace->decoding.visits[id];
    const Case tried = {scene, id, visit->late.b, visit->late.d};
    Trial trial = check_of(tried, scene->step->kind == STEP_BORROW ? TRIAL_BORROWS : TRIAL_ASTRAY);
    trial.box = say_word_of(scene, &visit->late_letters);
    if (visit->borrowed_letters.length > 0)
        trial.before = say_word_of(scene, &visit->borrowed_letters);
    place_point(&trial, tried, trace->tree.spans[id].parent);
    return trial;
}

static Trial trial_of_zoom(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const size_t left = tree_left_sibling(&trace->tree, scene->step->at);
    const Node *box = &trace->decoding.visits[left].settled;
    const bool inside = mpz_sgn(trace->decoding.visits[scene->step->at].given.low.p) >= 0;
    Trial trial =
        check_of((Case){scene, left, box->b, box->d}, inside ? TRIAL_ENDS : TRIAL_GOES_ON);
    trial.box = say_left_letters(scene->pen, trace, scene->step);
    return trial;
}

Trial trial_of(const Scene *scene)
{
    if (scene->step->kind == STEP_LETTER)
        return trial_of_letter(scene);
    if (step_is_overshoot(scene->step))
        return trial_of_overshoot(scene);
    return trial_of_zoom(scene);
}
