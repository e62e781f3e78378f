#include "tui/app/parts.h"

void lesson_run_clear(LessonRun *run)
{
    live_page_close(&run->live);
    lesson_clear(&run->lesson);
    editor_clear(&run->answer);
}

void quiz_run_clear(QuizRun *run)
{
    quiz_clear(&run->quiz);
    editor_clear(&run->answer);
}
