/* Words that are sets. A Word holds the members, ascending from 0; see SetStyle. */
#ifndef RANKLAB_SOURCE_SET_H
#define RANKLAB_SOURCE_SET_H

#include "source/source.h"

static inline Letter set_letter_in(const Source *source)
{
    return source->family->set->backwards;
}

/* From members to the in/out word, and back. */
void set_spell(Word *letters, const Source *source, const Word *members);
void set_gather(Word *members, const Source *source, const Letter *letters);

/* As the family writes it: its members, or the parts between its cuts. */
void set_write(Text *out, const Source *source, const Word *members);

#endif
