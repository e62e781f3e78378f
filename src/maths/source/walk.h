/* A walk along a word, which tells after each prefix how the next letters share the words.
 * This is all that the method ever asks of a source. */
#ifndef RANKLAB_MATHS_SOURCE_WALK_H
#define RANKLAB_MATHS_SOURCE_WALK_H

#include "maths/source/source.h"

/* The paper's (9) for one letter: P = own/total and q = below/total. */
typedef struct {
    uint64_t own;   /* 0 for a letter that cannot come here */
    uint64_t below; /* the shares of the smaller letters */
    uint64_t total; /* d */
} Share;

struct Walk {
    const Source *source;
    const WalkRules *rules;
    Letter *letters; /* the prefix */
    size_t position; /* its length */
    size_t firsts;   /* how many of them are letter 0 */
    uint32_t *table; /* whatever else the rules keep */
};

struct WalkRules {
    uint64_t (*total)(const Walk *walk);
    Share (*share)(const Walk *walk, Letter letter);
    Letter (*find)(const Walk *walk, uint64_t point);
    /* These are NULL where `position` and `firsts` say it all. `take` and `put_back` see the
     * position of the letter itself. */
    void (*start)(Walk *walk);
    void (*take)(Walk *walk, Letter letter);
    void (*put_back)(Walk *walk, Letter letter);

    /* `find` and `take` in one pass, where that is quicker; or NULL. */
    Letter (*draw)(Walk *walk, uint64_t point);
};

/* Rules that several families share: words of two letters, and letters drawn from a bag. */
extern const WalkRules RULES_TWO_LETTERS, RULES_BAG;

/* Whether a share is a letter's copies left, over the letters left. */
static inline bool source_uses_up_letters(const Source *source)
{
    return source->family->rules == &RULES_TWO_LETTERS || source->family->rules == &RULES_BAG;
}

/* A `start` for rules whose table has an entry before each place, and one after the last. */
void walk_start_by_place(Walk *walk);

/* A `find` for rules where each letter has the share 1. */
Letter walk_find_digit(const Walk *walk, uint64_t point);

void walk_init(Walk *walk, const Source *source);
void walk_clear(Walk *walk);
void walk_rewind(Walk *walk);

/* Takes the last letter off the prefix. */
Letter walk_pop(Walk *walk);

static inline uint64_t walk_total(const Walk *walk)
{
    return walk->rules->total(walk);
}

static inline Share walk_share(const Walk *walk, Letter letter)
{
    return walk->rules->share(walk, letter);
}

/* The letter with below ≤ point < below + own. The point must be below the total. */
static inline Letter walk_find(const Walk *walk, uint64_t point)
{
    return walk->rules->find(walk, point);
}

/* For a letter that the rules have taken already. Counting without a branch is faster here. */
static inline void walk_append(Walk *walk, Letter letter)
{
    walk->firsts += letter == 0;
    walk->letters[walk->position++] = letter;
}

/* Adds a letter whose share is not 0. */
static inline void walk_push(Walk *walk, Letter letter)
{
    if (walk->rules->take)
        walk->rules->take(walk, letter);
    walk_append(walk, letter);
}

/* Adds the letter that walk_find gives. */
static inline void walk_draw(Walk *walk, uint64_t point)
{
    if (walk->rules->draw)
        walk_append(walk, walk->rules->draw(walk, point));
    else
        walk_push(walk, walk_find(walk, point));
}

/* Adds a letter and returns the share that it had. */
static inline Share walk_step(Walk *walk, Letter letter)
{
    const Share share = walk_share(walk, letter);
    walk_push(walk, letter);
    return share;
}

/* The share of one of two letters, where letter 0 has `first` of `total`. */
static inline Share share_of_two(Letter letter, uint64_t first, uint64_t total)
{
    const uint64_t below = first * letter;
    return (Share){letter ? total - first : first, below, total};
}

#endif
