/* What the ending of -o promises, where a command is about to write plain text. */
#ifndef RANKLAB_TUI_COMMANDS_ENDINGS_H
#define RANKLAB_TUI_COMMANDS_ENDINGS_H

#include "tui/commands/invocation.h"

typedef enum {
    PLAIN_VALUES, /* numbers or words, one a line, which a table or a document can take in */
    PLAIN_PROSE,
} PlainText;

/* False, with the error, if no reader of that ending could take the text. If it only might, this
 * gives a note. `others` names the command's other formats, or is NULL. */
bool endings_allow(Invocation *call, PlainText text, const char *others);

#endif
