/* Writing where the shell's > would, but so that an old file stays until the new one is whole. */
#ifndef RANKLAB_BASE_OUTFILE_H
#define RANKLAB_BASE_OUTFILE_H

#include "base/error.h"

typedef struct {
    FILE *stream;
    char *path;
    char *draft; /* the file being written, beside `path`, which it will replace; or NULL */
    int old;     /* or else the old file, which the stream will be copied into; or −1 */
} Outfile;

bool outfile_open(Outfile *file, const char *path, Error *error);

/* Each of these closes the file. */
bool outfile_commit(Outfile *file, Error *error);
void outfile_abandon(Outfile *file);

bool outfile_save(const char *path, const Text *content, Error *error);

/* The end of a chain of links, which need not exist. It needs freeing. */
char *path_follow_links(const char *path);

/* What follows the last dot of a file's name, or "". */
const char *path_ending(const char *path);

#endif
