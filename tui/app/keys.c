#include "tui/app/keys.h"

#include "base/memory.h"

#include <string.h>

const Binding BINDINGS[ACTIONS] = {
    [ACTION_NEXT] = {{PRESS_RIGHT, 'l', 'n', PRESS_ENTER, PRESS_PAGE_DOWN},
                     "Right l n Enter PageDown",
                     "one step on"},
    [ACTION_BACK] = {{PRESS_LEFT, 'h', 'p', PRESS_BACKSPACE, PRESS_PAGE_UP},
                     "Left h p Backspace PageUp",
                     "one step back"},
    [ACTION_VIEW] = {{'1', '2', '3', '4', '5'}, "1 2 3 4 5", "Count, Encode, Decode, Cost, Race"},
    [ACTION_GO] = {{'g'}, "g", "go to a step, or to a lesson's page"},
    [ACTION_DETAILS] = {{'i'}, "i", "this step's full working, and back"},
    [ACTION_QUIT] = {{'q'}, "q", "quit; Esc closes a box and never quits"},
    [ACTION_COURSE] = {{'c'}, "c", "the lessons, or back to the page you left"},
    [ACTION_QUIZ] = {{'t'}, "t", "test me: predict the next steps"},
    [ACTION_PAPER] = {{'E'}, "E", "the paper's equation, on this word"},
    [ACTION_WORD] = {{'e'}, "e", "type another word"},
    [ACTION_RANK] = {{'r'}, "r", "type another rank"},
    [ACTION_SOURCE] = {{'s'}, "s", "choose another source"},
    [ACTION_NEIGHBOUR] = {{'<', '>'}, "< >", "the word before, the word after"},
    [ACTION_PICTURE] = {{'v'}, "v", "another picture of this step"},
    [ACTION_ALGORITHM] = {{'a'}, "a", "show or hide the algorithm"},
    [ACTION_FRACTIONS] = {{'f'}, "f", "fractions as computed, lowest, or as decimals"},
    [ACTION_WHOLE] = {{'w'}, "w", "this step with its numbers whole"},
    [ACTION_THEME] = {{'T'}, "T", "the next theme: dark, light, terminal"},
    [ACTION_EXACT] = {{'u'}, "u", "decode uncut, with the exact point, or cut"},
    [ACTION_BITS] = {{'[', ']'}, "[ ]", "fewer bits a letter in Decode, more bits"},
    [ACTION_BORROW] = {{'b'}, "b", "turn the borrow off, as printed, or on"},
    [ACTION_MODEL] = {{'m'}, "m", "schoolbook or fast multiplication in Cost"},
    [ACTION_OPEN] = {{'o'}, "o", "open or close a row of Cost"},
    [ACTION_DIRECTION] = {{'d'}, "d", "race decoding or encoding"},
    [ACTION_UP] = {{PRESS_UP}, "Up", "the previous level; in Decode, out to the parent"},
    [ACTION_DOWN] = {{PRESS_DOWN}, "Down", "the next level; in Decode, over this subtree"},
    [ACTION_FIRST] = {{PRESS_HOME}, "Home", "the first step of this view"},
    [ACTION_LAST] = {{PRESS_END}, "End", "this word's result; in Cost, again for more"},
    [ACTION_NEXT_VIEW] = {{PRESS_TAB, PRESS_BACK_TAB},
                          "Tab Shift-Tab",
                          "the next view, the previous view"},
    [ACTION_PLAY] = {{' '}, "Space", "play or pause; in Race, start or stop"},
    [ACTION_SPEED] = {{'+', '=', '-'}, "+ -", "play faster, slower"},
    [ACTION_EXPORT] = {{'x'}, "x", "save what is on the screen"},
    [ACTION_HELP] = {{'?'}, "?", "this help"},
};

Key key_named(const char *name)
{
    static const struct {
        const char *name;
        Key key;
    } NAMED[] = {{"←", PRESS_LEFT},
                 {"→", PRESS_RIGHT},
                 {"↑", PRESS_UP},
                 {"↓", PRESS_DOWN},
                 {"Enter", PRESS_ENTER},
                 {"Esc", PRESS_ESCAPE},
                 {"Tab", PRESS_TAB},
                 {"Space", ' '},
                 {"PageDown", PRESS_PAGE_DOWN},
                 {"Ctrl-U", PRESS_CONTROL('u')}};
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (strcmp(name, NAMED[i].name) == 0)
            return NAMED[i].key;
    return strlen(name) == 1 ? *name : PRESS_NOTHING;
}

Action key_action(Key key)
{
    for (Action action = 0; action < ACTIONS; action++)
        for (int i = 0; i < KEYS_AN_ACTION; i++)
            if (key != PRESS_NOTHING && BINDINGS[action].keys[i] == key)
                return action;
    return ACTIONS;
}
