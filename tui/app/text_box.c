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
    if (action == ACTION_FIRST || action == ACTION_LAST)
        box->scroll = action == ACTION_LAST ? last : 0;
    else
        box->scroll += onwards                 ? page
                       : action == ACTION_BACK ? -page
                                               : (action == ACTION_DOWN) - (action == ACTION_UP);
    box->scroll = clamp_int(box->scroll, 0, last);
    return true;
}
