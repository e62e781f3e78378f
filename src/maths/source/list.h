/* list:FILE, any set of words of one length. The reader fills in the List. */
#ifndef RANKLAB_MATHS_SOURCE_LIST_H
#define RANKLAB_MATHS_SOURCE_LIST_H

#include "maths/source/source.h"

typedef struct {
    const Letter *letters;
    size_t length;
    char *spelling; /* as in the file */
    size_t line;
} ListRow;

typedef struct {
    Word letters;  /* of all the rows */
    ListRow *rows; /* sorted, and without repeats */
    size_t count, capacity;
} List;

static inline List *list_of(const Source *source)
{
    return source->own;
}

#endif
