/* The method as a short list of rules, for a page that must stand alone. */
#ifndef RANKLAB_STORY_PHRASES_RULES_H
#define RANKLAB_STORY_PHRASES_RULES_H

#include "markup/pen.h"
#include "story/trace/trace.h"

enum { RULES_MOST = 7 };

typedef struct {
    const char *items[RULES_MOST + 1]; /* marked text, ended by NULL */
} RuleList;

RuleList rules_of_encoding(Pen *pen, const Trace *trace);
RuleList rules_of_decoding(Pen *pen, const Trace *trace);

#define PAPER_CITED                                              \
    "B. Ya. Ryabko, Fast enumeration of combinatorial objects, " \
    "Discrete Mathematics and Applications 8(2), 163–182 (1998)"

/* The paper, and where ranklab departs from it. */
const char *say_citation(Pen *pen, const Trace *trace);

#endif
