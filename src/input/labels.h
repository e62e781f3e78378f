/* Whether the lines of a word list have more than words: numbering, bullets, or other columns. */
#ifndef RANKLAB_INPUT_LABELS_H
#define RANKLAB_INPUT_LABELS_H

#include "base/error.h"

/* Zero it before the first line. */
typedef struct {
    size_t lines, labelled;
    size_t last_number; /* in the first cell */
    Brief example;
    size_t columns; /* of the example; 0 where --fields cannot part its label from its word */
} Labels;

void labels_observe(Labels *labels, const char *line);

/* Adds a note as a line, if all lines but a header have a label. */
void labels_add_note(Text *warnings, const Labels *labels, const char *file);

#endif
