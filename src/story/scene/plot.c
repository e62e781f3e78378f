#include "story/scene/plot.h"

#include "base/memory.h"
#include "story/step/step.h"

#include <math.h>

/* In powers of ten: the room under the lowest point, and over the highest. */
static const double FOOT_ROOM = 0.15, HEAD_ROOM = 0.05;
/* A cost of 0 has no logarithm. */
static const double LEAST_VALUE = 0.01;

static const char *say_kind(Pen *pen, const Growth *growth)
{
    static const struct {
        const Family *family;
        const char *noun;
    } NOUNS[] = {{&FAMILY_POLY, "polynomial"},
                 {&FAMILY_PERM, "permutation"},
                 {&FAMILY_RADIX, "number"},
                 {&FAMILY_ANAGRAM, "anagram"}};
    for (size_t i = 0; i < COUNT_OF(NOUNS); i++)
        if (NOUNS[i].family == growth->family)
            return NOUNS[i].noun;
    return say(pen, "%s word", growth->family->name);
}

/* Until it is scaled, a plot has values for heights and lengths for places. */
static Plot over_lengths(Pen *pen, const Growth *growth, const char *title)
{
    Plot plot = {.title = title,
                 .across = say(pen, "length of a random %s", say_kind(pen, growth)),
                 .point_count = GROWTH_POINTS,
                 .curve_count = 2};
    for (size_t i = 0; i < GROWTH_POINTS; i++)
        plot.points[i] =
            (Tick){say(pen, "%zu", growth->letters[i]), log2((double)growth->letters[i])};
    return plot;
}

static double cost_of_letter(const Meter *meter, size_t letters)
{
    return (double)meter->bit_operations[MODEL_FAST] / (double)letters;
}

/* Of each pair of meters the first is the slow method's, and the second the fast one's. */
static Curve for_each_letter(const Growth *growth, const Meter meters[][2], size_t which)
{
    Curve curve = {.look = which ? CURVE_FAST : CURVE_SLOW};
    for (size_t i = 0; i < GROWTH_POINTS; i++)
        curve.heights[i] = cost_of_letter(&meters[i][which], growth->letters[i]);
    return curve;
}

/* Between two measured lengths the curves are taken as straight. */
static void find_crossing(Plot *plot, Pen *pen, const Curve *rival, const char *outcome,
                          const char *item)
{
    const double *slow = rival->heights, *fast = plot->curves[1].heights;
    size_t ahead = plot->point_count;
    while (ahead > 0 && fast[ahead - 1] < slow[ahead - 1])
        ahead--;
    if (ahead == plot->point_count)
        return;
    if (ahead == 0) {
        plot->crossing = (Tick){say(pen, "%s at every length", outcome), plot->points[0].at};
        return;
    }
    const size_t behind = ahead - 1;
    const double lag = log(fast[behind] / slow[behind]), lead = log(slow[ahead] / fast[ahead]);
    const double from = plot->points[behind].at, to = plot->points[ahead].at;
    const double at = from + lag / (lag + lead) * (to - from);
    /* The length is rounded to two digits, which are all that straight lines can tell. */
    const double unit = pow(10, fmax(floor(log10(exp2(at))) - 1, 0));
    const double length = round(exp2(at) / unit) * unit;
    plot->crossing = (Tick){say(pen, "%s from about %.0f %ss", outcome, length, item), at};
}

static void name_curve(Curve *curve, Pen *pen, const Plot *plot, const char *name)
{
    const double last = curve->heights[plot->point_count - 1];
    curve->name = name;
    if (curve->missing > 0)
        curve->note = "";
    else if (last < 100)
        curve->note = say_ratio(pen, last);
    else if (last < 1e6)
        curve->note = say(pen, "%.0f", last);
    else
        curve->note = say(pen, "%s million", say_ratio(pen, last / 1e6));
}

static void name_by_last_value(Plot *plot, Pen *pen, const char *first, const char *second)
{
    name_curve(&plot->curves[0], pen, plot, first);
    name_curve(&plot->curves[1], pen, plot, second);
}

static Curve *add_curve(Plot *plot, CurveLook look)
{
    plot->curves[plot->curve_count] = (Curve){.look = look};
    return &plot->curves[plot->curve_count++];
}

static Curve *add_cover(Plot *plot, const Growth *growth)
{
    Curve *cover = add_curve(plot, CURVE_COVER);
    for (size_t i = 0; i < GROWTH_POINTS; i++)
        cover->heights[i] = cost_of_letter(&growth->cover[i], growth->letters[i]);
    return cover;
}

static Plot theorem_plot(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    const bool claim = growth->family == &FAMILY_POLY; /* Claim 1 is the theorem for polynomials */
    const char *item = claim ? "coefficient" : "letter";
    Plot plot = over_lengths(
        pen, growth, say(pen, "bit operations for each %s, with fast multiplication", item));
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        plot.curves[scheme] = for_each_letter(growth, growth->totals, scheme);
    name_by_last_value(&plot, pen, "Horner", "brackets");
    if (claim) {
        find_crossing(&plot, pen, &plot.curves[SCHEME_HORNER], "the brackets beat Horner", item);
    } else {
        Curve *cover = add_cover(&plot, growth);
        name_curve(cover, pen, &plot, "Cover");
        find_crossing(&plot, pen, cover, "the brackets beat Cover", item);
    }
    /* The theorem leaves its constant open. This is the least that holds for these words. */
    double constant = 0;
    for (size_t i = 0; i < GROWTH_POINTS; i++)
        constant =
            fmax(constant, plot.curves[SCHEME_BRACKETS].heights[i] / growth_bound(growth, i));
    Curve *bound = &plot.curves[plot.curve_count++];
    *bound = (Curve){.name = claim ? "Claim 1" : "Theorem 1", .note = "", .look = CURVE_BOUND};
    for (size_t i = 0; i < GROWTH_POINTS; i++)
        bound->heights[i] = constant * growth_bound(growth, i);
    return plot;
}

/* The exact decoder's curve ends a point early, and its name stays at that height. */
static void add_beyond(Plot *plot, Curve *cover, Pen *pen, const Beyond *beyond)
{
    if (beyond->letters == 0)
        return;
    const size_t last = plot->point_count++;
    Curve *exact = &plot->curves[METERED_EXACT], *bounded = &plot->curves[METERED_BOUNDED];
    plot->points[last] = (Tick){say(pen, "%zu", beyond->letters), log2((double)beyond->letters)};
    cover->heights[last] = cost_of_letter(&beyond->cover, beyond->letters);
    bounded->heights[last] = cost_of_letter(&beyond->bounded, beyond->letters);
    exact->heights[last] = exact->heights[last - 1];
    exact->missing = 1;
}

/* Run backwards, Cover's sum keeps the same running count, and so costs no less. */
static Plot decoding_plot(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    Plot plot =
        over_lengths(pen, growth, "bit operations for each letter, with fast multiplication");
    for (MeteredDecoder decoder = 0; decoder < METERED_DECODERS; decoder++)
        plot.curves[decoder] = for_each_letter(growth, growth->decoders, decoder);
    Curve *cover = add_cover(&plot, growth);
    const size_t last = GROWTH_POINTS - 1;
    /* A longer word takes a while to meter, so only where the curves have not crossed yet. */
    if (cover->heights[last] < plot.curves[METERED_BOUNDED].heights[last])
        add_beyond(&plot, cover, pen, trace_beyond(trace));
    name_by_last_value(&plot, pen, "exact point", "bounds");
    name_curve(cover, pen, &plot, "Cover");
    find_crossing(&plot, pen, cover, "the bounds beat Cover", "letter");
    return plot;
}

static Plot growth_plot(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    Plot plot = over_lengths(pen, growth, "cost ÷ the brackets' cost, both multiplying alike");
    for (Model model = 0; model < MODEL_COUNT; model++) {
        plot.curves[model].look = model == MODEL_FAST ? CURVE_SLOW : CURVE_SCHOOL;
        for (size_t i = 0; i < GROWTH_POINTS; i++)
            plot.curves[model].heights[i] = growth_ratio(growth, i, model);
    }
    name_by_last_value(&plot, pen, "Horner, school", "Horner, fast");
    if (growth->family != &FAMILY_POLY) {
        Curve *cover = add_curve(&plot, CURVE_COVER);
        for (size_t i = 0; i < GROWTH_POINTS; i++)
            cover->heights[i] = growth_cover_ratio(growth, i);
        name_curve(cover, pen, &plot, "Cover, fast");
    }
    for (size_t i = 0; i < plot.curve_count; i++)
        plot.curves[i].note = say(pen, "%s×", plot.curves[i].note);
    return plot;
}

static Plot levels_plot(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    Plot plot = {.title = "bit operations for all the joins of a level",
                 .across = say(pen, "level, in a random %s of length %d", say_kind(pen, growth),
                               1 << GROWTH_LEVELS),
                 .point_count = GROWTH_LEVELS,
                 .curves = {{.look = CURVE_SCHOOL}, {.look = CURVE_FAST}},
                 .curve_count = MODEL_COUNT};
    for (size_t i = 0; i < GROWTH_LEVELS; i++) {
        plot.points[i] = (Tick){say(pen, "%zu", i + 1), (double)i};
        for (Model model = 0; model < MODEL_COUNT; model++)
            plot.curves[model].heights[i] = (double)growth->levels[i].bit_operations[model];
    }
    name_by_last_value(&plot, pen, "schoolbook", "fast");
    return plot;
}

static const char *say_power(Pen *pen, int power)
{
    if (power < 3)
        return say(pen, "%g", pow(10, power));
    return say(pen, "10%s", say_raised(pen, (size_t)power));
}

static void scale_heights(Plot *plot, Pen *pen)
{
    double low = INFINITY, high = -INFINITY;
    for (Curve *curve = plot->curves; curve < plot->curves + plot->curve_count; curve++)
        for (double *height = curve->heights; height < curve->heights + plot->point_count;
             height++) {
            *height = log10(fmax(*height, LEAST_VALUE));
            low = fmin(low, *height);
            high = fmax(high, *height);
        }
    low = fmin(low - FOOT_ROOM, floor(high));
    high = fmax(high + HEAD_ROOM, low + 1);
    for (Curve *curve = plot->curves; curve < plot->curves + plot->curve_count; curve++)
        for (size_t i = 0; i < plot->point_count; i++)
            curve->heights[i] = (curve->heights[i] - low) / (high - low);
    for (int power = (int)ceil(low); power <= high && plot->tick_count < PLOT_MOST_TICKS; power++)
        plot->ticks[plot->tick_count++] =
            (Tick){say_power(pen, power), (power - low) / (high - low)};
}

Plot plot_of(const Scene *scene)
{
    typedef Plot Maker(Pen *, const Trace *);
    static Maker *const MAKERS[PICTURES] = {[PICTURE_GROWTH] = growth_plot,
                                            [PICTURE_LEVELS] = levels_plot,
                                            [PICTURE_THEOREM] = theorem_plot,
                                            [PICTURE_DECODING] = decoding_plot};
    const Picture picture = step_pictures(scene->trace, scene->step).pictures[0];
    Plot plot = MAKERS[picture](scene->pen, scene->trace);
    const double first = plot.points[0].at, span = plot.points[plot.point_count - 1].at - first;
    for (size_t i = 0; i < plot.point_count; i++)
        plot.points[i].at = (plot.points[i].at - first) / span;
    scale_heights(&plot, scene->pen);
    plot.crossing.at = fmax((plot.crossing.at - first) / span, 0);
    plot.crossing_height = plot_height(&plot, &plot.curves[1], plot.crossing.at);
    return plot;
}

void plot_drop_bound(Plot *plot)
{
    if (plot->curves[plot->curve_count - 1].look == CURVE_BOUND)
        plot->curve_count--;
}

double plot_height(const Plot *plot, const Curve *curve, double at)
{
    size_t i = 1;
    while (i + 1 < plot->point_count && plot->points[i].at < at)
        i++;
    const double part =
        (at - plot->points[i - 1].at) / (plot->points[i].at - plot->points[i - 1].at);
    return curve->heights[i - 1] + part * (curve->heights[i] - curve->heights[i - 1]);
}

/* Of two that end at the same height, the later one counts as above. */
static size_t count_above(const Plot *plot, size_t which)
{
    const size_t last = plot->point_count - 1;
    const double own = plot->curves[which].heights[last];
    size_t above = 0;
    for (size_t i = 0; i < plot->curve_count; i++) {
        const double other = plot->curves[i].heights[last];
        if (other > own || (other == own && i > which))
            above++;
    }
    return above;
}

const Curve *plot_curve_from_top(const Plot *plot, size_t place)
{
    size_t which = 0;
    while (which + 1 < plot->curve_count && count_above(plot, which) != place)
        which++;
    return &plot->curves[which];
}
