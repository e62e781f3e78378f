/* Count: Cover's sum as a table, and the dictionary in blocks. */
#ifndef RANKLAB_SCENE_COUNT_H
#define RANKLAB_SCENE_COUNT_H

#include "scene/scene.h"
#include "scene/table.h"

enum { COUNT_SKIPPED_COLUMN = 3, DICTIONARY_MOST_BLOCKS = 80 };

/* The letters that get a row, where there is room for `room` rows. */
Rows count_rows(const Scene *scene, size_t room);

/* A number that is still to come is empty, and a hidden one is "?". */
Table count_table(const Scene *scene, Rows rows);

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

/* The rank on a row of a block. False for the row that stands for the words left out. */
bool word_block_rank(const WordBlock *block, size_t row, size_t *rank);

#endif
