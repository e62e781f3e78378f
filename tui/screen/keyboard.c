#include "tui/screen/keyboard.h"

#include "base/memory.h"
#include "base/unicode.h"
#include "tui/screen/mouse.h"

#include <curses.h>
#include <limits.h>
#include <stdio.h>

/* In milliseconds. */
enum { ESCAPE_WAIT = 40 };

enum { MOST_PARAMETERS = 40 };

static const struct {
    int code;
    Key key;
} SPECIAL_KEYS[] = {
    {KEY_LEFT, PRESS_LEFT},
    {KEY_RIGHT, PRESS_RIGHT},
    {KEY_UP, PRESS_UP},
    {KEY_DOWN, PRESS_DOWN},
    {KEY_HOME, PRESS_HOME},
    {KEY_END, PRESS_END},
    {KEY_FIND, PRESS_HOME},
    {KEY_SELECT, PRESS_END},
    {KEY_PPAGE, PRESS_PAGE_UP},
    {KEY_NPAGE, PRESS_PAGE_DOWN},
    {KEY_DC, PRESS_DELETE},
    {KEY_BTAB, PRESS_BACK_TAB},
    {KEY_BACKSPACE, PRESS_BACKSPACE},
    {'\b', PRESS_BACKSPACE},
    {KEY_ENTER, PRESS_ENTER},
    {'\r', PRESS_ENTER},
};

/* What terminals send whatever TERM says. Unknown to curses, they would arrive as Esc and letters.
 */
static const struct {
    const char *sequence;
    int code;
} COMMON_SEQUENCES[] = {
    {"\033[A", KEY_UP},     {"\033[B", KEY_DOWN}, {"\033[C", KEY_RIGHT}, {"\033[D", KEY_LEFT},
    {"\033[H", KEY_HOME},   {"\033[F", KEY_END},  {"\033OH", KEY_HOME},  {"\033OF", KEY_END},
    {"\033[1~", KEY_HOME},  {"\033[4~", KEY_END}, {"\033[3~", KEY_DC},   {"\033[5~", KEY_PPAGE},
    {"\033[6~", KEY_NPAGE}, {"\033[Z", KEY_BTAB},
};

/* Curses puts the keypad in a mode where it sends Esc, O and a letter. Terminals' descriptions
 * take some of those for other keys, and lack the rest. */
static const char KEYPAD_LETTERS[] = "pqrstuvwxyjklmnoXM", KEYPAD_KEYS[] = "0123456789*+,-./=\r";

void keyboard_start(void)
{
    keypad(stdscr, TRUE);
    set_escdelay(ESCAPE_WAIT);
    for (size_t i = 0; i < COUNT_OF(COMMON_SEQUENCES); i++)
        if (key_defined(COMMON_SEQUENCES[i].sequence) == 0)
            define_key(COMMON_SEQUENCES[i].sequence, COMMON_SEQUENCES[i].code);
    for (size_t i = 0; KEYPAD_LETTERS[i]; i++) {
        const char sequence[] = {'\033', 'O', KEYPAD_LETTERS[i], '\0'};
        define_key(sequence, 0);
        define_key(sequence, KEYPAD_KEYS[i]);
    }
}

/* The next code if it comes at once and lies in this range. Otherwise 0, and it stays unread. */
static int take_within(int low, int high)
{
    timeout(ESCAPE_WAIT);
    const int code = getch();
    if (code >= low && code <= high)
        return code;
    if (code != ERR)
        ungetch(code);
    return 0;
}

/* A terminal that lacks decimal reports sends a byte for each of the three numbers. */
static Key read_old_mouse(Pointer *pointer)
{
    int numbers[3];
    char parameters[MOST_PARAMETERS];
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        numbers[i] = take_within(' ', UCHAR_MAX) - ' ';
    snprintf(parameters, sizeof parameters, "<%d;%d;%d", numbers[0], numbers[1], numbers[2]);
    return mouse_read(pointer, parameters, 'M') ? PRESS_MOUSE : PRESS_NOTHING;
}

/* A sequence that curses does not know is Esc, [ or O, parameters, and a last letter. Linux's
 * console has a second [, and rxvt may end on $. */
static Key read_escape(Pointer *pointer)
{
    if (!take_within('[', '[') && !take_within('O', 'O'))
        return PRESS_ESCAPE;
    char parameters[MOST_PARAMETERS] = {0};
    size_t count = 0;
    int code = take_within('[', '[');
    while (code != '$' && (code = take_within(' ', '?')))
        if (count + 1 < sizeof parameters)
            parameters[count++] = (char)code;
    const int last = code == '$' ? code : take_within('@', '~');
    if (last == 'M' && count == 0)
        return read_old_mouse(pointer);
    return mouse_read(pointer, parameters, last) ? PRESS_MOUSE : PRESS_NOTHING;
}

/* Of a character of UTF-8, by its first byte. */
static int length_in_bytes(int first)
{
    if (first >= 0xF0)
        return 4;
    if (first >= 0xE0)
        return 3;
    return first >= 0xC2 ? 2 : 1;
}

/* Bytes are put together here, so that typing works in UTF-8 whatever the locale. One that starts
 * no character of UTF-8 is taken as Latin-1. */
static Key read_character(int first)
{
    char bytes[5] = {(char)first};
    int count = 1;
    for (; count < length_in_bytes(first); count++) {
        bytes[count] = (char)take_within(0x80, 0xBF);
        if (!bytes[count])
            break;
    }
    const char *cursor = bytes;
    const int32_t point = unicode_next(&cursor);
    while (point < 0 && count > 1)
        ungetch((unsigned char)bytes[--count]);
    if (point > 0)
        return point;
    return first >= 0xA0 ? first : PRESS_NOTHING;
}

Key keyboard_key(int code, Pointer *pointer)
{
    for (size_t i = 0; i < COUNT_OF(SPECIAL_KEYS); i++)
        if (SPECIAL_KEYS[i].code == code)
            return SPECIAL_KEYS[i].key;
    if (code == PRESS_ESCAPE)
        return read_escape(pointer);
    if (code < 0x80)
        return code;
    return code <= 0xFF ? read_character(code) : PRESS_NOTHING;
}
