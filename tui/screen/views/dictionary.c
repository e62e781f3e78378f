/* The dictionary of a small source, in blocks: those skipped so far, the one in play, the rest. */
#include "base/memory.h"
#include "tui/screen/views/view.h"

enum { MOST_BLOCKS = 80, RANK_WIDTH = 4, LABEL_WIDTH = 15 };

typedef struct {
    size_t first, count, rows;
    const char *label, *short_label;
    Style style;
} WordBlock;

static size_t find_blocks(WordBlock *blocks, const Scene *scene)
{
    const Trace *trace = scene->trace;
    const size_t done = scene_done(scene), size = mpz_get_ui(trace->size);
    size_t count = 0;
    for (size_t i = 1; i <= done; i++) {
        const size_t skipped = mpz_get_ui(trace->cover[i].skipped);
        if (skipped > 0)
            blocks[count++] = (WordBlock){mpz_get_ui(trace->cover[i - 1].before),
                                          skipped,
                                          1,
                                          say(scene->pen, "%zu skipped at letter %zu", skipped, i),
                                          say(scene->pen, "%zu skipped", skipped),
                                          STYLE_LAMBDA};
    }
    const size_t first = mpz_get_ui(trace->cover[done].before),
                 matching = mpz_get_ui(trace->cover[done].matching);
    const char *state = done == 0 ? "in play" : matching == 1 ? "stays" : "stay";
    const char *label =
        done == trace->tree.letters ? "the word" : say(scene->pen, "%zu %s", matching, state);
    blocks[count++] = (WordBlock){first, matching, 1, label, label, STYLE_BOLD};
    label = say(scene->pen, "%zu later", size - first - matching);
    if (first + matching < size)
        blocks[count++] =
            (WordBlock){first + matching, size - first - matching, 1, label, label, STYLE_DIM};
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

static void draw_block(Area area, const Scene *scene, const WordBlock *block, int y, int bracket)
{
    for (size_t row = 0; row < block->rows; row++) {
        const bool last = row + 1 == block->rows && row > 0;
        const size_t rank = block->first + (last ? block->count - 1 : row);
        const int line = y + (int)row;
        if (block->rows < block->count && row + 2 == block->rows && row > 0) {
            area_print(area, RANK_WIDTH + 1, line, STYLE_DIM, "…");
        } else {
            area_print_before(area, RANK_WIDTH, line, STYLE_DIM, say(scene->pen, "%zu", rank));
            area_print(area, RANK_WIDTH + 1, line, block->style,
                       say_other_word(scene->pen, scene->trace, &scene->trace->dictionary[rank]));
        }
        area_print(area, bracket, line, block->style,
                   block->count == 1 ? "◀"
                   : row == 0        ? "┐"
                   : last            ? "┘"
                                     : "│");
    }
    const bool fits = bracket + 2 + area_measure(area, block->label) <= area.width;
    area_print(area, bracket + 2, y + (int)(block->rows - 1) / 2, block->style,
               fits ? block->label : block->short_label);
}

bool dictionary_draw(Area area, const Scene *scene)
{
    const Trace *trace = scene->trace;
    int widest = 0;
    for (size_t rank = 0; rank < mpz_get_ui(trace->size); rank++)
        widest = max_int(widest, area_measure(area, say_other_word(scene->pen, trace,
                                                                   &trace->dictionary[rank])));
    const int bracket = RANK_WIDTH + 2 + widest;
    if (bracket + LABEL_WIDTH > area.width)
        return false;

    WordBlock all[MOST_BLOCKS];
    const size_t found = find_blocks(all, scene), room = (size_t)area.height - 1,
                 count = min_size(found, room);
    WordBlock *blocks = all + found - count;
    share_rows(blocks, count, room - count);
    area_print(area, 0, 0, STYLE_DIM, "rank dictionary");
    for (size_t i = 0, y = 1; i < count; y += blocks[i++].rows)
        draw_block(area, scene, &blocks[i], (int)y, bracket);
    return true;
}
