/* The screens that cover a step or a page: a text, a prompt, and the list of lessons. */
#include "lesson/course.h"
#include "tui/app/prompt_keys.h"
#include "tui/screen/pages/input_line.h"
#include "tui/screen/pages/pages.h"
#include "tui/screen/pictures/blocks.h"
#include "tui/screen/prose.h"

#include <string.h>

enum { MEASURE = 66, MOST_MEASURE = 100, LIST_EDGE = 2 };

/* A column in the middle of the board, a little above the middle if it is short. */
static Area column_of(Area screen, int width, int rows)
{
    const Area board = frame_board(screen);
    const int top =
        clamp_int((board.height - rows) / 3, frame_is_roomy(screen) ? 1 : 0, board.height);
    return area_part(board, (board.width - width) / 2, top, width, board.height - top);
}

void draw_box_page(Area screen, App *app, Pen *pen)
{
    TextBox *box = &app->box;
    const char *text = text_string(&box->text);
    const ProseLook look = {.gaps = true};
    const int width = clamp_int(prose_width(screen, pen, text), MEASURE, MOST_MEASURE);
    box->lines = prose_draw(area_rows(column_of(screen, width, 0), 0, 0), 0, pen, text, look);
    const Area column = column_of(screen, width, box->lines);
    box->rows = column.height;
    box->scroll = clamp_int(box->scroll, 0, box->lines - box->rows);
    prose_draw(column, -box->scroll, pen, text, look);
    Frame frame = {.name = box->title};
    if (box->lines > box->rows) {
        frame.place = box->scroll + box->rows < box->lines ? "more below" : "the end";
        frame.progress = (double)(box->scroll + box->rows) / box->lines;
        frame_add_hint(&frame, "← →", "page");
        frame_add_hint(&frame, "↑ ↓", "scroll");
    }
    frame_add_hint(&frame, "Esc", "close");
    frame_draw(screen, &frame);
}

/* A row of a list to choose from, which scrolls to keep the choice in sight. Its area is empty if
 * it is out of sight. */
static Area list_row(Area list, size_t choice, size_t count, size_t row)
{
    const Rows shown = rows_around(choice, count, (size_t)list.height);
    if (row < shown.first || row >= shown.first + shown.count)
        return area_rows(list, 0, 0);
    const int pitch = list.height >= 2 * (int)count + 4 ? 2 : 1;
    const Area line = area_rows(list, pitch * (int)(row - shown.first), 1);
    if (row == choice)
        blocks_mark_row(line, 0);
    return area_part(line, LIST_EDGE, 0, line.width - 2 * LIST_EDGE, 1);
}

static void draw_families(Area list, size_t choice)
{
    enum { SUMMARY_X = 18 };
    for (size_t i = 0; i < FAMILY_COUNT; i++) {
        const Area row = list_row(list, choice, FAMILY_COUNT, i);
        area_print(row, 0, 0, in_bold(i == choice ? COLOUR_RHO : COLOUR_TEXT), FAMILIES[i]->usage);
        area_print(row, SUMMARY_X, 0, i == choice ? STYLE_PLAIN : STYLE_QUIET,
                   FAMILIES[i]->summary);
    }
}

void draw_prompt_page(Area screen, App *app, Pen *pen)
{
    enum { USUAL_ROWS = 6 };
    const Prompt *prompt = &app->prompt;
    const PromptRules *rules = &PROMPT_RULES[prompt->kind];
    const bool lists = prompt->kind == PROMPT_SOURCE, wrong = app->notice.length > 0;
    const Area column =
        column_of(screen, MEASURE, lists ? USUAL_ROWS + 2 * (int)FAMILY_COUNT : USUAL_ROWS);
    input_line_draw(area_rows(column, 0, 1), &prompt->editor, rules->label);
    const int y =
        3 + (wrong ? area_paragraph(column, 2, in_ink(COLOUR_ALERT), text_string(&app->notice))
                   : area_paragraph(column, 2, STYLE_PLAIN, rules->help));
    Frame frame = {.name = rules->title, .hints = {{"Enter", "accept"}, {"Esc", "cancel"}}};
    if (lists) {
        draw_families(area_rows(column, y, column.height), prompt->family);
        frame.place = say(pen, "family %zu/%zu", prompt->family + 1, FAMILY_COUNT);
        frame_add_hint(&frame, "↑ ↓", "choose");
    }
    frame_add_hint(&frame, "Ctrl-U", "clear");
    if (prompt->kind == PROMPT_REPLACE)
        frame = (Frame){.name = rules->title, .hints = {{"y", "replace"}, {"n", "keep it"}}};
    frame_draw(screen, &frame);
}

static void draw_course_row(Area row, const App *app, size_t index, Pen *pen)
{
    const LessonRun *run = &app->course;
    const bool begun = run->lesson.name && strcmp(run->lesson.name, COURSE[index].name) == 0;
    Lesson lesson;
    course_read(&lesson, &COURSE[index]);
    area_print(row, 0, 0, in_bold(COLOUR_RHO), say(pen, "%zu", index));
    area_print(row, 2, 0, in_bold(COLOUR_GOOD), run->finished & 1U << index ? "✓" : "");
    area_print(row, 4, 0, (Style){.bold = index == run->choice}, lesson.title);
    area_print_before(row, row.width, 0, STYLE_QUIET,
                      begun ? say(pen, "at page %zu", lesson.pages[run->page].number)
                            : say(pen, "%zu min", lesson_minutes(&lesson)));
    lesson_clear(&lesson);
}

void draw_course_page(Area screen, App *app, Pen *pen)
{
    const Area column = column_of(screen, MEASURE, 2 * COURSE_LENGTH);
    const int y =
        1 +
        area_centred(column, 0, STYLE_PLAIN,
                     "How do you find a word's place in a dictionary that is too large to write "
                     "down, and find it fast?\nStart with 0, for the idea. After 1 to 4 you can do "
                     "it by hand.");
    for (size_t i = 0; i < COURSE_LENGTH; i++)
        draw_course_row(
            list_row(area_rows(column, y, column.height), app->course.choice, COURSE_LENGTH, i),
            app, i, pen);
    frame_draw(screen, &(Frame){.name = "The course",
                                .hints = {{"↑ ↓", "choose"},
                                          {"Enter", "start"},
                                          {"Esc", "explore freely"},
                                          {"q", "quit"}}});
}
