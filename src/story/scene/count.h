/* Count: Cover's sum as a table, and the dictionary in blocks. */
#ifndef RANKLAB_STORY_SCENE_COUNT_H
#define RANKLAB_STORY_SCENE_COUNT_H

#include "story/scene/line.h"
#include "story/scene/scene.h"
#include "story/scene/table.h"

enum { COUNT_SKIPPED_COLUMN = 3, DICTIONARY_MOST_BLOCKS = 80 };

typedef struct {
    Table table;          /* a number that is still to come is empty, and a hidden one is "?" */
    Table full;           /* the same rows with all their numbers, to be measured */
    const char *omission; /* it says which letters have no row; or NULL */
} CountScene;

typedef struct {
    size_t letters;
    size_t listed; /* all the words, or 0 if they are too many to list */
    const char *size, *order;
    const char *rule; /* how to find the shares; or NULL */
} CountFacts;

CountFacts count_facts(const Scene *scene);
const char *say_listed_word(const Scene *scene, size_t rank);

/* At most `room` rows. Where few letters of a long word skip anything, those get the rows. */
CountScene count_scene(const Scene *scene, size_t room);
void count_scene_clear(CountScene *count);

/* The whole dictionary to scale: the words skipped so far, those in play, and the rest. */
Line count_line(const Scene *scene);

typedef enum { WORDS_SKIPPED, WORDS_IN_PLAY, WORDS_LATER } WordsKind;

/* Neighbours in the dictionary, of which `rows` can be listed. */
typedef struct {
    WordsKind kind;
    size_t first, count, rows;
    const char *label, *short_label;
} WordBlock;

typedef struct {
    WordBlock blocks[DICTIONARY_MOST_BLOCKS];
    size_t count; /* 0 if the words are too many to list, or would give an answer away */
} WordBlocks;

WordBlocks count_dictionary(const Scene *scene, size_t room);

/* The same, but before the counting starts it tells what a rank is: the words before ours. */
WordBlocks count_listing(const Scene *scene, size_t room);
/* The rank on a row of a block. False for the row that stands for the words left out. */
bool word_block_rank(const WordBlock *block, size_t row, size_t *rank);

#endif
