/* Count: the dictionary to scale, Cover's sum, and the words themselves where they are few. */
#include "base/memory.h"
#include "output/figure/band.h"
#include "output/figure/pictures.h"
#include "story/scene/count.h"

#include <math.h>

static const double GAP = 0.5, BRACE = 0.3;

enum { MOST_LISTED = 12, LEAST_LISTED = 6 };

typedef struct {
    double ranks, words, labels; /* the widths of its columns */
} Listing;

static Listing listing_of(const Scene *scene)
{
    const CountFacts facts = count_facts(scene);
    Listing listing = {type_width(facts.size), 0, 0};
    for (size_t rank = 0; rank < facts.listed; rank++)
        listing.words = fmax(listing.words, type_width(say_listed_word(scene, rank)));
    listing.labels = listing.ranks + type_width(" skipped");
    return listing;
}

static double listing_width(Listing listing)
{
    return listing.ranks + listing.words + listing.labels + 3 * GAP + BRACE;
}

static void draw_block(Figure *figure, const Scene *scene, Listing listing, const WordBlock *block)
{
    static const Ink OF_KIND[] = {
        [WORDS_SKIPPED] = INK_LAMBDA, [WORDS_IN_PLAY] = INK_RHO, [WORDS_LATER] = INK_LINE};
    const Ink ink = OF_KIND[block->kind];
    const double top = figure->height + 0.15, x = listing.ranks + listing.words + 2 * GAP;
    for (size_t row = 0, rank; row < block->rows; row++) {
        const double y = figure_next_line(figure);
        const bool listed = word_block_rank(block, row, &rank);
        /* The word is among those in play, and its rank is not to be read off yet. */
        if (listed && (block->kind != WORDS_IN_PLAY || row == 0))
            figure_label(figure, (Point){listing.ranks, y}, listing.ranks,
                         (Type){.ink = INK_LINE, .align = ALIGN_END}, say(scene->pen, "%zu", rank));
        figure_label(figure, (Point){listing.ranks + GAP, y}, fmax(listing.words, 1),
                     (Type){.ink = ink, .bold = listed && block->kind == WORDS_IN_PLAY},
                     listed ? say_listed_word(scene, rank) : "…");
    }
    const double bottom = figure->height - 0.15, room = figure->width - x - BRACE - GAP;
    figure_path(figure,
                (const Point[]){{x, top}, {x + BRACE, top}, {x + BRACE, bottom}, {x, bottom}}, 4,
                (Paint){.stroke = ink});
    figure_label(figure, (Point){x + BRACE + GAP, (top + bottom) / 2}, room, (Type){.ink = ink},
                 type_width(block->label) <= room ? block->label : block->short_label);
}

static void draw_listing(Figure *figure, const Scene *scene, Listing listing, Point at, size_t rows)
{
    const WordBlocks dictionary = count_dictionary(scene, rows);
    Figure part = figure_part(figure, figure->width - at.x, figure->room);
    for (size_t i = 0; i < dictionary.count; i++)
        draw_block(&part, scene, listing, &dictionary.blocks[i]);
    figure_place(figure, &part, at, 1);
}

static void draw_scale(Figure *figure, const Scene *scene)
{
    const Line line = count_line(scene);
    const Band band = {figure, &line, 0, figure->width};
    band_draw(&band, figure->height);
    figure->height += BAND_HEIGHT;
    band_draw_starts(&band, figure_next_line(figure) + 0.05);
    figure->height += GAP;
}

void figure_draw_dictionary(Figure *figure, const Scene *scene)
{
    if (!scene->hidden)
        draw_scale(figure, scene);
    const size_t lines = max_size(figure_lines_left(figure), 4);
    const CountFacts facts = count_facts(scene);
    /* The heading takes a line, and a note on the rows that are left out takes two more. */
    CountScene count = count_scene(scene, facts.letters < lines ? lines - 1 : lines - 3);
    const bool listed = facts.listed && !scene->hidden && !(scene->secrets & GIVEN_DICTIONARY);
    const Listing listing = listed ? listing_of(scene) : (Listing){0};
    const double top = figure->height, needed = figure_table_width(&count.full);
    const double spare = figure->width - needed - listing_width(listing) - 2 * GAP;
    const bool beside = listed && spare >= 0;
    Figure table = figure_part(figure, beside ? needed + spare / 3 : figure->width, figure->room);
    figure_draw_table(&table, &count.table, &count.full);
    const double right = table.width + 2 * GAP + spare / 6;
    figure_place(figure, &table, (Point){0, top}, 1);
    const size_t wanted =
        figure->on_slide ? MOST_LISTED : max_size(table_rows(&count.table), LEAST_LISTED);
    if (beside)
        draw_listing(figure, scene, listing, (Point){right, top}, min_size(wanted, lines));
    figure_omit(figure, count.omission);
    if (listed && !beside) {
        figure->height += GAP;
        const size_t rows = min_size(figure_lines_left(figure), MOST_LISTED);
        if (listing_width(listing) <= figure->width && rows >= LEAST_LISTED)
            draw_listing(figure, scene, listing, (Point){0, figure->height}, rows);
    }
    count_scene_clear(&count);
}
