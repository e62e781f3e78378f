/* Which known name a mistyped one was meant to be. Offer each name, then ask. */
#ifndef RANKLAB_BASE_NEAREST_H
#define RANKLAB_BASE_NEAREST_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *typed;
    const char *best; /* NULL until a name is offered */
    size_t distance;  /* letters to add, drop, change or swap; case is ignored */
} Nearest;

void nearest_offer(Nearest *nearest, const char *name);

/* The place of the typed name among these, in any case; or `count`, with all of them offered. */
size_t nearest_find(Nearest *nearest, const char *const *names, size_t count);

/* True if a slip of the fingers explains the difference. */
bool nearest_is_close(const Nearest *nearest);

typedef struct {
    char text[64];
} Suggestion;

/* Ends a sentence: "; did you mean perm?", or "." if no name is at all like it. */
Suggestion nearest_suggestion(const Nearest *nearest);

#endif
