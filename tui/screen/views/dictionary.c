/* The dictionary of a small source, in blocks: those skipped so far, the one in play, the rest. */
#include "scene/count.h"
#include "tui/screen/views/view.h"

enum { RANK_WIDTH = 4 };

static void draw_block(Area area, const Scene *scene, const WordBlock *block, int y, int bracket)
{
    static const Style STYLES[] = {[WORDS_SKIPPED] = ((Style){.ink = COLOUR_LAMBDA}),
                                   [WORDS_IN_PLAY] = STYLE_BOLD,
                                   [WORDS_LATER] = STYLE_QUIET};
    const Style style = STYLES[block->kind];
    for (size_t row = 0, rank; row < block->rows; row++) {
        const int line = y + (int)row;
        if (word_block_rank(block, row, &rank)) {
            area_print_before(area, RANK_WIDTH, line, STYLE_QUIET, say(scene->pen, "%zu", rank));
            area_print(area, RANK_WIDTH + 1, line, style, say_listed_word(scene, rank));
        } else {
            area_print(area, RANK_WIDTH + 1, line, STYLE_QUIET, "…");
        }
        area_print(area, bracket, line, style,
                   block->count == 1        ? "◀"
                   : row == 0               ? "┐"
                   : row + 1 == block->rows ? "┘"
                                            : "│");
    }
    const bool fits = bracket + 2 + area_measure(area, block->label) <= area.width;
    area_print(area, bracket + 2, y + (int)(block->rows - 1) / 2, style,
               fits ? block->label : block->short_label);
}

void dictionary_draw(Area area, const Scene *scene)
{
    const CountFacts facts = count_facts(scene);
    const WordBlocks dictionary = count_dictionary(scene, (size_t)area.height - 1);
    if (dictionary.count == 0)
        return;
    int widest = 0;
    for (size_t rank = 0; rank < facts.listed; rank++)
        widest = max_int(widest, area_measure(area, say_listed_word(scene, rank)));
    const int bracket = RANK_WIDTH + 2 + widest;
    const char *longest_label = say(scene->pen, "%s skipped", facts.size);
    if (bracket + 2 + area_measure(area, longest_label) > area.width)
        return;
    area_print(area, 0, 0, STYLE_QUIET, "rank dictionary");
    for (size_t i = 0, y = 1; i < dictionary.count; y += dictionary.blocks[i++].rows)
        draw_block(area, scene, &dictionary.blocks[i], (int)y, bracket);
}
