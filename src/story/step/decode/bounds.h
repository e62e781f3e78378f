/* A step down the decoder's tree is told in bounds.c, and shown in bounds_slides.c and
 * bounds_screens.c. This is what the three share. */
#ifndef RANKLAB_STORY_STEP_DECODE_BOUNDS_H
#define RANKLAB_STORY_STEP_DECODE_BOUNDS_H

#include "story/step/ops.h"

Narration bounds_tell(Pen *pen, const Trace *trace, const Step *step);
Slides bounds_slides(Pen *pen, const Trace *trace, const Step *step);
Slides bounds_screens(Pen *pen, const Trace *trace, const Step *step, Model model);

/* Whether the parent of right child `id` has a letter on trial to check, and lets it stand. */
bool bounds_pass_trial(const Trace *trace, size_t id);
/* Whether that check also ends the trial. */
bool bounds_end_trial(const Trace *trace, size_t id);

/* "4 letters get 4·6 = 24 bits". */
const char *say_bits_needed(Pen *pen, const Trace *trace, size_t id);
/* One of a node's own bounds, in its ink. */
const char *say_kept(Pen *pen, const Trace *trace, size_t id, bool upper);
/* What the node was given to cut. */
const char *say_given(Pen *pen, const Trace *trace, size_t id, bool upper);
/* " ≈ λ⁻ + 3·10⁻⁵⁸" where both bounds would read the same; otherwise "". */
const char *say_if_alike(Pen *pen, const Trace *trace, size_t id);

#endif
