#include "tui/app/answer_keys.h"

/* A clicker has only the page keys, so with it a class can be shown the answer and go on. */
static Turn type_answer(App *app, Question *question, Editor *answer, Key key)
{
    const bool empty = answer->text.length == 0;
    if (key == PRESS_PAGE_UP || (key == PRESS_LEFT && empty))
        return TURN_BACK;
    if (key == PRESS_ENTER || (key == '?' && (empty || answer->selected))) {
        question_answer(question, key == '?' ? "?" : text_string(&answer->text));
        answer->cursor = answer->text.length;
        answer->selected = !empty;
    } else if (key == PRESS_PAGE_DOWN) {
        question_answer(question, "show");
    } else if (key == PRESS_RIGHT && empty) {
        app_notify(app, "Type an answer, or ? for a hint. PageDown shows the answer.");
    } else {
        editor_press(answer, key);
    }
    return TURN_NONE;
}

Turn answer_press(App *app, Editor *answer, Key key)
{
    static const Turn TURNS[ACTIONS + 1] = {
        [ACTION_NEXT] = TURN_ON,           [ACTION_PLAY] = TURN_ON,
        [ACTION_BACK] = TURN_BACK,         [ACTION_FRACTIONS] = TURN_ELSEWHERE,
        [ACTION_MODEL] = TURN_ELSEWHERE,   [ACTION_ALGORITHM] = TURN_ELSEWHERE,
        [ACTION_PICTURE] = TURN_ELSEWHERE, [ACTION_OPEN] = TURN_ELSEWHERE,
        [ACTION_HELP] = TURN_ELSEWHERE,    [ACTION_WHOLE] = TURN_ELSEWHERE,
        [ACTION_QUIT] = TURN_ELSEWHERE,    [ACTION_NEIGHBOUR] = TURN_ELSEWHERE,
        [ACTION_THEME] = TURN_ELSEWHERE,   [ACTION_DETAILS] = TURN_ELSEWHERE,
    };
    Question *question = app_question(app);
    if (key == PRESS_ESCAPE)
        return TURN_LEAVE;
    return question && !question->settled ? type_answer(app, question, answer, key)
                                          : TURNS[key_action(key)];
}
