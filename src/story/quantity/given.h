/* What a heading or a view shows from its first step on, and so may give an answer away. */
#ifndef RANKLAB_STORY_QUANTITY_GIVEN_H
#define RANKLAB_STORY_QUANTITY_GIVEN_H

typedef enum {
    GIVEN_WORD = 1 << 0,
    GIVEN_RANK = 1 << 1,
    GIVEN_SIZE = 1 << 2,
    GIVEN_SOURCE = 1 << 3,
    GIVEN_SHAPE = 1 << 4,      /* of the tree */
    GIVEN_DICTIONARY = 1 << 5, /* the words beside their ranks */
    GIVEN_SHARES = 1 << 6,     /* of each letter */
    GIVEN_NODES = 1 << 7,      /* ρ and λ of whole blocks */
    GIVEN_DECODER = 1 << 8,    /* its point, and the bits that it keeps */
    GIVEN_COSTS = 1 << 9,      /* the operands of each join */
    GIVEN_ALL = (1 << 10) - 1,
} Given;

#endif
