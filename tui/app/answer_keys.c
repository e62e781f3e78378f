#include "tui/app/answer_keys.h"

static const Turn TURNS[ACTIONS + 1] = {
    [ACTION_NEXT] = TURN_ON,           [ACTION_PLAY] = TURN_ON,
    [ACTION_BACK] = TURN_BACK,         [ACTION_FRACTIONS] = TURN_ELSEWHERE,
    [ACTION_MODEL] = TURN_ELSEWHERE,   [ACTION_ALGORITHM] = TURN_ELSEWHERE,
    [ACTION_PICTURE] = TURN_ELSEWHERE, [ACTION_OPEN] = TURN_ELSEWHERE,
    [ACTION_HELP] = TURN_ELSEWHERE,    [ACTION_WHOLE] = TURN_ELSEWHERE,
    [ACTION_QUIT] = TURN_ELSEWHERE,    [ACTION_NEIGHBOUR] = TURN_ELSEWHERE,
    [ACTION_THEME] = TURN_ELSEWHERE,   [ACTION_DETAILS] = TURN_ELSEWHERE,
};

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

/* A choice's letter answers at once. It stays in the editor, selected until the next key. */
static Turn choose_answer(App *app, Question *question, Editor *answer, Key key)
{
    const Key letter = key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
    if (letter >= 'a' && letter < 'a' + (Key)question->replies.count) {
        editor_offer(answer, (const char[]){(char)letter, '\0'});
        question_answer(question, text_string(&answer->text));
    } else if (key == '?' || key == PRESS_PAGE_DOWN) {
        question_answer(question, key == '?' ? "?" : "show");
    } else if (TURNS[key_action(key)] == TURN_ON) {
        app_notify(app, "Press a choice's letter. PageDown shows the answer.");
    } else {
        return TURNS[key_action(key)];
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
        return TURNS[key_action(key)];
    if (has_choices)
        return choose_answer(app, question, answer, key);
    return type_answer(app, question, answer, key);
}
