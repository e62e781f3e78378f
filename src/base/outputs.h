/* The files that this process will write. They are named before anything is read or written, so
 * that none can be an input or another output, under any spelling or link. */
#ifndef RANKLAB_BASE_OUTPUTS_H
#define RANKLAB_BASE_OUTPUTS_H

#include "base/error.h"

/* False if it is one that was named before. The file need not exist. */
bool outputs_add(const char *path, Error *error);

/* Whether a path, or an open file, is one of them. */
bool outputs_name(const char *path);
bool outputs_include(int descriptor);

#endif
