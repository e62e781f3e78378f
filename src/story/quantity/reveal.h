/* The step that reveals a quantity at a letter, node or join. NULL if the trace has no such step.
 */
#ifndef RANKLAB_STORY_QUANTITY_REVEAL_H
#define RANKLAB_STORY_QUANTITY_REVEAL_H

#include "story/trace/trace.h"

typedef const Step *Reveal(const Trace *trace, size_t at);

Reveal at_its_skip, at_its_fill, at_the_top;
Reveal at_its_cut, at_its_zoom, with_its_last_letter, with_the_last_letter, once_it_stands;
Reveal at_its_join, at_the_last_join, after_the_totals;

#endif
