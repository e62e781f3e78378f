#include "tui/screen/pages/board.h"

#include "story/scene/race.h"
#include "tui/screen/pages/algorithm.h"
#include "tui/screen/pictures/pictures.h"

enum { GAP = 2, LEAST_BESIDE_ALGORITHM = 66, TALL_ROWS = 36 };

static CellDrawing *const DRAWINGS[PICTURES] = {
#define PICTURE(picture, name, in_ems, in_cells, words) [picture] = (in_cells),
#include "story/step/pictures.def"
#undef PICTURE
};

Board board_open(Area screen, const char *title)
{
    const Area all = frame_board(screen);
    Board board = {.roomy = frame_is_roomy(screen)};
    const int top = board.roomy ? 1 : 0, x = area_measure(all, title) + GAP;
    int y = top + max_int(area_paragraph(all, top, STYLE_BOLD, title), 1);
    board.note = board.aside = area_part(all, x, top, all.width - x, 1);
    if (board.roomy)
        board.note = area_rows(all, y++, 1);
    const int below = screen.height >= TALL_ROWS ? 1 : 0;
    board.rest = area_rows(all, y, all.height - y - below);
    return board;
}

void board_annotate(const Board *board, const char *note, Style aside_style, const char *aside)
{
    bool has_note = note && area_measure(board->note, note) <= board->note.width;
    bool has_aside = aside && area_measure(board->aside, aside) <= board->aside.width;
    /* In a low window the two share a row. The note wins it, unless the aside is a warning. */
    if (!board->roomy && has_note && has_aside) {
        has_aside = aside_style.bold;
        has_note = !has_aside;
    }
    if (has_note)
        area_print_before(board->note, board->note.width, 0, STYLE_QUIET, note);
    if (has_aside)
        area_print_before(board->aside, board->aside.width, 0, aside_style, aside);
}

const char *board_draw_picture(Area area, const App *app, const Scene *scene, Picture picture)
{
    if (!app_shows_race(app))
        return DRAWINGS[picture](area, scene);
    const Plot plot = race_plot(scene->pen, &app->racer.race);
    cells_draw_curves(area, scene->pen, &plot);
    return NULL;
}

static bool has_room_beside(const Board *board)
{
    return board->rest.width >= LEAST_BESIDE_ALGORITHM + ALGORITHM_COLUMNS + GAP;
}

bool board_wants_algorithm_below(const Board *board, const App *app)
{
    return !has_room_beside(board) && app_shows_algorithm(app, false);
}

void board_draw_algorithm_beside(Board *board, const App *app, const Scene *scene)
{
    if (!has_room_beside(board) || !app_shows_algorithm(app, true))
        return;
    const Area rest = board->rest;
    algorithm_draw(
        area_part(rest, rest.width - ALGORITHM_COLUMNS, 0, ALGORITHM_COLUMNS, rest.height), scene);
    board->rest.width -= ALGORITHM_COLUMNS + GAP;
}
