/* What a kind of step says, shows and asks. Each kind's file fills in one StepOps, and has a row in
 * trace/steps.def. */
#ifndef RANKLAB_STORY_STEP_OPS_H
#define RANKLAB_STORY_STEP_OPS_H

#include "base/integer.h"
#include "story/phrases/algorithm.h"
#include "story/phrases/narration.h"
#include "story/quantity/quantity.h"
#include "story/step/json.h"
#include "story/step/slide.h"

enum { STEP_VARIANTS = 3 };

typedef struct {
    const Trace *trace;
    size_t at;
    bool every_step; /* the quiz goes step by step, and does not pick a few */
} Asking;

/* Only `tell` and `algorithm` are needed. */
typedef struct {
    Narration (*tell)(Pen *pen, const Trace *trace, const Step *step);
    /* Without this, its one slide has the title, first formula and gist of what it tells. */
    Slides (*show)(Pen *pen, const Trace *trace, const Step *step);
    /* What the terminal shows, a key press for each. Without this, it shows the slides. */
    Slides (*screens)(Pen *pen, const Trace *trace, const Step *step, Model model);
    /* Steps of one variant do the same thing, so a handout explains only the first. */
    size_t (*variant)(const Trace *trace, size_t at);
    const char *place; /* in the paper, for a step that cites no equation: "theorem1" */
    AlgorithmName algorithm;
    unsigned lines[STEP_VARIANTS];   /* of the algorithm, that each variant carries out */
    Picture pictures[MOST_PICTURES]; /* its own comes first; the ways are for own sets only */
    Picture details[MOST_PICTURES];  /* parts of those, for a slide or for whoever names them */
    Quantity (*question)(Asking asking);
    void (*add_fields)(Text *out, const Trace *trace, size_t at); /* of JSON */
} StepOps;

#define STEP(kind, ...) extern const StepOps kind##_OPS;
#include "story/trace/steps.def"
#undef STEP

static inline size_t leaf_or_join(const Trace *trace, size_t id)
{
    return id >= trace->tree.letters;
}

/* Nobody should have to type, or work out, a number of more bits than this. */
enum { QUESTION_MOST_BITS = 40 };

/* A sentence counts words only as long as the count can be read at a glance. */
static inline bool is_countable(const mpz_t words)
{
    return mpz_cmp_ui(words, 10000000) < 0;
}

static inline bool is_short(const mpz_t number)
{
    return integer_bits(number) <= QUESTION_MOST_BITS;
}

#endif
