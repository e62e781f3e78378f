/* The order of the joins in both schemes: Horner's comb, and the brackets' tree. */
#ifndef RANKLAB_STORY_SCENE_ORDERS_H
#define RANKLAB_STORY_SCENE_ORDERS_H

#include "story/scene/scene.h"

enum { ORDERS_MOST_LETTERS = 16 };

/* Places are counted in letters from the left, and heights in joins from the letters up. */
typedef struct {
    double place;
    size_t height;
} Fork;

typedef struct {
    Fork left, right, top;
} Joint;

typedef struct {
    const char *letters[ORDERS_MOST_LETTERS];
    size_t count;
    Joint joints[SCHEME_COUNT][ORDERS_MOST_LETTERS - 1];
    const char *titles[SCHEME_COUNT];
    bool in_digits;       /* the schemes are the paper's (1) and (2), and worth writing out */
    const char *omission; /* it says that the word goes on; or NULL */
} Orders;

/* Of the first letters: `most` of them, which is a power of two. */
Orders orders_of(const Scene *scene, size_t most);

#endif
