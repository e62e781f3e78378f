/* ranklab race: the Race view, or its result as a table, as data or as a plot. */
#include "base/integer.h"
#include "input/source.h"
#include "output/export/race/report.h"
#include "tui/commands/command.h"
#include "tui/commands/export_options.h"
#include "tui/commands/status_line.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_BUDGET = 3600 };

static bool record(void *listener, const Lap *lap)
{
    Race *race = listener;
    race_record(race, lap);
    progress_report(status_line_progress(), lap->round,
                    ceil_log2(race->rules.most_letters / RACE_FIRST_LETTERS + 1));
    return true;
}

static bool read_rules(RaceRules *rules, Invocation *call)
{
    *rules = (RaceRules){.decoding = invocation_option(call, OPTION_DECODE),
                         .most_letters = RACE_USUAL_LETTERS,
                         .budget = RACE_USUAL_BUDGET,
                         .seed = call->seed};
    const char *budget = invocation_option(call, OPTION_BUDGET);
    char *end = NULL;
    if (budget)
        rules->budget = strtod(budget, &end);
    if ((end && *end) || !(rules->budget > 0 && rules->budget <= MOST_BUDGET))
        return FAIL(&call->error, "--budget takes seconds, above 0 and up to %d, such as 0.5",
                    MOST_BUDGET);
    return invocation_number(call, OPTION_LETTERS, &rules->most_letters);
}

/* A family's name alone stands for its example. The source needs clearing either way. */
static bool read_model(Source *model, const char **spec, Invocation *call)
{
    *spec = invocation_option(call, OPTION_SOURCE);
    if (!*spec)
        *spec = invocation_operands(call);
    if (!*spec)
        *spec = FAMILY_BINARY.name;
    const Family *family = family_read(*spec, &call->error);
    if (!family || !family->scale) {
        source_init(model, family);
        return family != NULL;
    }
    if (!strchr(*spec, ':'))
        *spec = family->example;
    call->arguments.values[OPTION_SOURCE] = *spec;
    return invocation_source(call, model);
}

static Status show_race(Invocation *call, const char *spec, const RaceRules *rules)
{
    Text warnings = {0};
    Request request = {.source = spec, .seed = call->seed};
    Trace *trace = request_trace(&request, &warnings, &call->error);
    if (!trace) { /* too long to step through, so the other views get the family's example */
        request.source = rules->model->family->example;
        trace = request_trace(&request, &warnings, &call->error);
    }
    invocation_warn(&warnings);
    App app;
    app_init(&app, trace, &request, call->ascii);
    app.race_rules = *rules;
    status_line_end();
    app_enter_race(&app, rules->model, true);
    return command_run_app(call, &app);
}

static Status print_race(Invocation *call, const RaceRules *rules)
{
    const char *format = invocation_format(call, "text");
    FigureOptions figure;
    if (!race_has_format(format))
        return WRONG_USAGE(call, "a race cannot be written as '%s'; the formats are %s",
                           brief(format).text, RACE_FORMATS);
    if (!invocation_figure_options(call, &figure) ||
        (figure_format(&figure.format, format) && figure_format_is_binary(figure.format) &&
         !invocation_takes_bytes(call, "race")))
        return STATUS_USAGE;
    Race race = {.rules = *rules};
    race_run(rules, record, &race);
    if (race.disagreed)
        return status_of(
            FAIL(&call->error, "the methods gave different answers; that is a bug in ranklab"));
    Text out = {0}, warnings = {0};
    const bool made =
        race_report(&out, &race, format, figure, call->ascii, &warnings, &call->error);
    return invocation_deliver(call, made, &out, &warnings);
}

static Status run(Invocation *call)
{
    RaceRules rules;
    Source model;
    const char *spec;
    if (!read_rules(&rules, call))
        return STATUS_USAGE;
    rules.model = &model;
    Status status;
    if (!read_model(&model, &spec, call) || !race_check(&rules, &call->error))
        status = STATUS_FAILED;
    else if (command_is_interactive(call) && !invocation_option(call, OPTION_FORMAT))
        status = show_race(call, spec, &rules);
    else
        status = print_race(call, &rules);
    source_clear(&model);
    return status;
}

const Command COMMAND_RACE = {
    .name = "race",
    .operands = " [-s FAMILY]",
    .summary = "time Horner, the classical method and the brackets",
    .details = "Times three methods on random words of doubling length, checks that they agree,\n"
               "and plots the times as they come. Outside a terminal the formats are text, csv,\n"
               "svg, pdf, png and tikz (.tex); the ending of -o chooses too.\n",
    .examples = "ranklab race -s perm\n"
                "ranklab race -s binary --decode -o race.svg\n"
                "ranklab race -s radix --letters 10000 --format csv\n",
    .options = WITH(SOURCE) | WITH(DECODE) | WITH(LETTERS) | WITH(BUDGET) | WITH(SEED) |
               WITH(FORMAT) | WITH(WIDTH) | WITH(FONT_SIZE) | WITH(NO_NOTES) | WITH(MONO) |
               WITH_SCREEN,
    .has_formats = true,
    .run = run,
};
