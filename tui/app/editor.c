#include "tui/app/editor.h"

#include "base/unicode.h"

enum { MOST_BYTES = 1 << 17 };

void editor_offer(Editor *editor, const char *text)
{
    text_set(&editor->text, text);
    editor->cursor = editor->text.length;
    editor->selected = editor->text.length > 0;
}

void editor_clear(Editor *editor)
{
    text_clear(&editor->text);
    *editor = (Editor){0};
}

size_t editor_before(const Editor *editor, size_t offset)
{
    while (offset > 0) {
        offset--;
        /* In UTF-8, each byte of a character but its first is 10xxxxxx. */
        if (((unsigned char)editor->text.bytes[offset] & 0xC0) != 0x80)
            break;
    }
    return offset;
}

static size_t after(const Editor *editor, size_t offset)
{
    return offset + unicode_letter_bytes(text_string(&editor->text) + offset);
}

/* Replaces the bytes from `from` up to `to`, and leaves the cursor after the new ones. */
static void replace(Editor *editor, size_t from, size_t to, Key letter)
{
    Text tail = {0};
    text_add(&tail, text_string(&editor->text) + to);
    text_truncate(&editor->text, from);
    if (letter != PRESS_NOTHING)
        unicode_add(&editor->text, letter);
    editor->cursor = editor->text.length;
    text_add(&editor->text, text_string(&tail));
    text_clear(&tail);
}

void editor_press(Editor *editor, Key key)
{
    const size_t cursor = editor->cursor, length = editor->text.length;
    switch (key) {
    case PRESS_LEFT:
        editor->cursor = editor_before(editor, cursor);
        break;
    case PRESS_RIGHT:
        editor->cursor = after(editor, cursor);
        break;
    case PRESS_HOME:
    case PRESS_CONTROL('a'):
        editor->cursor = 0;
        break;
    case PRESS_END:
    case PRESS_CONTROL('e'):
        editor->cursor = length;
        break;
    case PRESS_BACKSPACE:
        replace(editor, editor_before(editor, cursor), cursor, PRESS_NOTHING);
        break;
    case PRESS_DELETE:
        replace(editor, cursor, after(editor, cursor), PRESS_NOTHING);
        break;
    case PRESS_CONTROL('u'):
        replace(editor, 0, cursor, PRESS_NOTHING);
        break;
    case PRESS_CONTROL('k'):
        replace(editor, cursor, length, PRESS_NOTHING);
        break;
    default:
        if (key == PRESS_TAB)
            key = ' ';
        if (unicode_is_control(key))
            return;
        if (editor->selected)
            replace(editor, 0, cursor, key);
        else if (length < MOST_BYTES)
            replace(editor, cursor, cursor, key);
    }
    editor->selected = false;
}
