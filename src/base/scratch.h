/* A temporary folder for another program's files. While it exists, a signal that would end the
 * process waits, so that the folder is never left behind. program_run stops its program for it. */
#ifndef RANKLAB_BASE_SCRATCH_H
#define RANKLAB_BASE_SCRATCH_H

#include "base/error.h"

#include <signal.h>

typedef struct {
    Text folder;
    sigset_t blocked_before;
} Scratch;

/* It needs closing either way. */
bool scratch_open(Scratch *scratch, Error *error);
void scratch_close(Scratch *scratch);

bool scratch_write(const char *path, const Text *content, Error *error);
bool scratch_read(Text *content, const char *path, Error *error);

#endif
