#include "story/scene/bars.h"

#include "base/memory.h"
#include "story/step/step.h"

#include <math.h>

enum { SPARE_ROWS = 8 };

static const char *say_whole(Pen *pen, double number)
{
    return say(pen, "%.0f", number);
}

static void add_ratios(Bars *bars, Pen *pen, const char *label, const Meter meters[2])
{
    for (Model model = 0; model < MODEL_COUNT; model++) {
        const double ratio = meters_ratio(meters, model);
        bars->bars[bars->count][model] = (Bar){say_ratio(pen, ratio), ratio};
    }
    bars->labels[bars->count++] = label;
}

static void add_counts(Bars *bars, Pen *pen, size_t label, double first, double second)
{
    bars->bars[bars->count][0] = (Bar){say_whole(pen, first), first};
    bars->bars[bars->count][1] = (Bar){say_whole(pen, second), second};
    bars->labels[bars->count++] = say(pen, "%zu", label);
}

static Bars growth_bars(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    Bars bars = {.title = say(pen, "Horner's cost ÷ the brackets', on random %s words",
                              growth->family->name),
                 .note = "above 1 the brackets win",
                 .heading = "letters",
                 .names = {"schoolbook", "fast multiplication"}};
    for (size_t point = 0; point < GROWTH_POINTS; point++)
        add_ratios(&bars, pen, say(pen, "%zu", growth->letters[point]), growth->totals[point]);
    return bars;
}

static Bars level_bars(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    Bars bars = {.title =
                     say(pen, "bit operations of each level, on a random %s word of %d letters",
                         growth->family->name, 1 << GROWTH_LEVELS),
                 .note = "both sides have the same scale",
                 .heading = "level",
                 .names = {"schoolbook", "fast multiplication"}};
    for (size_t level = GROWTH_LEVELS; level > 0; level--) {
        const uint64_t *cost = growth->levels[level - 1].bit_operations;
        add_counts(&bars, pen, level, (double)cost[MODEL_SCHOOLBOOK], (double)cost[MODEL_FAST]);
    }
    return bars;
}

static Bars theorem_bars(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    Bars bars = {.title = say(pen, "fast bit operations for each letter, on random %s words",
                              growth->family->name),
                 .note = "each row has 4 times the letters",
                 .heading = "letters",
                 .names = {"Horner", "brackets"},
                 .of_schemes = true};
    for (size_t point = 0; point < GROWTH_POINTS; point++) {
        const Meter *totals = growth->totals[point];
        const double letters = (double)growth->letters[point];
        add_counts(&bars, pen, growth->letters[point],
                   (double)totals[SCHEME_HORNER].bit_operations[MODEL_FAST] / letters,
                   (double)totals[SCHEME_BRACKETS].bit_operations[MODEL_FAST] / letters);
    }
    return bars;
}

static Bars decoding_bars(Pen *pen, const Trace *trace)
{
    const Growth *growth = trace_growth(trace);
    Bars bars = {.title =
                     say(pen, "the exact decoder's cost ÷ the bounded one's, on random %s words",
                         growth->family->name),
                 .note = "above 1 the bounds win",
                 .heading = "letters",
                 .names = {"schoolbook", "fast multiplication"},
                 .current = 1};
    add_ratios(&bars, pen, "this word", trace_decode_costs(trace));
    for (size_t point = 0; point < GROWTH_POINTS; point++)
        add_ratios(&bars, pen, say(pen, "%zu", growth->letters[point]), growth->decoders[point]);
    return bars;
}

static Bars spare_bars(Pen *pen, const Trace *trace)
{
    const size_t usual = decode_usual_bits(&trace->source);
    const size_t most = usual + 1, least = most - min_size(most, SPARE_ROWS) + 1;
    const Survey *any = trace_survey(trace, usual);
    const char *words = say_size(pen, any->words, any->sampled ? "random word" : "word");
    if (!any->sampled)
        words = say(pen, "all %s", words);
    Bars bars = {
        .title = say(pen, "%s of %s, decoded with h bits a letter", words, say_source(pen, trace)),
        .note = say(pen, "Ryabko takes h = %zu", usual),
        .heading = "h",
        .names = {"words that borrow", "wrong words"},
        .current = usual - least + 1};
    for (size_t h = least; h <= most; h++)
        add_counts(&bars, pen, h, (double)trace_survey(trace, h)->borrowing,
                   (double)trace_survey(trace, h)->wrong);
    return bars;
}

Bars bars_of(const Scene *scene)
{
    typedef Bars Maker(Pen *, const Trace *);
    static Maker *const MAKERS[PICTURES] = {[PICTURE_GROWTH] = growth_bars,
                                            [PICTURE_LEVELS] = level_bars,
                                            [PICTURE_THEOREM] = theorem_bars,
                                            [PICTURE_DECODING] = decoding_bars,
                                            [PICTURE_SPARE] = spare_bars};
    const Picture picture = step_pictures(scene->trace, scene->step).pictures[0];
    Bars bars = MAKERS[picture] ? MAKERS[picture](scene->pen, scene->trace) : (Bars){0};
    /* The makers leave each bar's value in its share, since only now is the longest known. */
    double most = 1;
    for (size_t row = 0; row < bars.count; row++)
        most = fmax(most, fmax(bars.bars[row][0].share, bars.bars[row][1].share));
    for (size_t row = 0; row < bars.count; row++)
        for (size_t series = 0; series < BARS_SERIES; series++)
            bars.bars[row][series].share /= most;
    return bars;
}

Table bars_table(const Bars *bars)
{
    Table table = {0};
    TABLE_ROW(&table, bars->heading, bars->names[0], bars->names[1]);
    for (size_t row = 0; row < bars->count; row++)
        TABLE_ROW(&table, bars->labels[row], bars->bars[row][0].label, bars->bars[row][1].label);
    return table;
}
