/* A lesson's page as a slide, and a quiz's question in the same way. */
#include "story/phrases/race.h"
#include "story/scene/telling.h"
#include "story/scene/tree.h"
#include "tui/screen/pages/algorithm.h"
#include "tui/screen/pages/board.h"
#include "tui/screen/pages/pages.h"
#include "tui/screen/pages/words.h"
#include "tui/screen/pictures/pictures.h"

enum { WANTED_ROWS = 11, LEAST_PICTURE_ROWS = 4, LETTER_ROWS = 2, ROWS_WITH_LETTER = 12 };

static const char *draw_picture(Area area, const App *app, const Scene *scene, Picture picture)
{
    if (area.height < LEAST_PICTURE_ROWS)
        return "the picture needs a taller window";
    if (picture == PICTURE_TREE && !app_shows_race(app) && tree_needs_box(scene) &&
        area.height >= ROWS_WITH_LETTER) {
        cells_draw_letter(area_rows(area, area.height - LETTER_ROWS, LETTER_ROWS), scene);
        area.height -= LETTER_ROWS + 1;
    }
    return board_draw_picture(area, app, scene, picture);
}

static void draw_slide(Area screen, const App *app, const Scene *scene, const char *title,
                       const Words *words)
{
    const Picture picture = app_pictures(app, scene).pictures[0];
    if (picture == PICTURE_NONE && !app_shows_race(app)) {
        words_draw_alone(frame_board(screen), scene->pen, title, words);
        return;
    }
    Board board = board_open(screen, title);
    board_draw_algorithm_beside(&board, app, scene);
    int rows = board.rest.height - ALGORITHM_LOW_ROWS - 1;
    if (board_wants_algorithm_below(&board, app) && !(words->question && !words->question->settled))
        algorithm_draw(area_rows(board.rest, rows + 1, ALGORITHM_LOW_ROWS), scene);
    else
        rows = words_draw_below(board.rest, scene->pen, words, WANTED_ROWS);
    const char *note = draw_picture(area_rows(board.rest, 0, rows), app, scene, picture);
    board_annotate(&board, note, in_bold(COLOUR_ALERT), say_decoder_warning(scene));
}

static const char *say_choice_keys(Pen *pen, size_t count)
{
    enum { MOST_NAMED = 4 };
    if (count > MOST_NAMED)
        return say(pen, "a–%c", (int)('a' + count - 1));
    return say(pen, "%.*s", 2 * (int)count - 1, "a b c d");
}

static void add_question_hints(Frame *frame, const Question *question, const char *showing,
                               Pen *pen)
{
    if (question->kind == VALUE_CHOICE)
        frame_add_hint(frame, say_choice_keys(pen, question->replies.count), "answer");
    else
        frame_add_hint(frame, "Enter", "check");
    if (question->wording.hint && !question->hinted)
        frame_add_hint(frame, "?", "hint");
    frame_add_hint(frame, showing, "show it");
}

static void add_page_hints(Frame *frame, const Lessons *lessons, const LessonRun *run, Pen *pen)
{
    const LivePage *live = &lessons->live;
    if (live->asks && !live->question.settled) {
        add_question_hints(frame, &live->question, "→", pen);
        frame_add_hint(frame, "Esc", "explore");
        return;
    }
    frame_add_hint(frame, "← →", "page");
    if (page_offers_aside(live))
        frame_add_hint(frame, "Tab", "aside");
    if (live->picture == PICTURE_TILES)
        frame_add_hint(frame, "m", "school or fast");
    else if (live_page_moves(live))
        frame_add_hint(frame, "< >", "move the point");
    else
        frame_add_hint(frame, "g",
                       run->jumped_from ? say(pen, "back to %zu", run->jumped_from) : "go to");
    frame_add_hint(frame, "Esc", lessons->visiting ? "back" : "explore");
    frame_add_hint(frame, "?", "help");
}

void draw_lesson_page(Area screen, App *app, Pen *pen)
{
    const LessonRun *run = lessons_current(&app->course);
    const LivePage *live = &app->course.live;
    const Scene scene = app_scene(app, pen);
    Words words = {.text = live->lead ? say(pen, "%s\n%s", live->lead, live->text) : live->text};
    if (live->asks)
        words = (Words){words.text, &live->question, &run->answer, say_reply(pen, live)};
    else if (live->race)
        words.text = say(pen, "%s\n%s", words.text, say_overtaking(pen, &app->racer.race));
    draw_slide(screen, app, &scene, live->title, &words);
    const size_t number = run->lesson.pages[run->page].number, length = lesson_length(&run->lesson);
    Frame frame = {.name = run->lesson.title,
                   .place = say(pen, "page %zu/%zu", number, length),
                   .progress = (double)number / (double)length};
    if (!live->race)
        frame.heading = scene_heading(&scene, frame_heading_room(screen, &frame));
    add_page_hints(&frame, &app->course, run, pen);
    frame_draw(screen, &frame);
}

void draw_quiz_page(Area screen, App *app, Pen *pen)
{
    const Quiz *quiz = &app->test.quiz;
    const Question *question = &quiz->question;
    const Scene scene = app_scene(app, pen);
    draw_slide(screen, app, &scene, say(pen, "Your turn: %s", TOPIC_NAMES[question->topic]),
               &(Words){question->wording.prompt, question, &app->test.answer, question->feedback});
    Frame frame = {.tab = scene_progression(&scene).view + 1U,
                   .place = say(pen, "question %zu/%zu", quiz->at + 1, quiz->count),
                   .progress = (double)(quiz->at + 1) / (double)quiz->count};
    frame.heading = scene_heading(&scene, frame_heading_room(screen, &frame));
    if (question->settled) {
        frame_add_hint(&frame, "Enter", "next");
        frame_add_hint(&frame, "i", "details");
    } else {
        add_question_hints(&frame, question, "PageDown", pen);
    }
    frame_add_hint(&frame, "Esc", "stop");
    frame_draw(screen, &frame);
}
