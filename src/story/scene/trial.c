#include "story/scene/trial.h"

#include "story/phrases/phrases.h"

static const char *say_word_of(const Scene *scene, const Word *letters)
{
    return say_letters(scene->pen, scene->trace, letters->letters, letters->length);
}

static void take_overshoot(Trial *trial, const Scene *scene, const Visit *visit)
{
    trial->box = say_word_of(scene, &visit->late_letters);
    trial->outcome = scene->step->kind == STEP_BORROW ? TRIAL_BORROWS : TRIAL_ASTRAY;
    if (visit->borrowed_letters.length > 0)
        trial->before = say_word_of(scene, &visit->borrowed_letters);
}

static void take_zoom(Trial *trial, const Scene *scene, const Span *left)
{
    const Trace *trace = scene->trace;
    Word found = {0};
    decoding_letters_at(&found, &trace->decoding, &trace->tree, step_done(scene->step));
    trial->box = say_letters(scene->pen, trace, found.letters + left->first, left->count);
    word_clear(&found);
    const bool inside = mpz_sgn(trace->decoding.visits[scene->step->at].given.low.p) >= 0;
    trial->outcome = inside ? TRIAL_ENDS : TRIAL_GOES_ON;
}

Trial trial_of(const Scene *scene)
{
    const Trace *trace = scene->trace;
    Pen *pen = scene->pen;
    const size_t parent = trace->tree.spans[scene->step->at].parent;
    const size_t left = trace->tree.spans[parent].left;
    const Visit *visit = &trace->decoding.visits[left];
    const bool overshot = step_is_overshoot(scene->step);
    const Node *box = overshot ? &visit->late : &visit->settled;
    const char *start = say_fraction_ends(pen, box->b, box->d);
    Trial trial = {.before = "the box before",
                   .start = pen_shortened(pen, start) ? "λ_L" : say(pen, "λ_L = %s", start),
                   .short_bits = say_size(pen, trace->decoding.h, "bit"),
                   .long_bits = say_size(pen, trace_bits(trace, parent), "bit")};
    if (overshot)
        take_overshoot(&trial, scene, visit);
    else
        take_zoom(&trial, scene, &trace->tree.spans[left]);
    return trial;
}
