/* The table of commands, which also makes their help. */
#ifndef RANKLAB_TUI_COMMANDS_COMMAND_H
#define RANKLAB_TUI_COMMANDS_COMMAND_H

#include "tui/app/app.h"
#include "tui/commands/invocation.h"

typedef struct {
    const char *name, *operands, *summary;
    const char *details, *examples; /* lines */
    uint64_t options;
    bool has_formats; /* it chooses one by the ending of -o; any other writes values */
    Status (*run)(Invocation *call);
} Command;

/* Ended by NULL. */
extern const Command *const COMMANDS[];
extern const Command COMMAND_STEP, COMMAND_TRACE, COMMAND_DOT, COMMAND_FIGURE, COMMAND_SLIDES,
    COMMAND_RANK, COMMAND_UNRANK, COMMAND_COUNT, COMMAND_LIST, COMMAND_RANDOM, COMMAND_POLY,
    COMMAND_SOURCES, COMMAND_RACE, COMMAND_LESSON, COMMAND_QUIZ, COMMAND_WORKSHEET;

#define WITH_ALWAYS (WITH(HELP) | WITH(VERSION) | WITH(OUTPUT) | WITH(ASCII))
#define WITH_SCREEN (WITH(THEME) | WITH(NO_MOTION) | WITH(NO_MOUSE) | WITH(PAGE_SIZE))
#define WITH_TABLE (WITH(FIELDS) | WITH(HEADER))
#define WITH_LETTERS (WITH(SOURCE) | WITH_TABLE | WITH(FIRST_LETTER) | WITH(ALPHABET))
#define WITH_RANKS (WITH_LETTERS | WITH(CODE) | WITH(ONE_BASED))
#define WITH_DECODERS (WITH(AS_PRINTED) | WITH(AS_DEFINED) | WITH(EXACT) | WITH(BITS))
#define WITH_A_WORD (WITH_RANKS | WITH(RANK) | WITH(SEED))

/* Takes the command's name off the operands. `named` tells whether there was one. */
Status command_choose(const Command **command, bool *named, Invocation *call);

/* The program's help for NULL. */
void command_write_help(Text *out, const Command *command);

/* Whether a command that has a screen should show it. */
bool command_is_interactive(const Invocation *call);

/* Runs the app on the terminal, and clears it. */
Status command_run_app(Invocation *call, App *app);

/* --fields and --header are for a command's input, if it reads any and that has such columns, and
 * otherwise for the file of its list. */
Status command_assign_fields(Invocation *call, const Command *command);

/* Runs `answer` on the operands, or else on each line of --file or standard input. */
typedef bool Answer(Text *out, void *context, const char *input, Error *error);
Status command_answer_each(Invocation *call, const char *operands, Answer *answer, void *context);

#endif
