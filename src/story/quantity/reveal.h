/* The step that reveals a quantity at a letter, node or join. NULL if the trace has no such step.
 */
#ifndef RANKLAB_STORY_QUANTITY_REVEAL_H
#define RANKLAB_STORY_QUANTITY_REVEAL_H

#include "story/trace/trace.h"

typedef const Step *Reveal(const Trace *trace, size_t at);

/* Each is named to finish the sentence "the value is first seen …", as in quantities.def. */

/* In Count, where its letter skips words or its column is filled; and at the end of Encode. */
Reveal at_its_skip, at_its_fill, at_the_top;
/* In Decode. A block stands once its parent can no longer take it back. */
Reveal at_its_cut, at_its_zoom, with_its_last_letter, with_the_last_letter, once_it_stands;
/* In Cost. */
Reveal at_its_join, at_the_last_join, after_the_totals;

#endif
