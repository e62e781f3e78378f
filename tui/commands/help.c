/* The text of --help, from the tables of commands and options. */
#include "tui/commands/command.h"

#include <string.h>

static void write_options(Text *out, uint64_t options)
{
    text_add(out, "\nOptions:\n");
    for (Option option = 0; option < OPTIONS; option++) {
        const OptionRow *row = &OPTION_TABLE[option];
        if (!options_have(options, option))
            continue;
        char letter[] = "   ", names[40];
        if (row->letter)
            snprintf(letter, sizeof letter, "-%c,", row->letter);
        snprintf(names, sizeof names, "%s --%s %s", letter, row->name,
                 row->value ? row->value : "");
        text_printf(out, "  %-24s %s\n", names, row->help);
    }
}

static void write_examples(Text *out, const char *examples)
{
    text_add(out, "\nExamples:\n");
    for (const char *line = examples; *line; line += strcspn(line, "\n") + 1)
        text_printf(out, "  %.*s\n", (int)strcspn(line, "\n"), line);
}

static void write_overview(Text *out)
{
    text_add(out,
             "Usage: ranklab [COMMAND] [WORD] [OPTIONS]\n\n"
             "ranklab teaches Ryabko's fast enumeration: from a word to its place in the\n"
             "dictionary of all words like it, and back. Alone, it opens the paper's example.\n"
             "Without -s, the dictionary is all the rearrangements of the word.\n\nCommands:\n");
    for (const Command *const *command = COMMANDS; *command; command++)
        text_printf(out, "  %-10s %s\n", (*command)->name, (*command)->summary);
    write_examples(out, "ranklab\n"
                        "ranklab lesson\n"
                        "ranklab MISSISSIPPI\n"
                        "ranklab rank 3 1 4 2\n"
                        "ranklab unrank -s subset:49,6 1,000,000\n"
                        "ranklab dot -o tree.svg\n");
    text_add(
        out,
        "\n'ranklab COMMAND --help' lists a command's options; --version gives the version.\n");
}

void command_write_help(Text *out, const Command *command)
{
    if (!command) {
        write_overview(out);
        return;
    }
    text_printf(out, "Usage: ranklab %s%s [OPTIONS]\n\n%s", command->name, command->operands,
                command->details);
    write_options(out, (command->options | WITH_ALWAYS) & ~WITH(VERSION));
    write_examples(out, command->examples);
}
