/* Keys, and the one table of what they do, which also makes the help. */
#ifndef RANKLAB_TUI_APP_KEYS_H
#define RANKLAB_TUI_APP_KEYS_H

#include <stdint.h>

/* A character's code point, or one of these. */
typedef int32_t Key;

enum {
    PRESS_NOTHING = 0,
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_LEFT = -100,
    PRESS_RIGHT,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE,
    PRESS_BACK_TAB,
    PRESS_MOUSE,
};

#define PRESS_CONTROL(letter) ((letter) - 'a' + 1)

/* In the order of the help. */
typedef enum {
    ACTION_NEXT,
    ACTION_BACK,
    ACTION_VIEW,
    ACTION_GO,
    ACTION_DETAILS,
    ACTION_QUIT,
    ACTION_COURSE,
    ACTION_QUIZ,
    ACTION_PAPER,
    ACTION_WORD,
    ACTION_RANK,
    ACTION_SOURCE,
    ACTION_NEIGHBOUR,
    ACTION_PICTURE,
    ACTION_ALGORITHM,
    ACTION_FRACTIONS,
    ACTION_WHOLE,
    ACTION_THEME,
    ACTION_EXACT,
    ACTION_BITS,
    ACTION_BORROW,
    ACTION_MODEL,
    ACTION_OPEN,
    ACTION_DIRECTION,
    ACTION_UP,
    ACTION_DOWN,
    ACTION_FIRST,
    ACTION_LAST,
    ACTION_NEXT_VIEW,
    ACTION_PLAY,
    ACTION_SPEED,
    ACTION_EXPORT,
    ACTION_HELP,
    ACTIONS,
} Action;

enum { KEYS_AN_ACTION = 5 };

typedef struct {
    Key keys[KEYS_AN_ACTION];
    const char *names, *help;
} Binding;

extern const Binding BINDINGS[ACTIONS];

/* The key that a hint calls so: "→", "Esc" or "v". PRESS_NOTHING for any other text. */
Key key_named(const char *name);

/* ACTIONS for a key that does nothing. */
Action key_action(Key key);

#endif
