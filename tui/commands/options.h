/* The table of options, and cutting a command line into options and operands. */
#ifndef RANKLAB_TUI_COMMANDS_OPTIONS_H
#define RANKLAB_TUI_COMMANDS_OPTIONS_H

#include "base/error.h"

typedef enum {
#define OPTION(constant, ...) constant,
#include "tui/commands/options.def"
#undef OPTION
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
