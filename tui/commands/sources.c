/* ranklab sources: the table of families. */
#include "tui/commands/command.h"

static Status run(Invocation *call)
{
    if (call->arguments.operand_count > 0)
        return WRONG_USAGE(call, "sources takes no operand");
    Text out = {0};
    text_printf(&out, "%-16s %-32s %s\n", "SOURCE", "WORDS", "EXAMPLE");
    for (const Family *const *family = FAMILIES; *family; family++)
        text_printf(&out, "%-16s %-32s -s %s %s\n", (*family)->usage, (*family)->summary,
                    (*family)->example, (*family)->example_word);
    return invocation_finish(call, &out);
}

const Command COMMAND_SOURCES = {
    .name = "sources",
    .operands = "",
    .summary = "list the families of sources",
    .details = "Lists what can follow -s, with an example of each. An anagram can also be\n"
               "given as anagram-counts:A=3,B=1,N=2 or as anagram-file:FILE.\n",
    .examples = "ranklab sources\n",
    .run = run,
};
