#include "story/scene/count.h"

#include "base/integer.h"
#include "base/memory.h"
#include "story/scene/tables.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A word is sparse if it has this many letters for each run that skips words. */
enum { IN_PLAY_COLUMN = 2, SPARSE = 5 };

static bool skips(const Trace *trace, size_t at)
{
    return mpz_sgn(trace->cover[at + 1].skipped) != 0;
}

static bool continues_run(const Trace *trace, size_t at)
{
    return at > 0 && skips(trace, at - 1) &&
           trace->letters.letters[at] == trace->letters.letters[at - 1];
}

static bool is_sparse(const Trace *trace, size_t room)
{
    size_t runs = 0;
    for (size_t at = 0; at < trace->tree.letters; at++)
        if (skips(trace, at) && !continues_run(trace, at))
            runs++;
    return trace->tree.letters > room && runs > 0 && SPARSE * runs <= trace->tree.letters;
}

/* The letters of each row. In a sparse word a run of one letter shares a row, but for the current
 * letter, and a letter that skips nothing has none. */
static size_t find_runs(Rows *runs, size_t *focus, const Scene *scene, bool sparse)
{
    size_t count = 0;
    for (size_t at = 0; at < scene->trace->tree.letters; at++) {
        const State state = scene_state(scene, STEP_SKIP, at);
        if (sparse && !skips(scene->trace, at) && !state_is_current(state))
            continue;
        if (sparse && continues_run(scene->trace, at) &&
            state == scene_state(scene, STEP_SKIP, at - 1))
            runs[count - 1].count++;
        else
            runs[count++] = (Rows){at, 1};
        if (state != STATE_TO_COME)
            *focus = count - 1;
    }
    return count;
}

static void hide_cells(Table *table, State state)
{
    const char **cells = table->cells + table->count - table->columns;
    if (state_is_current(state))
        table->current = table_rows(table) - 1;
    for (size_t column = IN_PLAY_COLUMN; column < table->columns; column++)
        if (state == STATE_TO_COME)
            cells[column] = "";
        else if (state == STATE_HIDDEN && column > IN_PLAY_COLUMN)
            cells[column] = "?";
}

CountFacts count_facts(const Scene *scene)
{
    const Trace *trace = scene->trace;
    return (CountFacts){
        .letters = trace->tree.letters,
        .listed = trace->dictionary ? mpz_get_ui(trace->size) : 0,
        .size = say_number(scene->pen, trace->size),
        .order = say_alphabet(scene->pen, trace),
        .rule = scene->hidden ? NULL : trace->source.family->share_rule,
    };
}

const char *say_listed_word(const Scene *scene, size_t rank)
{
    return say_other_word(scene->pen, scene->trace, &scene->trace->dictionary[rank]);
}

CountScene count_scene(const Scene *scene, size_t room)
{
    const Trace *trace = scene->trace;
    const bool sparse = is_sparse(trace, room);
    Rows *runs = memory_new(trace->tree.letters, sizeof *runs);
    size_t focus = 0;
    const size_t all = find_runs(runs, &focus, scene, sparse);
    const Rows rows = rows_around(focus, all, room);
    CountScene count = {table_of_count(scene->pen, trace, 0, 0),
                        table_of_count(scene->pen, trace, 0, 0), NULL};
    for (const Rows *run = runs + rows.first; run < runs + rows.first + rows.count; run++) {
        table_add_skips(&count.table, scene->pen, trace, run->first, run->count);
        table_add_skips(&count.full, scene->pen, trace, run->first, run->count);
        hide_cells(&count.table, scene_state(scene, STEP_SKIP, run->first));
    }
    if (sparse && rows.count < all)
        count.omission = "some of the letters that skip words are shown";
    else if (sparse)
        count.omission = "letters that skip nothing are left out";
    else if (rows.count < all)
        count.omission = say_rows(scene->pen, "letters", rows, all);
    free(runs);
    return count;
}

void count_scene_clear(CountScene *count)
{
    table_clear(&count->table);
    table_clear(&count->full);
}

Line count_line(const Scene *scene)
{
    const Trace *trace = scene->trace;
    const CoverRow *row = &trace->cover[scene_done(scene)];
    const double start = integer_ratio(row->before, trace->size, 0);
    const double end = fmin(start + integer_ratio(row->matching, trace->size, 0), 1);
    const char *size = scene->secrets & GIVEN_SIZE ? "" : say_number(scene->pen, trace->size);
    Line line = {.end_label = size};
    if (mpz_sgn(row->before) > 0)
        line.segments[line.count++] = (Segment){0, start, "skipped", "0", false};
    line.segments[line.count++] =
        (Segment){start, end, "in play", say_number(scene->pen, row->before), true};
    if (end < LINE_NEARLY_ONE)
        line.segments[line.count++] = (Segment){end, 1, "later", "", false};
    return line;
}

/* It starts with one row. */
static WordBlock *add_block(WordBlocks *list, WordsKind kind, Rows words, const char *label)
{
    WordBlock *block = &list->blocks[list->count++];
    *block = (WordBlock){kind, words.first, words.count, 1, label, label};
    return block;
}

static const char *say_in_play(const Scene *scene, size_t words)
{
    if (scene_done(scene) == scene->trace->tree.letters)
        return "the word";
    if (scene_done(scene) == 0)
        return say(scene->pen, "%zu in play", words);
    return words == 1 ? "1 stays" : say(scene->pen, "%zu stay", words);
}

static void find_blocks(WordBlocks *list, const Scene *scene)
{
    const CoverRow *cover = scene->trace->cover;
    Pen *pen = scene->pen;
    const size_t done = scene_done(scene);
    for (size_t i = 1; i <= done; i++) {
        const Rows skipped = {mpz_get_ui(cover[i - 1].before), mpz_get_ui(cover[i].skipped)};
        if (skipped.count == 0)
            continue;
        WordBlock *block =
            add_block(list, WORDS_SKIPPED, skipped, say(pen, "%zu skipped", skipped.count));
        block->label = say(pen, "%s at letter %zu", block->short_label, i);
    }
    const Rows in_play = {mpz_get_ui(cover[done].before), mpz_get_ui(cover[done].matching)};
    add_block(list, WORDS_IN_PLAY, in_play, say_in_play(scene, in_play.count));
    const size_t end = in_play.first + in_play.count, later = mpz_get_ui(scene->trace->size) - end;
    if (later > 0)
        add_block(list, WORDS_LATER, (Rows){end, later}, say(pen, "%zu later", later));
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
    find_blocks(&dictionary, scene);
    const size_t dropped = dictionary.count - min_size(dictionary.count, room); /* the earliest */
    dictionary.count -= dropped;
    memmove(dictionary.blocks, dictionary.blocks + dropped, dictionary.count * sizeof(WordBlock));
    share_rows(dictionary.blocks, dictionary.count, room - dictionary.count);
    return dictionary;
}

WordBlocks count_listing(const Scene *scene, size_t room)
{
    const Trace *trace = scene->trace;
    if (scene->step->stage != STAGE_OPENING || !trace->dictionary || scene->hidden)
        return count_dictionary(scene, room);
    const size_t rank = mpz_get_ui(trace->rank), later = mpz_get_ui(trace->size) - rank - 1;
    const char *before = say(scene->pen, "%s before it", say_size(scene->pen, rank, "word"));
    WordBlocks listing = {0};
    if (rank > 0)
        add_block(&listing, WORDS_SKIPPED, (Rows){0, rank}, before);
    add_block(&listing, WORDS_IN_PLAY, (Rows){rank, 1},
              say(scene->pen, "our word: rank %zu", rank));
    if (later > 0)
        add_block(&listing, WORDS_LATER, (Rows){rank + 1, later}, "");
    share_rows(listing.blocks, listing.count, max_size(room, listing.count) - listing.count);
    return listing;
}

/* A block with too few rows lists its first words, then a gap, and then its last word. */
bool word_block_rank(const WordBlock *block, size_t row, size_t *rank)
{
    const bool is_last = row > 0 && row + 1 == block->rows;
    const bool is_gap = row > 0 && row + 2 == block->rows && block->rows != block->count;
    *rank = block->first + (is_last ? block->count - 1 : row);
    return !is_gap;
}
