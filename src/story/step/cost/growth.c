/* Why halving wins, and by how much on longer words. */
#include "story/step/ops.h"

static const char *say_gist(const Growth *growth)
{
    if (!growth_pays(growth))
        return "These numbers stay short, so fast multiplication has nothing to gain.";
    return "Two long factors can be multiplied far faster. A short one gains little.";
}

static Narration tell(Pen *pen, const Trace *trace, const Step *step)
{
    (void)step;
    const Growth *growth = trace_growth(trace);
    const char *title = "Here fast multiplication brings the brackets no gain", *reason = "";
    if (growth_pays(growth)) {
        title = "On longer words, the brackets win with fast multiplication";
        if (growth->family != trace->source.family)
            title = "On long binary words, the brackets win with fast multiplication";
        reason = "At school, every letter meets every other wherever the brackets stand, so both "
                 "orders cost about n². But Horner's second factor is always short, while the "
                 "brackets multiply long by long. ";
    }
    return (Narration){
        .title = title,
        .equation = "(3)",
        .meaning = say(pen, "%s%s %s", reason, say_gist(growth), say_growth(pen, trace)),
        .gist = say_gist(growth),
    };
}

static Slide tiles_in(Model model, Picture picture)
{
    if (model == MODEL_FAST)
        return (Slide){"Only squares can be multiplied fast", picture, NULL,
                       "Halving a square saves a quarter of it, again and again.\nA strip is too "
                       "thin for that."};
    return (Slide){"At school, any order fills the same triangle", picture, NULL,
                   "A join multiplies each digit on its left by each on its right.\nSo every pair "
                   "meets once, and both orders cost about n²."};
}

static Slides screens(Pen *pen, const Trace *trace, const Step *step, Model model)
{
    (void)pen;
    (void)step;
    const Growth *growth = trace_growth(trace);
    return (Slides){
        {tiles_in(model, PICTURE_TILES),
         tiles_in(model == MODEL_FAST ? MODEL_SCHOOLBOOK : MODEL_FAST, PICTURE_OTHER_TILES),
         {growth_pays(growth) ? "Metered on longer words, the gain keeps growing"
                              : "Here, fast multiplication gains nothing",
          PICTURE_GROWTH, NULL, say_gist(growth)}}};
}

static Slides show(Pen *pen, const Trace *trace, const Step *step)
{
    return screens(pen, trace, step, MODEL_SCHOOLBOOK);
}

const StepOps STEP_GROWTH_OPS = {
    .tell = tell,
    .show = show,
    .screens = screens,
    .algorithm = ALGORITHM_COST,
    .lines = {LINE_SCHOOL | LINE_FAST},
    .pictures = {PICTURE_GROWTH, PICTURE_TILES},
    .details = {PICTURE_OTHER_TILES},
};
