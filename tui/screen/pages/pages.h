/* Each kind of screen. It draws its frame too. */
#ifndef RANKLAB_TUI_SCREEN_PAGES_PAGES_H
#define RANKLAB_TUI_SCREEN_PAGES_PAGES_H

#include "tui/app/app.h"
#include "tui/screen/frame.h"

typedef void PageDrawing(Area screen, App *app, Pen *pen);

PageDrawing draw_step_page, draw_race_page, draw_lesson_page, draw_quiz_page, draw_prompt_page,
    draw_course_page, draw_box_page;

#endif
