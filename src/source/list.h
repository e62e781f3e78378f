/* list:FILE, any set of words of one length. The reader supplies the sorted rows. */
#ifndef RANKLAB_SOURCE_LIST_H
#define RANKLAB_SOURCE_LIST_H

#include "source/source.h"

/* The row with these letters, or NULL. */
const ListRow *list_find(const Source *source, const Letter *letters);

#endif
