/* A word as its family keeps it, as the method sees it, and as people write it. These differ most
 * for a set, whose Word holds the members, ascending from 0; see SetStyle. */
#ifndef RANKLAB_MATHS_SOURCE_SPELLING_H
#define RANKLAB_MATHS_SOURCE_SPELLING_H

#include "maths/source/source.h"

/* Which of the letters 0 and 1 means "in". */
static inline Letter set_letter_in(const Source *source)
{
    return source->family->set->backwards ? 1 : 0;
}

/* From a Word to the source->length letters that the method sees, and back. */
void source_spell(Word *letters, const Source *source, const Word *word);
void source_gather(Word *word, const Source *source, const Letter *letters);

void source_write_word(Text *out, const Source *source, const Word *word);

/* Writes letters as the method sees them: i and o for a set. */
void source_write_letters(Text *out, const Source *source, const Letter *letters, size_t count);

#endif
