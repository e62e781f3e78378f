#include "output/export/race/report.h"

#include "output/export/document/document.h"
#include "story/phrases/race.h"

#include <strings.h>

static const char *say_lap(Pen *pen, const Race *race, Runner runner, size_t round)
{
    return round < race->rounds[runner] ? say_seconds(pen, race->seconds[runner][round]) : "-";
}

static void write_text(Text *out, const Race *race, bool ascii)
{
    Document document;
    document_start(&document, &DOCUMENT_TEXT, FRACTIONS_COMPUTED, ascii);
    Pen *pen = &document.pen;
    DOCUMENT_SAY(&document, BLOCK_TITLE, "%s: the time for one word", say_race_title(pen, race));
    Table table = {0};
    TABLE_ROW(&table, "letters", RUNNER_NAMES[RUNNER_HORNER], RUNNER_NAMES[RUNNER_CLASSICAL],
              RUNNER_NAMES[RUNNER_BRACKETS]);
    for (size_t round = 0; round < race_rounds(race); round++)
        TABLE_ROW(&table, say(pen, "%zu", race_letters(round)),
                  say_lap(pen, race, RUNNER_HORNER, round),
                  say_lap(pen, race, RUNNER_CLASSICAL, round),
                  say_lap(pen, race, RUNNER_BRACKETS, round));
    document_add_table(&document, table);
    for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
        DOCUMENT_SAY(&document, BLOCK_STEP, "%s: %s", RUNNER_NAMES[runner],
                     say_runner(pen, race, runner));
    DOCUMENT_SAY(&document, BLOCK_PARAGRAPH,
                 "A slope of s means that time grows as the length to the power s; it is "
                 "fitted to a method's last four lengths. %s",
                 say_overtaking(pen, race));
    document_finish(out, &document);
}

static void write_csv(Text *out, const Race *race)
{
    static const char *const METHODS[RUNNER_COUNT] = {"horner", "classical", "brackets"};
    text_add(out, "family,direction,letters,method,seconds\n");
    for (size_t round = 0; round < race_rounds(race); round++)
        for (Runner runner = 0; runner < RUNNER_COUNT; runner++)
            if (round < race->rounds[runner])
                text_printf(out, "%s,%s,%zu,%s,%.4g\n", race->rules.model->family->name,
                            race->rules.decoding ? "decode" : "encode", race_letters(round),
                            METHODS[runner], race->seconds[runner][round]);
}

const char RACE_FORMATS[] = "text, csv, svg, pdf, png and tikz (.tex)";

bool race_has_format(const char *format)
{
    FigureFormat figure;
    return strcasecmp(format, "text") == 0 || strcasecmp(format, "txt") == 0 ||
           strcasecmp(format, "csv") == 0 || figure_format(&figure, format);
}

bool race_report(Text *out, const Race *race, const char *format, FigureOptions figure, bool ascii,
                 Text *warnings, Error *error)
{
    if (figure_format(&figure.format, format))
        return export_race_figure(out, race, &figure, warnings, error);
    if (strcasecmp(format, "csv") == 0)
        write_csv(out, race);
    else
        write_text(out, race, ascii);
    return true;
}
