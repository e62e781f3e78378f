/* The table of options, and cutting a command line into options and operands. */
#ifndef RANKLAB_TUI_COMMANDS_OPTIONS_H
#define RANKLAB_TUI_COMMANDS_OPTIONS_H

#include "base/error.h"

typedef enum {
    OPTION_SOURCE,
    OPTION_RANK,
    OPTION_FILE,
    OPTION_FIELDS,
    OPTION_HEADER,
    OPTION_CODE,
    OPTION_ONE_BASED,
    OPTION_FIRST_LETTER,
    OPTION_ALPHABET,
    OPTION_START,
    OPTION_VIEW,
    OPTION_STEP,
    OPTION_SHOW,
    OPTION_WIDTH,
    OPTION_FONT_SIZE,
    OPTION_NO_NOTES,
    OPTION_BRIEF,
    OPTION_FRAMES,
    OPTION_FORMAT,
    OPTION_FRACTIONS,
    OPTION_DEPTH,
    OPTION_MONO,
    OPTION_AS_PRINTED,
    OPTION_AS_DEFINED,
    OPTION_EXACT,
    OPTION_BITS,
    OPTION_FROM,
    OPTION_LIMIT,
    OPTION_COUNT,
    OPTION_SEED,
    OPTION_ANSWERS,
    OPTION_COPIES,
    OPTION_ROSTER,
    OPTION_KEY,
    OPTION_KEEP,
    OPTION_PAGE_SIZE,
    OPTION_DECODE,
    OPTION_LETTERS,
    OPTION_BUDGET,
    OPTION_WORD,
    OPTION_AT,
    OPTION_PAGE,
    OPTION_FRACTION,
    OPTION_CHECK,
    OPTION_PRINT,
    OPTION_THEME,
    OPTION_NO_MOTION,
    OPTION_NO_MOUSE,
    OPTION_OUTPUT,
    OPTION_ASCII,
    OPTION_HELP,
    OPTION_VERSION,
    OPTIONS,
} Option;

/* A set of options. */
#define WITH(name) (UINT64_C(1) << OPTION_##name)

static inline bool options_have(uint64_t options, Option option)
{
    return (options >> option) & 1;
}

typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* what it takes, or NULL */
    const char *help;
} OptionRow;

extern const OptionRow OPTION_TABLE[OPTIONS];

typedef struct {
    const char *values[OPTIONS]; /* NULL if it was not given; "" for a flag that was */
    char **operands;
    size_t operand_count;
} Arguments;

/* Gathers the operands at the start of `words`. Options may follow operands, and a minus sign
 * before a digit is not an option. */
bool arguments_parse(Arguments *arguments, char **words, size_t count, Error *error);

#endif
