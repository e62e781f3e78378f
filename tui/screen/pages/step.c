/* The screen of a step: its title, one picture, its formula and a sentence. */
#include "story/phrases/race.h"
#include "story/scene/telling.h"
#include "story/scene/tree.h"
#include "tui/screen/formula.h"
#include "tui/screen/pages/algorithm.h"
#include "tui/screen/pages/board.h"
#include "tui/screen/pages/pages.h"
#include "tui/screen/pages/words.h"
#include "tui/screen/pictures/pictures.h"
#include "tui/screen/prose.h"

#include <string.h>

enum { FORMULA_ROWS = 2, SENTENCE_ROWS = 2, STACKING_ROWS = 30, MOST_MEASURE = 90 };

/* Each has the same place at every step of a view. */
typedef struct {
    Area picture, formula, sentence;
} Places;

/* What stands above the sentence. A tree needs all its rows, so it gives up the gap between the
 * two. */
typedef enum { PICTURE_ALONE, PICTURE_AND_FORMULA, TREE_AND_FORMULA } Content;

static int formula_rows(const Board *board)
{
    if (board->rest.height >= STACKING_ROWS)
        return FORMULA_ROWS * STACKED_ROWS + 1;
    return board->roomy ? STACKED_ROWS : FORMULA_ROWS;
}

static Places places_of(const Board *board, Pen *pen, const char *sentence, Content content)
{
    const Area rest = board->rest,
               column = area_middle(rest, min_int(rest.width, MOST_MEASURE), rest.height);
    const int gap = board->roomy ? 1 : 0;
    const int needed =
        prose_draw(area_rows(column, 0, 0), 0, pen, sentence, (ProseLook){.centred = true});
    Places places = {.sentence = area_rows(column, rest.height - needed, needed)};
    int y = rest.height - max_int(needed, SENTENCE_ROWS);
    if (content != TREE_AND_FORMULA || rest.height >= STACKING_ROWS)
        y -= gap;
    if (content != PICTURE_ALONE) {
        places.formula = area_rows(rest, y - formula_rows(board), formula_rows(board));
        y -= formula_rows(board) + gap;
    }
    places.picture = area_rows(rest, 0, y);
    return places;
}

/* A slide may have its formula as the first line of its text. */
static Slide with_formula_apart(Pen *pen, Slide slide)
{
    const size_t length = strcspn(slide.text, "\n");
    if (!slide.formula && *slide.text == ' ' && slide.text[length]) {
        slide.formula = say(pen, "%.*s", (int)length - 1, slide.text + 1);
        slide.text += length + 1;
    }
    return slide;
}

static bool welcomes(const App *app, const Scene *scene)
{
    return scene_opens_program(scene) && app->part == 0 && !app->course.home;
}

static const char *draw_with_picture(const Board *board, const App *app, const Scene *scene,
                                     Slide slide)
{
    const Picture picture = app_pictures(app, scene).pictures[0];
    const bool algorithm = board_wants_algorithm_below(board, app);
    slide = with_formula_apart(scene->pen, slide);
    if (welcomes(app, scene))
        slide.text = say(scene->pen, "%s\nPress → to start, or c for a short course.", slide.text);
    Content content = picture == PICTURE_TREE ? TREE_AND_FORMULA : PICTURE_AND_FORMULA;
    if (!slide.formula && !algorithm &&
        (scene_progression(scene).view == VIEW_COST || welcomes(app, scene)))
        content = PICTURE_ALONE;
    const Places places = places_of(board, scene->pen, algorithm ? "" : slide.text, content);
    const char *note = board_draw_picture(places.picture, app, scene, picture);
    if (algorithm) {
        const int top = places.formula.y - board->rest.y;
        algorithm_draw(area_rows(board->rest, top, board->rest.height - top), scene);
        return note;
    }
    if (slide.formula)
        formula_draw_calculation(places.formula, scene->pen, slide.formula);
    else if (picture == PICTURE_TREE && tree_needs_box(scene))
        cells_draw_letter(
            area_rows(places.formula, 0, max_int(places.formula.height - 1, FORMULA_ROWS)), scene);
    prose_draw(places.sentence, 0, scene->pen, slide.text, (ProseLook){.centred = true});
    return note;
}

static const char *say_aside(const Scene *scene, size_t part, size_t parts)
{
    const char *equation = scene_narration(scene).equation,
               *count = parts > 1 ? say(scene->pen, "%zu of %zu", part + 1, parts) : "";
    if (!equation || scene_opens_program(scene))
        return count;
    return say(scene->pen, "%s   Ryabko 1998, %s", count, equation);
}

/* A picture's usual name, but for those whose look on a screen it would not suggest. */
static const char *name_of(Picture picture)
{
    static const char *const NAMES[PICTURES] = {[PICTURE_DICTIONARY] = "table",
                                                [PICTURE_CLOSEUP] = "boxes",
                                                [PICTURE_OPERATIONS] = "open",
                                                [PICTURE_COST] = "bars"};
    return NAMES[picture] ? NAMES[picture] : PICTURE_NAMES[picture];
}

/* While a lesson waits, the way back to it comes before all but stepping. */
static void add_way_back(Frame *frame, const App *app, Pen *pen)
{
    const LessonRun *run = app->course.home;
    if (run)
        frame_add_hint(frame, "c",
                       say(pen, "back to page %zu", run->lesson.pages[run->page].number));
}

static void add_hints(Frame *frame, const App *app, const Scene *scene)
{
    const PictureList pictures = app_pictures(app, scene);
    const View view = scene_progression(scene).view;
    if (app->playing) {
        frame_add_hint(frame, "Space", "pause");
        frame_add_hint(frame, "+ -", "speed");
    } else if (welcomes(app, scene)) {
        frame_add_hint(frame, "→", "start");
        frame_add_hint(frame, "c", "course");
        frame_add_hint(frame, "e", "your own word");
        frame_add_hint(frame, "q", "quit");
    } else {
        frame_add_hint(frame, "← →", "step");
        add_way_back(frame, app, scene->pen);
        frame_add_hint(frame, "i", "details");
        if (pictures.count > 1)
            frame_add_hint(frame, "v", name_of(pictures.pictures[1]));
        if (pictures.pictures[0] == PICTURE_COST || pictures.pictures[0] == PICTURE_TILES)
            frame_add_hint(frame, "m",
                           scene->model == MODEL_FAST ? "as at school" : "multiply fast");
        else if (view == VIEW_DECODE)
            frame_add_hint(frame, "r", "rank");
        else
            frame_add_hint(frame, "e", "word");
    }
    frame_add_hint(frame, "?", "help");
}

void draw_step_page(Area screen, App *app, Pen *pen)
{
    const Scene scene = app_scene(app, pen);
    const Progression at = scene_progression(&scene);
    const Slides screens = scene_screens(&scene);
    const size_t parts = slides_count(&screens), part = min_size(app->part, parts - 1);
    const Slide slide = screens.slides[part];
    Board board = board_open(screen, slide.title);
    board_draw_algorithm_beside(&board, app, &scene);
    const char *note = NULL, *warning = say_decoder_warning(&scene);
    if (slide.picture == PICTURE_NONE)
        words_draw_alone(board.rest, pen, NULL, &(Words){.text = slide.text});
    else
        note = draw_with_picture(&board, app, &scene, slide);
    if (warning)
        board_annotate(&board, note, in_bold(COLOUR_ALERT), warning);
    else
        board_annotate(&board, note, STYLE_QUIET, say_aside(&scene, part, parts));
    Frame frame = {.tab = at.view + 1U,
                   .place = say(pen, "step %zu/%zu", at.number, at.count),
                   .progress = (double)at.number / (double)at.count};
    frame.heading = scene_heading(&scene, frame_heading_room(screen, &frame));
    add_hints(&frame, app, &scene);
    frame_draw(screen, &frame);
}

void draw_race_page(Area screen, App *app, Pen *pen)
{
    const Scene scene = app_scene(app, pen);
    const Race *race = &app->racer.race;
    const bool running = app->racer.child != 0, begun = running || race_rounds(race) > 0;
    const char *sentence =
        begun ? say_overtaking(pen, race)
              : "Three methods get the same random words, twice as long each round.\n"
                "Press Space to time them on this computer.";
    const Board board = board_open(screen, "A race against the clock");
    const Places places = places_of(&board, pen, sentence, PICTURE_ALONE);
    board_draw_picture(places.picture, app, &scene, PICTURE_NONE);
    board_annotate(&board, NULL, STYLE_QUIET, "Theorems 1, 2");
    prose_draw(places.sentence, 0, pen, sentence, (ProseLook){.centred = true});
    Frame frame = {.heading = {app->racer.model.family->name, "random words"},
                   .tab = TRACE_VIEWS + 1,
                   .place = begun ? "stopped" : "ready",
                   .hints = {{"Space", running ? "stop" : "start"}}};
    add_way_back(&frame, app, pen);
    frame_add_hint(&frame, "i", "details");
    frame_add_hint(&frame, "d", race->rules.decoding ? "encode" : "decode");
    frame_add_hint(&frame, "?", "help");
    if (running)
        frame.place = "racing…";
    frame_draw(screen, &frame);
}
