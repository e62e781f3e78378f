/* A text file line by line, however it was saved: UTF-8, UTF-16, UTF-32 or Windows-1252, with or
 * without a byte-order mark, with LF, CRLF or CR. Lines are read as they arrive. */
#ifndef RANKLAB_INPUT_LINES_H
#define RANKLAB_INPUT_LINES_H

#include "base/error.h"
#include "input/encoding.h"

enum { LINES_MOST_BYTES = 1 << 28, LINES_BUFFER = 1 << 16 };

typedef struct {
    const char *name;
    size_t number; /* of the line just read, from 1 */
    Text line;     /* in UTF-8 */
    bool failed;
    bool is_output;     /* see lines_open_in_place */
    size_t guessed;     /* the first line that was not UTF-8, or 0 */
    FILE *replies;      /* if set, flushed before waiting, for a program that awaits each answer */
    int *reply_failure; /* gets the errno value if that fails */

    int descriptor; /* −1 once nothing more can come */
    char *buffer;
    size_t start, end;
    Encoding encoding; /* its unit is 0 until it is known */
    bool after_return;
    Text unread;
    size_t unread_start;
} Lines;

/* The path "-" is standard input. A file among those of base/outputs.h is refused. */
bool lines_open(Lines *lines, const char *path, Error *error);
/* For the one input that its answers may replace, line for line. */
bool lines_open_in_place(Lines *lines, const char *path, Error *error);
void lines_from_text(Lines *lines, const char *name, const char *text);
void lines_close(Lines *lines);

/* False at the end, and on a failure, which sets `failed` and the error. */
bool lines_next(Lines *lines, Error *error);

/* Has the last lines read again. Each must end with its \n. */
void lines_put_back(Lines *lines, const Text *taken);

/* Adds a note as a line, if any line so far was taken as Windows-1252. */
void lines_note_guess(Text *warnings, const Lines *lines);

#endif
