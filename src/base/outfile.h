/* Writing a file so that the old one is replaced only once the new one is whole. */
#ifndef RANKLAB_BASE_OUTFILE_H
#define RANKLAB_BASE_OUTFILE_H

#include "base/error.h"

typedef struct {
    FILE *stream;
    char *path;
    char *draft; /* the file being written, beside `path`; NULL for a device or a pipe */
} Outfile;

bool outfile_open(Outfile *file, const char *path, Error *error);

/* Each of these closes the file. */
bool outfile_commit(Outfile *file, Error *error);
void outfile_abandon(Outfile *file);

bool outfile_save(const char *path, const Text *content, Error *error);

/* What follows the last dot of a file's name, or "". */
const char *path_ending(const char *path);

#endif
