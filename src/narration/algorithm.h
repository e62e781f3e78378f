/* Each view's algorithm in a few short lines, and the lines that a step carries out. */
#ifndef RANKLAB_NARRATION_ALGORITHM_H
#define RANKLAB_NARRATION_ALGORITHM_H

#include "trace/trace.h"

enum { ALGORITHM_MOST_LINES = 7 };

typedef struct {
    const char *text;     /* marked; two spaces indent it */
    const char *equation; /* the paper's, or NULL */
    bool current;
} AlgorithmLine;

typedef struct {
    const char *name;
    AlgorithmLine lines[ALGORITHM_MOST_LINES];
    size_t count;
} Algorithm;

Algorithm algorithm_at(const Trace *trace, const Step *step);

#endif
