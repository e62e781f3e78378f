#include "scene/count.h"

#include "base/memory.h"
#include "scene/tables.h"

#include <string.h>

enum { IN_PLAY_COLUMN = 2 };

Rows count_rows(const Scene *scene, size_t room)
{
    return scene_rows(scene, scene->trace->tree.letters, room);
}

Table count_table(const Scene *scene, Rows rows)
{
    Table table = table_of_count(scene->pen, scene->trace, rows.first, rows.first + rows.count);
    for (size_t row = 1; row <= rows.count; row++) {
        const State state = scene_state(scene, STEP_SKIP, rows.first + row - 1);
        const char **cells = table.cells + row * table.columns;
        if (state_is_current(state))
            table.current = row;
        for (size_t column = IN_PLAY_COLUMN; column < table.columns; column++)
            if (state == STATE_TO_COME)
                cells[column] = "";
            else if (state == STATE_HIDDEN && column > IN_PLAY_COLUMN)
                cells[column] = "?";
    }
    return table;
}

static size_t find_blocks(WordBlock *blocks, const Scene *scene)
{
    const Trace *trace = scene->trace;
    const size_t done = scene_done(scene), size = mpz_get_ui(trace->size);
    size_t count = 0;
    for (size_t i = 1; i <= done; i++) {
        const size_t skipped = mpz_get_ui(trace->cover[i].skipped);
        if (skipped > 0)
            blocks[count++] = (WordBlock){WORDS_SKIPPED,
                                          mpz_get_ui(trace->cover[i - 1].before),
                                          skipped,
                                          1,
                                          say(scene->pen, "%zu skipped at letter %zu", skipped, i),
                                          say(scene->pen, "%zu skipped", skipped)};
    }
    const size_t first = mpz_get_ui(trace->cover[done].before),
                 matching = mpz_get_ui(trace->cover[done].matching),
                 later = size - first - matching;
    const char *state = done == 0 ? "in play" : matching == 1 ? "stays" : "stay";
    const char *label =
        done == trace->tree.letters ? "the word" : say(scene->pen, "%zu %s", matching, state);
    blocks[count++] = (WordBlock){WORDS_IN_PLAY, first, matching, 1, label, label};
    label = say(scene->pen, "%zu later", later);
    if (later > 0)
        blocks[count++] = (WordBlock){WORDS_LATER, first + matching, later, 1, label, label};
    return count;
}

/* One more row each, in turn, while any block has words to show. */
static void share_rows(WordBlock *blocks, size_t count, size_t spare)
{
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < count && spare > 0; i++)
            if (blocks[i].rows < blocks[i].count) {
                blocks[i].rows++;
                spare--;
                grew = true;
            }
    }
}

WordBlocks count_dictionary(const Scene *scene, size_t room)
{
    WordBlocks dictionary = {0};
    if (!scene->trace->dictionary || scene->hidden)
        return dictionary;
    const size_t found = find_blocks(dictionary.blocks, scene);
    dictionary.count = min_size(found, room);
    memmove(dictionary.blocks, dictionary.blocks + found - dictionary.count,
            dictionary.count * sizeof(WordBlock));
    share_rows(dictionary.blocks, dictionary.count, room - dictionary.count);
    return dictionary;
}

bool word_block_rank(const WordBlock *block, size_t row, size_t *rank)
{
    *rank = block->first + (row > 0 && row + 1 == block->rows ? block->count - 1 : row);
    return block->rows == block->count || row + 2 != block->rows || row == 0;
}
