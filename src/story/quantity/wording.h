/* How each quantity is asked for: the words, the hint and the working. */
#ifndef RANKLAB_STORY_QUANTITY_WORDING_H
#define RANKLAB_STORY_QUANTITY_WORDING_H

#include "story/quantity/quantity.h"

typedef Wording Asker(Pen *pen, const Trace *trace, Quantity quantity);

Asker ask_count, ask_node, ask_value, ask_rank, ask_code, ask_product, ask_horner_bits;
Asker ask_h, ask_point, ask_zoom, ask_bound, ask_letter, ask_borrow, ask_borrowed;

#endif
