#include "tui/app/text_box.h"

#include "base/memory.h"

bool text_box_press(TextBox *box, Key key)
{
    const int last = max_int(box->lines - box->rows, 0), page = max_int(box->rows - 1, 1);
    const Action action = key_action(key);
    const bool onwards = action == ACTION_NEXT || action == ACTION_PLAY;
    if (key == PRESS_ESCAPE || action == ACTION_QUIT || action == ACTION_HELP ||
        action == ACTION_DETAILS || action == ACTION_WHOLE || (onwards && box->scroll >= last))
        return false;
    const int moves[ACTIONS + 1] = {[ACTION_UP] = -1,
                                    [ACTION_DOWN] = 1,
                                    [ACTION_BACK] = -page,
                                    [ACTION_NEXT] = page,
                                    [ACTION_PLAY] = page};
    if (action == ACTION_FIRST)
        box->scroll = 0;
    else if (action == ACTION_LAST)
        box->scroll = last;
    box->scroll = clamp_int(box->scroll + moves[action], 0, last);
    return true;
}
