/* ranklab worksheet: exercises for paper. */
#include "sheet/gift.h"

#include "export/export.h"
#include "tui/commands/command.h"
#include "tui/commands/export_options.h"

#include <strings.h>

static Status run(Invocation *call)
{
    const char *source = invocation_option(call, OPTION_SOURCE),
               *name = invocation_format(call, "markdown");
    const ExportFormat *format = export_format(EXPORT_DOCUMENT, name);
    Worksheet sheet = {
        /* The seed is fixed, so that --answers solves the sheet that was just printed. */
        .request = {.source = source ? source : FAMILY_BINARY.example,
                    .conventions = call->conventions,
                    .seed = invocation_option(call, OPTION_SEED) ? call->seed : 1},
        .style = format ? export_document_style(format) : NULL,
        .answers = invocation_option(call, OPTION_ANSWERS),
        .ascii = call->ascii,
    };
    if (call->arguments.operand_count > 0)
        return WRONG_USAGE(call, "worksheet takes no word; name a source, as in -s anagram:%s",
                           brief(text_string(&call->operands)).text);
    const bool gift = strcasecmp(name, "gift") == 0, rendered = format && format->render;
    if (!sheet.style && !gift)
        return WRONG_USAGE(call,
                           "a worksheet cannot be written as '%s'; the formats are markdown, text, "
                           "latex, pdf and gift",
                           brief(name).text);
    if (rendered && !invocation_takes_bytes(call, "sheet"))
        return STATUS_USAGE;
    if (!invocation_number(call, OPTION_COUNT, &sheet.count))
        return STATUS_USAGE;
    if (invocation_option(call, OPTION_COUNT) && sheet.count == 0)
        return WRONG_USAGE(call, "--count must be at least 1");
    Text written = {0}, out = {0}, warnings = {0};
    const bool made =
        (gift ? gift_write : worksheet_write)(rendered ? &written : &out, &sheet, &warnings,
                                              &call->error) &&
        (!rendered || format->render(&out, &written, format->name, &warnings, &call->error));
    text_clear(&written);
    return invocation_deliver(call, made, &out, &warnings);
}

const Command COMMAND_WORKSHEET = {
    .name = "worksheet",
    .operands = " [-s SOURCE]",
    .summary = "print exercises, or their answers",
    .details = "Prints different exercises, to encode and to decode in turn. The formats are\n"
               "markdown, latex, pdf, text, and gift for Moodle; the ending of -o chooses too.\n"
               "The seed is 1 unless you give one, and it makes the same sheet on every machine.\n",
    .examples = "ranklab worksheet -s perm:4 --count 6 --seed 2 -o sheet.tex\nranklab worksheet -s "
                "perm:4 --count 6 --seed 2 --answers -o key.tex\n",
    .options = WITH_LETTERS | WITH(COUNT) | WITH(SEED) | WITH(FORMAT) | WITH(ANSWERS),
    .has_formats = true,
    .run = run,
};
