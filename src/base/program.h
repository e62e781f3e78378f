/* Running another program, such as Graphviz's dot. No shell is involved. */
#ifndef RANKLAB_BASE_PROGRAM_H
#define RANKLAB_BASE_PROGRAM_H

#include "base/error.h"

typedef struct {
    const char *title;    /* "Graphviz's dot" */
    const char *packages; /* what to install: "the package graphviz" */
} Program;

/* `arguments` starts with the command and ends with NULL. What it prints is added to `output`, and
 * if it succeeds, the lines of its standard error are added to `warnings`. Those two and `input`
 * may be NULL. */
bool program_run(const Program *program, const char *const *arguments, const Text *input,
                 Text *output, Text *warnings, Error *error);

#endif
