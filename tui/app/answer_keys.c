#include "tui/app/answer_keys.h"

static Turn turn_of(const App *app, Key key)
{
    static const Turn TURNS[ACTIONS + 1] = {
        [ACTION_NEXT] = TURN_ON,           [ACTION_PLAY] = TURN_ON,
        [ACTION_DOWN] = TURN_ON,           [ACTION_UP] = TURN_BACK,
        [ACTION_BACK] = TURN_BACK,         [ACTION_FRACTIONS] = TURN_ELSEWHERE,
        [ACTION_MODEL] = TURN_ELSEWHERE,   [ACTION_ALGORITHM] = TURN_ELSEWHERE,
        [ACTION_PICTURE] = TURN_ELSEWHERE, [ACTION_OPEN] = TURN_ELSEWHERE,
        [ACTION_HELP] = TURN_ELSEWHERE,    [ACTION_WHOLE] = TURN_ELSEWHERE,
        [ACTION_QUIT] = TURN_ELSEWHERE,    [ACTION_NEIGHBOUR] = TURN_ELSEWHERE,
        [ACTION_THEME] = TURN_ELSEWHERE,   [ACTION_DETAILS] = TURN_ELSEWHERE,
    };
    /* A quiz is left by Esc alone, which scores it. And b does nothing on a page, since a clicker
     * sends it to blank the screen. */
    static const Turn IN_LESSONS[ACTIONS + 1] = {
        [ACTION_GO] = TURN_ELSEWHERE,    [ACTION_COURSE] = TURN_ELSEWHERE,
        [ACTION_PAPER] = TURN_ELSEWHERE, [ACTION_EXPORT] = TURN_ELSEWHERE,
        [ACTION_WORD] = TURN_AWAY,       [ACTION_RANK] = TURN_AWAY,
        [ACTION_SOURCE] = TURN_AWAY,     [ACTION_VIEW] = TURN_AWAY,
        [ACTION_QUIZ] = TURN_AWAY,
    };
    const Action action = key_action(key);
    if (TURNS[action] == TURN_NONE && app->mode == MODE_LESSON)
        return IN_LESSONS[action];
    return TURNS[action];
}

/* A clicker sends the page keys or the arrows. With those alone a class can be shown the answer and
 * go on; but in a quiz, an arrow must not forfeit a question. */
static bool shows_answer(const App *app, Key key)
{
    return key == PRESS_PAGE_DOWN ||
           (app->mode == MODE_LESSON && (key == PRESS_RIGHT || key == PRESS_DOWN));
}

/* No number begins with one of these keys, so at an empty answer they keep their meaning. */
static bool cannot_begin_answer(const Question *question, Key key)
{
    const Action action = key_action(key);
    return question->kind != VALUE_TEXT && (action == ACTION_COURSE || action == ACTION_GO ||
                                            action == ACTION_WORD || action == ACTION_THEME);
}

static Turn type_answer(App *app, Question *question, Editor *answer, Key key)
{
    const bool empty = answer->text.length == 0;
    if (key == PRESS_PAGE_UP || key == PRESS_UP || (key == PRESS_LEFT && empty))
        return TURN_BACK;
    if (empty && cannot_begin_answer(question, key) && turn_of(app, key) != TURN_NONE)
        return turn_of(app, key);
    if (key == PRESS_ENTER || (key == '?' && (empty || answer->selected))) {
        question_answer(question, key == '?' ? "?" : text_string(&answer->text));
        answer->cursor = answer->text.length;
        answer->selected = !empty;
    } else if (shows_answer(app, key) && (empty || key != PRESS_RIGHT)) {
        question_answer(question, "show");
    } else if (key == PRESS_RIGHT && empty) {
        app_notify(app, "Type an answer, or ? for a hint. PageDown shows the answer.");
    } else {
        editor_press(answer, key);
    }
    return TURN_NONE;
}

/* A choice's letter answers at once. It stays in the editor, selected until the next key. */
static Turn choose_answer(App *app, Question *question, Editor *answer, Key key)
{
    const Key letter = key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
    if (letter >= 'a' && letter < 'a' + (Key)question->replies.count) {
        editor_offer(answer, (const char[]){(char)letter, '\0'});
        question_answer(question, text_string(&answer->text));
    } else if (key == '?' || shows_answer(app, key)) {
        question_answer(question, key == '?' ? "?" : "show");
    } else if (turn_of(app, key) == TURN_ON || (key >= '0' && key <= '9')) {
        app_notify(app, "Press a choice's letter. PageDown shows the answer.");
    } else {
        return turn_of(app, key);
    }
    return TURN_NONE;
}

Turn answer_press(App *app, Editor *answer, Key key)
{
    Question *question = app_question(app);
    const bool has_choices = question && question->kind == VALUE_CHOICE;
    if (has_choices && answer->selected) {
        answer->selected = false;
        if (key == PRESS_ENTER) /* out of habit; the reply has yet to be read */
            return TURN_NONE;
    }
    if (key == PRESS_ESCAPE)
        return TURN_LEAVE;
    if (!question || question->settled)
        return turn_of(app, key);
    if (has_choices)
        return choose_answer(app, question, answer, key);
    return type_answer(app, question, answer, key);
}
