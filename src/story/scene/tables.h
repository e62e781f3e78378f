/* The tables of a trace, for handouts, worksheets, diagrams and screens. */
#ifndef RANKLAB_STORY_SCENE_TABLES_H
#define RANKLAB_STORY_SCENE_TABLES_H

#include "story/phrases/phrases.h"
#include "story/scene/table.h"

/* Cover's sum for the letters from `first` up to `end`. */
Table table_of_count(Pen *pen, const Trace *trace, size_t first, size_t end);

/* One more row of it, for a run of `count` equal letters. */
void table_add_skips(Table *table, Pen *pen, const Trace *trace, size_t first, size_t count);
/* The nodes from `first` up to `end`. */
Table table_of_nodes(Pen *pen, const Trace *trace, size_t first, size_t end);

/* The bounds among the decoder's first `moments`. */
Table table_of_bounds(Pen *pen, const Trace *trace, size_t moments);

Table table_of_joins(Pen *pen, const Trace *trace, size_t joins);
Table table_of_totals(Pen *pen, const Trace *trace);

#endif
