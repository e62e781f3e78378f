#include "tui/commands/export_options.h"

#include "base/memory.h"
#include "base/outfile.h"
#include "input/pieces.h"
#include "story/trace/place.h"
#include "tui/commands/endings.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LEAST_FONT_SIZE = 5, MOST_FONT_SIZE = 100 };

const char *invocation_format(const Invocation *call, const char *usual)
{
    const char *named = invocation_option(call, OPTION_FORMAT),
               *output = invocation_option(call, OPTION_OUTPUT);
    if (named)
        return named;
    return output && *path_ending(output) ? path_ending(output) : usual;
}

bool invocation_wants_page(Invocation *call, bool *page)
{
    const ExportFormat *format = export_format(EXPORT_DOCUMENT, invocation_format(call, "text"));
    *page = format && strcmp(format->name, "html") == 0;
    if (*page)
        return true;
    if (!invocation_option(call, OPTION_FORMAT))
        return endings_allow(call, PLAIN_PROSE, ".html for a web page");
    return (format && format->write == export_text) ||
           FAIL(&call->error, "the formats are html, and text for a dialogue");
}

bool invocation_takes_bytes(Invocation *call, const char *example)
{
    return !call->out_is_terminal ||
           FAIL(&call->error, "that file cannot go to the terminal; add -o %s.%s", example,
                brief(invocation_format(call, "pdf")).text);
}

View invocation_usual_view(const Invocation *call)
{
    return invocation_names_decoder(call) ? VIEW_DECODE : VIEW_ENCODE;
}

bool invocation_views(Invocation *call, unsigned *views, View usual)
{
    const char *typed = invocation_option(call, OPTION_VIEW),
               *step = invocation_option(call, OPTION_STEP);
    const bool single = usual != TRACE_VIEWS;
    if (step)
        usual = view_of_step(step, usual);
    *views = 0;
    if (!typed)
        *views = usual == TRACE_VIEWS ? ALL_VIEWS : 1U << usual;
    while (typed) {
        const size_t length = strcspn(typed, ",");
        const Brief name = piece_brief((Piece){typed, length});
        View view = VIEW_COST;
        if (strcasecmp(name.text, "horner") != 0 && !view_read(&view, name.text, &call->error))
            return false;
        *views |= 1U << view;
        typed = typed[length] ? typed + length + 1 : NULL;
    }
    const bool several = __builtin_popcount(*views) > 1;
    return !several || !(single || step) ||
           FAIL(&call->error, "%s needs a single --view", single ? "a picture" : "--step");
}

bool invocation_has_views(Invocation *call, const Trace *trace, unsigned views)
{
    return selection_count((Selection){.views = views}, trace) > 0 ||
           FAIL(&call->error, "%s has no meaning for a polynomial; take --view encode or cost",
                VIEW_TITLES[first_of_views(views)]);
}

/* In points. It stays as it is if the option was not given. */
static bool read_length(Invocation *call, Option option, double *points, const char *bare_unit)
{
    static const struct {
        const char *name;
        double points;
    } UNITS[] = {{"mm", 72 / 25.4},  {"cm", 72 / 2.54}, {"in", 72},
                 {"pt", 72 / 72.27}, {"bp", 1},         {"px", 0.75}};
    const char *typed = invocation_option(call, option);
    if (!typed)
        return true;
    char *end;
    const double number = strtod(typed, &end);
    const char *unit = *end ? end + strspn(end, " ") : bare_unit;
    for (size_t i = 0; i < COUNT_OF(UNITS) && number > 0; i++)
        if (strcasecmp(unit, UNITS[i].name) == 0) {
            /* A width in pt must fit a TeX page, whose point is slightly smaller than ours. But
             * type of 8 pt is to have the size 8 in every format. */
            const bool type_size = option == OPTION_FONT_SIZE && strcasecmp(unit, "pt") == 0;
            *points = type_size ? number : number * UNITS[i].points;
            return true;
        }
    return FAIL(&call->error, "--%s takes a number with mm, cm, in, pt or px, not '%s'",
                OPTION_TABLE[option].name, brief(typed).text);
}

bool invocation_figure_options(Invocation *call, FigureOptions *options)
{
    *options = (FigureOptions){.width = FIGURE_USUAL_WIDTH,
                               .fractions = call->fractions,
                               .mono = invocation_option(call, OPTION_MONO),
                               .bare = invocation_option(call, OPTION_NO_NOTES)};
    if (!read_length(call, OPTION_WIDTH, &options->width, "") ||
        !read_length(call, OPTION_FONT_SIZE, &options->size, "pt"))
        return false;
    if (options->width < FIGURE_LEAST_WIDTH || options->width > FIGURE_MOST_WIDTH)
        return FAIL(&call->error, "--width is from 50mm to 1000mm");
    const double size = options->size;
    return size == 0 ||
           (size >= LEAST_FONT_SIZE && size <= MOST_FONT_SIZE &&
            size * FIGURE_LEAST_EMS <= options->width &&
            size * FIGURE_MOST_EMS >= options->width) ||
           FAIL(&call->error,
                "--font-size is from %d to %d pt, and the width must be %d to %d times as much",
                LEAST_FONT_SIZE, MOST_FONT_SIZE, FIGURE_LEAST_EMS, FIGURE_MOST_EMS);
}

Status invocation_deliver(Invocation *call, bool made, Text *content, Text *warnings)
{
    invocation_warn(warnings);
    if (made)
        return invocation_finish(call, content);
    text_clear(content);
    return STATUS_FAILED;
}
