/* ranklab worksheet: exercises for paper. */
#include "base/outfile.h"
#include "base/outputs.h"
#include "output/export/export.h"
#include "output/sheet/gift.h"
#include "tui/commands/command.h"
#include "tui/commands/export_options.h"

#include <strings.h>

/* Each student of the largest class can have words of their own, and some that need a borrow. */
static const char CLASS_SOURCE[] = "perm:8";

static bool read_numbers(Worksheet *sheet, Invocation *call)
{
    const char *roster = invocation_option(call, OPTION_ROSTER);
    if (!invocation_number(call, OPTION_COUNT, &sheet->count) ||
        !invocation_number(call, OPTION_COPIES, &sheet->copies))
        return false;
    if (invocation_option(call, OPTION_COUNT) && sheet->count == 0)
        return FAIL(&call->error, "--count must be at least 1");
    if (invocation_option(call, OPTION_COPIES) && roster)
        return FAIL(&call->error, "give --copies or --roster, not both");
    if (invocation_option(call, OPTION_COPIES) && sheet->copies == 0)
        return FAIL(&call->error, "--copies must be at least 1");
    if (!roster &&
        (invocation_option(call, OPTION_FIELDS) || invocation_option(call, OPTION_HEADER)) &&
        !invocation_option(call, OPTION_SOURCE))
        return FAIL(&call->error, "--fields and --header are for a --roster, or a list");
    return !roster || !outputs_name(roster) ||
           FAIL(&call->error, "the roster, the sheets and the key must be three files");
}

static bool can_write(const char *path, Error *error)
{
    Outfile trial;
    if (!outfile_open(&trial, path, error))
        return false;
    outfile_abandon(&trial);
    return true;
}

static bool make_sheets(Text *out, const Worksheet *sheet, const ExportFormat *format,
                        Text *warnings, Error *error)
{
    if (!sheet->style)
        return gift_write(out, sheet, warnings, error);
    if (!format->render)
        return worksheet_write(out, sheet, warnings, error);
    Text written = {0};
    const bool ok = worksheet_write(&written, sheet, warnings, error) &&
                    format->render(out, &written, format->name, warnings, error);
    text_clear(&written);
    return ok;
}

static Status write_sheets(Invocation *call, Worksheet sheet, const ExportFormat *format,
                           Text *warnings)
{
    const char *key_path = invocation_option(call, OPTION_KEY);
    Text out = {0}, key = {0};
    sheet.key = key_path ? &key : NULL;
    const bool made = make_sheets(&out, &sheet, format, warnings, &call->error) &&
                      (!key_path || can_write(key_path, &call->error));
    Status status = invocation_deliver(call, made, &out, warnings);
    /* An old key stays unless the sheets that the new one belongs to were written. */
    if (status == STATUS_OK && key_path)
        status = status_of(invocation_flush(call, "sheets") &&
                           outfile_save(key_path, &key, &call->error));
    text_clear(&key);
    return status;
}

static Status write_for_roster(Invocation *call, Worksheet sheet, const ExportFormat *format,
                               Text *warnings)
{
    Roster roster;
    Status status = STATUS_FAILED;
    sheet.roster = &roster;
    const size_t header = invocation_option(call, OPTION_HEADER) ? call->header : SIZE_MAX;
    if (roster_read(&roster, invocation_option(call, OPTION_ROSTER), &call->fields, header,
                    warnings, &call->error)) {
        sheet.copies = roster.count;
        status = write_sheets(call, sheet, format, warnings);
    }
    roster_clear(&roster);
    text_clear(warnings);
    return status;
}

static Status run(Invocation *call)
{
    const char *source = invocation_option(call, OPTION_SOURCE),
               *name = invocation_format(call, "markdown");
    const ExportFormat *format = export_format(EXPORT_DOCUMENT, name);
    const bool gift = strcasecmp(name, "gift") == 0,
               listed = invocation_option(call, OPTION_ROSTER),
               for_class = listed || invocation_option(call, OPTION_COPIES);
    if (!source)
        source = for_class ? CLASS_SOURCE : FAMILY_BINARY.example;
    Worksheet sheet = {
        /* The seed is fixed, so that --answers solves the sheet that was just printed. */
        .request = {.source = source,
                    .conventions = call->conventions,
                    .decoder = call->decoder,
                    .seed = invocation_option(call, OPTION_SEED) ? call->seed : 1},
        .most = gift ? EXERCISES_MOST_BANKED : EXERCISES_MOST,
        .style = format ? export_document_style(format) : NULL,
        .kept = invocation_option(call, OPTION_KEEP),
        .page_size = call->page_size,
        .answers = invocation_option(call, OPTION_ANSWERS),
        .ascii = call->ascii,
    };
    if (call->arguments.operand_count > 0)
        return WRONG_USAGE(call, "worksheet takes no word; name a source, as in -s anagram:%s",
                           brief(text_string(&call->operands)).text);
    if (sheet.kept && !for_class)
        return WRONG_USAGE(call, "--keep is for a class; add --roster or --copies");
    if (!sheet.style && !gift)
        return WRONG_USAGE(call,
                           "a worksheet cannot be written as '%s'; the formats are markdown, text, "
                           "latex, pdf and gift",
                           brief(name).text);
    if ((format && format->render && !invocation_takes_bytes(call, "sheet")) ||
        !read_numbers(&sheet, call))
        return STATUS_USAGE;
    Text warnings = {0};
    if (for_class && !invocation_option(call, OPTION_SEED))
        warning_add(
            &warnings,
            "note: anyone can remake this set and its key; give a --seed that only you know");
    if (listed)
        return write_for_roster(call, sheet, format, &warnings);
    return write_sheets(call, sheet, format, &warnings);
}

const Command COMMAND_WORKSHEET = {
    .name = "worksheet",
    .operands = " [-s SOURCE]",
    .summary = "print exercises, or their answers",
    .details = "Prints different exercises, to encode and to decode in turn. The formats are\n"
               "markdown, latex, pdf, text, and gift for Moodle; the ending of -o chooses too.\n"
               "The seed is 1 unless you give one, and it makes the same sheet on every machine.\n"
               "With --copies or --roster it writes a sheet for each student, all equally hard.\n",
    .examples = "ranklab worksheet -s perm:4 --count 6 --seed 2 -o sheet.tex\n"
                "ranklab worksheet -s perm:4 --count 6 --seed 2 --answers -o key.tex\n"
                "ranklab worksheet --copies 120 --seed 4711 --key key.csv -o class.tex\n",
    .options = WITH_LETTERS | WITH(COUNT) | WITH(SEED) | WITH(FORMAT) | WITH(ANSWERS) |
               WITH(EXACT) | WITH(COPIES) | WITH(ROSTER) | WITH(KEY) | WITH(KEEP) | WITH(PAGE_SIZE),
    .has_formats = true,
    .run = run,
};
