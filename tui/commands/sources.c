/* ranklab sources: the table of families. */
#include "base/memory.h"
#include "tui/commands/command.h"

#include <string.h>

enum { USAGE_COLUMNS = 16, SUMMARY_COLUMNS = 32 };

/* Other ways to give an anagram its letters. */
static const Family ANAGRAM_FORMS[] = {
    {.usage = "anagram-counts:A=N,...",
     "the same, by counts",
     "anagram-counts:A=3,B=1,N=2",
     "NABANA"},
    {.usage = "anagram-file:FILE", "the letters of a file", "anagram-file:gene.txt", "GATTACA"},
    {.usage = "anagram-fasta:FILE",
     "the sequence of a FASTA file",
     "anagram-fasta:gene.fa",
     "GATTACA"},
};

static void add_row(Text *out, const Family *family)
{
    const int width = max_int((int)strlen(family->usage), USAGE_COLUMNS);
    const char *quote = strchr(family->example, ' ') ? "'" : "";
    text_printf(out, "%-*s %-*s -s %s%s%s %s\n", width, family->usage,
                USAGE_COLUMNS + SUMMARY_COLUMNS - width, family->summary, quote, family->example,
                quote, family->example_word);
}

static Status run(Invocation *call)
{
    if (call->arguments.operand_count > 0)
        return WRONG_USAGE(call, "sources takes no operand");
    Text out = {0};
    text_printf(&out, "%-*s %-*s %s\n", USAGE_COLUMNS, "SOURCE", SUMMARY_COLUMNS, "WORDS",
                "EXAMPLE");
    for (const Family *const *family = FAMILIES; *family; family++)
        add_row(&out, *family);
    for (size_t i = 0; i < COUNT_OF(ANAGRAM_FORMS); i++)
        add_row(&out, &ANAGRAM_FORMS[i]);
    return invocation_finish(call, &out);
}

const Command COMMAND_SOURCES = {
    .name = "sources",
    .operands = "",
    .summary = "list the families of sources",
    .details = "Lists what can follow -s, with an example of each.\n",
    .examples = "ranklab sources\n",
    .run = run,
};
