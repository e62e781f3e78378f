/* The screens that cover a step or a page: a text, a prompt, and the list of lessons. */
#include "story/lesson/course.h"
#include "story/lesson/open_page.h"
#include "tui/app/prompt_keys.h"
#include "tui/screen/pages/input_line.h"
#include "tui/screen/pages/pages.h"
#include "tui/screen/pictures/blocks.h"
#include "tui/screen/prose.h"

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
    area_offer(line, SPOT_ROW, (int)row);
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

static void draw_pages(Area list, const Lesson *lesson, size_t choice, Pen *pen)
{
    enum { NUMBER_END = 3 };
    for (size_t page = 0; page < lesson->page_count; page++) {
        const size_t number = lesson->pages[page].number;
        if (lesson->pages[page].part > 0)
            continue;
        const Area row = list_row(list, choice, lesson_length(lesson), number - 1);
        if (row.height == 0)
            continue;
        area_print_before(row, NUMBER_END, 0, in_bold(COLOUR_RHO), say(pen, "%zu", number));
        area_print(row, NUMBER_END + 2, 0, STYLE_PLAIN, say_page_title(pen, lesson, page));
    }
}

void draw_prompt_page(Area screen, App *app, Pen *pen)
{
    enum { USUAL_ROWS = 6 };
    const Prompt *prompt = &app->prompt;
    const PromptRules *rules = &PROMPT_RULES[prompt->kind];
    const size_t listed = prompt_list_length(app);
    const bool wrong = app->notice.length > 0;
    const Area column = column_of(screen, MEASURE, USUAL_ROWS + 2 * (int)listed);
    input_line_draw(area_rows(column, 0, 1), &prompt->editor, rules->label);
    const char *advice = wrong ? text_string(&app->notice) : rules->help;
    const int y = 3 + area_paragraph(column, 2, wrong ? in_ink(COLOUR_ALERT) : STYLE_PLAIN, advice);
    Frame frame = {.name = rules->title, .hints = {{"Enter", "accept"}, {"Esc", "cancel"}}};
    const Area list = area_rows(column, y, column.height);
    if (prompt->kind == PROMPT_SOURCE)
        draw_families(list, prompt->row);
    if (prompt->kind == PROMPT_PAGE)
        draw_pages(list, &lessons_current(&app->course)->lesson, prompt->row, pen);
    if (listed > 0) {
        frame.place = say(pen, "%zu of %zu", prompt->row + 1, listed);
        frame_add_hint(&frame, "↑ ↓", "choose");
    }
    frame_add_hint(&frame, "Ctrl-U", "clear");
    if (prompt->kind == PROMPT_REPLACE)
        frame = (Frame){.name = rules->title, .hints = {{"y", "replace"}, {"n", "keep it"}}};
    frame_draw(screen, &frame);
}

static void draw_menu_row(Area row, Lessons *lessons, size_t index, Pen *pen)
{
    const char *name = lessons_menu_name(lessons, index), *aside = "";
    const LessonRun *run = lessons_find(lessons, name);
    const Lesson *lesson = &run->lesson;
    Lesson unopened = {0};
    if (lesson->name) {
        aside = say(pen, "at page %zu", lesson->pages[run->page].number);
    } else {
        course_read(&unopened, course_find(name));
        lesson = &unopened;
        aside = index < COURSE_LENGTH ? say(pen, "%zu min", lesson_minutes(lesson)) : name;
    }
    if (index < COURSE_LENGTH)
        area_print(row, 0, 0, in_bold(COLOUR_RHO), say(pen, "%zu", index));
    if (lessons->finished & 1U << index)
        area_print(row, 2, 0, in_bold(COLOUR_GOOD), "✓");
    const Area title = area_part(row, 4, 0, row.width - 5 - area_measure(row, aside), row.height);
    area_print(title, 0, 0, (Style){.bold = index == lessons->choice}, lesson->title);
    area_print_before(row, row.width, 0, STYLE_QUIET, aside);
    lesson_clear(&unopened);
}

void draw_course_page(Area screen, App *app, Pen *pen)
{
    const size_t count = lessons_menu_length(&app->course);
    const Area column = column_of(screen, MEASURE, 2 * (int)count);
    const int y =
        1 +
        area_centred(column, 0, STYLE_PLAIN,
                     "How do you find a word's place in a dictionary that is too large to write "
                     "down, and find it fast?\nStart with 0, for the idea. After 1 to 4 you can do "
                     "it by hand.");
    const Area list = area_rows(column, y, column.height);
    for (size_t i = 0; i < count; i++)
        draw_menu_row(list_row(list, app->course.choice, count, i), &app->course, i, pen);
    frame_draw(
        screen,
        &(Frame){
            .name = "The course",
            .hints = {{"↑ ↓", "choose"}, {"Enter", "start"}, {"Esc", "close"}, {"q", "quit"}}});
}
