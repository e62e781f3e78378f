#include "tui/commands/command.h"

#include "base/nearest.h"
#include "tui/commands/remembered.h"
#include "tui/commands/status_line.h"
#include "tui/screen/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const Command *const COMMANDS[] = {
    &COMMAND_STEP,
    &COMMAND_LESSON,
    &COMMAND_QUIZ,
    &COMMAND_RACE,
    &COMMAND_SLIDES,
    &COMMAND_FIGURE,
    &COMMAND_TRACE,
    &COMMAND_DOT,
    &COMMAND_WORKSHEET,
    &COMMAND_RANK,
    &COMMAND_UNRANK,
    &COMMAND_COUNT,
    &COMMAND_LIST,
    &COMMAND_RANDOM,
    &COMMAND_POLY,
    &COMMAND_SOURCES,
    NULL,
};

static const char *first_operand(const Arguments *arguments)
{
    return arguments->operand_count > 0 ? arguments->operands[0] : "";
}

static void drop_operand(Arguments *arguments)
{
    arguments->operands++;
    arguments->operand_count--;
}

static Status check_options(const Command *command, Invocation *call)
{
    for (Option option = 0; option < OPTIONS; option++)
        if (invocation_option(call, option) &&
            !options_have(command->options | WITH_ALWAYS, option))
            return WRONG_USAGE(call, "%s has no option --%s; see 'ranklab %s --help'",
                               command->name, OPTION_TABLE[option].name, command->name);
    if (invocation_option(call, OPTION_SOURCE) || command == &COMMAND_RACE)
        return STATUS_OK;
    /* Taken as a word, perm:4 would be ranked among its own rearrangements. */
    const char *first = first_operand(&call->arguments);
    for (const Family *const *family = FAMILIES; *family; family++)
        if (strncasecmp(first, (*family)->usage, strlen((*family)->name) + 1) == 0)
            return WRONG_USAGE(call, "%s looks like a source; put -s before it", brief(first).text);
    return STATUS_OK;
}

/* The first operand is no command, but looks like one. Alone it is a word, as in "ranklab rnak".
 * With more after it, as in "ranklab rnak 0110", it is a slip. `status` is that of its options. */
static Status suggest_command(Invocation *call, const Nearest *nearest, Status status)
{
    const bool more_follows = call->arguments.operand_count > 1 ||
                              invocation_option(call, OPTION_SOURCE) ||
                              invocation_option(call, OPTION_HELP) || status != STATUS_OK;
    /* Scripts of 0.1.0 may step through a word that looks like a command added since. */
    const bool newer = strcmp(nearest->best, COMMAND_FIGURE.name) == 0 ||
                       strcmp(nearest->best, COMMAND_SLIDES.name) == 0;
    if (newer && status == STATUS_OK) {
        if (more_follows || invocation_option(call, OPTION_OUTPUT))
            invocation_complain("note: '%s' is taken as a word; the command is %s",
                                brief(nearest->typed).text, nearest->best);
        return status;
    }
    if (!more_follows)
        return status;
    return WRONG_USAGE(
        call, "there is no command '%s'; did you mean %s? If it is a word, put 'step' before it",
        brief(nearest->typed).text, nearest->best);
}

Status command_choose(const Command **command, bool *named, Invocation *call)
{
    Arguments *arguments = &call->arguments;
    if (strcmp(first_operand(arguments), "help") == 0) {
        arguments->values[OPTION_HELP] = "";
        drop_operand(arguments);
    }
    Nearest nearest = {.typed = first_operand(arguments)};
    *named = true;
    for (const Command *const *known = COMMANDS; *known; known++) {
        *command = *known;
        if (strcmp(nearest.typed, (*known)->name) == 0) {
            drop_operand(arguments);
            return check_options(*command, call);
        }
        nearest_offer(&nearest, (*known)->name);
    }
    /* "ranklab encode 0110" surely means rank, so that counts as a perfect match. */
    if (strcmp(nearest.typed, VIEW_NAMES[VIEW_ENCODE]) == 0)
        nearest = (Nearest){nearest.typed, COMMAND_RANK.name, 0};
    else if (strcmp(nearest.typed, VIEW_NAMES[VIEW_DECODE]) == 0)
        nearest = (Nearest){nearest.typed, COMMAND_UNRANK.name, 0};
    *command = &COMMAND_STEP;
    *named = false;
    const Status status = check_options(*command, call);
    return nearest.best && nearest_is_close(&nearest) ? suggest_command(call, &nearest, status)
                                                      : status;
}

bool command_is_interactive(const Invocation *call)
{
    return !invocation_option(call, OPTION_OUTPUT) && terminal_is_usable();
}

static Theme opening_theme(const Invocation *call)
{
    if (call->theme != THEMES)
        return call->theme;
    const Theme remembered = remembered_theme();
    return remembered != THEMES ? remembered : theme_suiting(getenv("COLORFGBG"));
}

/* For whoever quit in the middle of a talk. */
static void note_page(const LessonRun *run)
{
    if (!run || run->page == 0 || run->page + 1 == run->lesson.page_count)
        return;
    invocation_complain("note: 'ranklab lesson %s --page %zu' goes on from here",
                        brief(run->lesson.name).text, run->lesson.pages[run->page].number);
}

Status command_run_app(Invocation *call, App *app)
{
    status_line_end();
    const unsigned finished = remembered_lessons();
    app->course.finished = finished;
    app->theme = opening_theme(call);
    app->page_size = call->page_size;
    app->no_motion = invocation_option(call, OPTION_NO_MOTION) != NULL;
    app->no_mouse = invocation_option(call, OPTION_NO_MOUSE) != NULL;
    const bool ok = terminal_run(app, &call->error);
    remember_lessons(app->course.finished & ~finished);
    note_page(app->course.home);
    if (app->chose_theme)
        remember_theme(app->theme);
    app_clear(app);
    terminal_pass_on_signal();
    return status_of(ok);
}
