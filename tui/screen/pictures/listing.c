/* The dictionary of a small source, in blocks: those skipped so far, the one in play, the rest. */
#include "story/scene/count.h"
#include "story/scene/telling.h"
#include "tui/screen/pictures/blocks.h"
#include "tui/screen/pictures/pictures.h"

enum { RANKS_END = 6, GAP = 3, LEAST_OPENING_ROWS = 7 };

static const char *bracket_of(const WordBlock *block, size_t row)
{
    if (!*block->label)
        return "";
    if (block->rows == 1)
        return "◀";
    if (row == 0)
        return "┐";
    return row + 1 == block->rows ? "┘" : "│";
}

static void draw_block(Area area, const Scene *scene, const WordBlock *block, int y, int bracket)
{
    static const Colour INKS[] = {[WORDS_SKIPPED] = COLOUR_LAMBDA,
                                  [WORDS_IN_PLAY] = COLOUR_RHO,
                                  [WORDS_LATER] = COLOUR_QUIET};
    const Style style = {.ink = INKS[block->kind], .bold = block->kind == WORDS_IN_PLAY};
    for (size_t row = 0, rank; row < block->rows; row++) {
        const int line = y + (int)row;
        const bool listed = word_block_rank(block, row, &rank);
        if (block->kind == WORDS_IN_PLAY && block->count == 1)
            blocks_mark_row(area, line);
        if (listed)
            area_print_before(area, RANKS_END, line, STYLE_QUIET, say(scene->pen, "%zu", rank));
        area_print(area, RANKS_END + GAP, line, style, listed ? say_listed_word(scene, rank) : "…");
        area_print(area, bracket, line, style, bracket_of(block, row));
    }
    const bool fits = bracket + 2 + area_measure(area, block->label) <= area.width;
    area_print(area, bracket + 2, y + (int)(block->rows - 1) / 2, style,
               fits ? block->label : block->short_label);
}

const char *cells_draw_listing(Area area, const Scene *scene)
{
    /* The opening screen should be taken in at a glance. */
    const int room = scene_opens_program(scene) ? max_int(area.height * 2 / 3, LEAST_OPENING_ROWS)
                                                : area.height - 1;
    const WordBlocks listing = count_listing(scene, (size_t)max_int(room, 1));
    int words = 0, labels = 0, rows = 1;
    for (const WordBlock *block = listing.blocks; block < listing.blocks + listing.count; block++) {
        for (size_t row = 0, rank; row < block->rows; row++)
            if (word_block_rank(block, row, &rank))
                words = max_int(words, area_measure(area, say_listed_word(scene, rank)));
        labels = max_int(labels, area_measure(area, block->label));
        rows += (int)block->rows;
    }
    const int bracket = RANKS_END + GAP + max_int(words, GAP) + 2;
    area = area_middle(area, bracket + 2 + labels + 1, rows);
    area_print_before(area, RANKS_END, 0, STYLE_QUIET, "rank");
    area_print(area, RANKS_END + GAP, 0, STYLE_QUIET, "word");
    for (size_t i = 0, y = 1; i < listing.count; y += listing.blocks[i++].rows)
        draw_block(area, scene, &listing.blocks[i], (int)y, bracket);
    return NULL;
}
