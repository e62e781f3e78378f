/* What any step says, shows and asks, whatever its kind. */
#ifndef RANKLAB_STORY_STEP_STEP_H
#define RANKLAB_STORY_STEP_STEP_H

#include "story/step/ops.h"

Narration narrate(Pen *pen, const Trace *trace, const Step *step);
Slides step_slides(Pen *pen, const Trace *trace, const Step *step);
/* There is at least one. How many depends on neither the pen nor the model. */
Slides step_screens(Pen *pen, const Trace *trace, const Step *step, Model model);
/* The first equation that it cites, as "(12)"; or its theorem; or "". */
const char *say_place_in_paper(Pen *pen, const Trace *trace, const Step *step);
size_t step_variant(const Trace *trace, const Step *step);
Algorithm step_algorithm(const Trace *trace, const Step *step);
void step_add_fields(Text *out, const Trace *trace, const Step *step);

/* Its kind is QUANTITY_KINDS for a step with nothing to ask. */
Quantity step_question(const Trace *trace, const Step *step, bool every_step);

/* The step's own picture comes first; that is PICTURE_NONE if it has none. */
PictureList step_pictures(const Trace *trace, const Step *step);
bool step_has_picture(const Trace *trace, const Step *step, Picture picture);

/* The view that has a picture; `usual`, if it is among several that do. */
View picture_view(Picture picture, View usual);

/* The step of a view that shows a picture best: mostly the last that has it. NULL if none has. */
const Step *picture_step(const Trace *trace, View view, Picture picture);

#endif
