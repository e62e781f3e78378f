/* ranklab lesson: the course, or a teacher's own file. */
#include "base/nearest.h"
#include "output/export/lesson_slides.h"
#include "output/web/web.h"
#include "story/lesson/course.h"
#include "story/lesson/foreign.h"
#include "story/lesson/open_page.h"
#include "story/lesson/wrapping.h"
#include "story/paper/worked.h"
#include "story/step/step.h"
#include "tui/app/lesson_keys.h"
#include "tui/commands/command.h"
#include "tui/commands/dialogue.h"
#include "tui/commands/endings.h"
#include "tui/commands/export_options.h"
#include "tui/commands/status_line.h"

#include <string.h>
#include <sys/stat.h>

static Status list_course(Invocation *call)
{
    Text out = {0};
    for (const EmbeddedFile *entry = COURSE; entry->name; entry++) {
        Lesson lesson;
        course_read(&lesson, entry);
        text_printf(&out, "%-12s ", entry->name);
        notation_render(&out, lesson.title, call->ascii ? NOTATION_ASCII : NOTATION_UNICODE);
        if (course_has(entry))
            text_printf(&out, " (%zu minutes)", lesson_minutes(&lesson));
        text_add(&out, "\n");
        lesson_clear(&lesson);
    }
    return invocation_finish(call, &out);
}

/* A name of the course means the course, even if a folder happens to be called "rank". */
/* The lesson of the course that has this name, unless a file has it too; or NULL. */
static const EmbeddedFile *find_built_in(const char *name)
{
    struct stat file;
    if (stat(name, &file) == 0 && S_ISREG(file.st_mode))
        return NULL;
    return course_find(name);
}

static bool open_lines(Lines *lines, const char *name, Error *error)
{
    struct stat file;
    const EmbeddedFile *entry = find_built_in(name);
    if (entry) {
        lines_from_text(lines, entry->name, entry->text);
        return true;
    }
    if (stat(name, &file) == 0 || strpbrk(name, "./"))
        return lines_open(lines, name, error);
    Nearest nearest = {.typed = name};
    for (entry = COURSE; entry->name; entry++)
        nearest_offer(&nearest, course_short_name(entry));
    return FAIL(error,
                "there is no lesson or file '%s'%s The course has intro, and the lessons 1 to %d",
                brief(name).text, nearest_suggestion(&nearest).text, COURSE_LENGTH - 1);
}

static bool has_directive(const Lesson *lesson, Directive directive)
{
    for (size_t page = 0; page < lesson->page_count; page++)
        if (lesson->pages[page].settings[directive].text)
            return true;
    return false;
}

static bool brings_word(const Invocation *call)
{
    return invocation_option(call, OPTION_WORD) || invocation_option(call, OPTION_SOURCE) ||
           invocation_option(call, OPTION_RANK);
}

static bool take_word(Lesson *lesson, Invocation *call)
{
    Text warnings = {0};
    const Request request = {.source = invocation_option(call, OPTION_SOURCE),
                             .word = invocation_option(call, OPTION_WORD),
                             .rank = invocation_option(call, OPTION_RANK),
                             .conventions = call->conventions,
                             .seed = call->seed};
    if (request.word && request.rank)
        return FAIL(&call->error, "give --word or --rank, not both");
    Trace *trace = request_trace(&request, &warnings, &call->error);
    invocation_warn(&warnings);
    if (!trace)
        return false;
    lesson_take_word(lesson, trace, &request);
    trace_free(trace);
    return true;
}

static bool take_reading(Lesson *lesson, Invocation *call)
{
    const char *typed = invocation_option(call, OPTION_FRACTION);
    if ((brings_word(call) && !has_directive(lesson, DIRECTIVE_READER)) ||
        ((typed || call->decoder.bits) && !has_directive(lesson, DIRECTIVE_WORKED)))
        return FAIL(
            &call->error,
            "this lesson has its own words and numbers; 'ranklab lesson paper' takes yours");
    Fraction fraction;
    fraction_init(&fraction);
    const bool ok = !typed || lemma_read(&fraction, typed, &call->error);
    fraction_clear(&fraction);
    text_set(&lesson->reading.fraction, typed);
    lesson->reading.bits = call->decoder.bits;
    return ok && (!brings_word(call) || take_word(lesson, call));
}

/* A check opens every page, which takes a while. The course as it stands is held by the tests. */
static bool needs_check(const Invocation *call)
{
    return !find_built_in(text_string(&call->operands)) || brings_word(call) ||
           invocation_option(call, OPTION_FRACTION) || invocation_option(call, OPTION_CHECK) ||
           call->decoder.bits;
}

static bool read_lesson(Lesson *lesson, Invocation *call)
{
    Lines lines;
    *lesson = (Lesson){0};
    if (!open_lines(&lines, text_string(&call->operands), &call->error))
        return false;
    Text mistakes = {0};
    const bool well_formed = lesson_read(lesson, &lines, &mistakes);
    if (well_formed && !take_reading(lesson, call)) {
        lines_close(&lines);
        return false;
    }
    const bool pages_open = !needs_check(call) || live_page_check_all(lesson, &mistakes);
    const bool ok = pages_open && well_formed;
    Text notes = {0};
    lines_note_guess(&notes, &lines);
    wrapping_warn(&notes, lesson);
    foreign_warn(&notes, lesson);
    invocation_warn(&notes);
    lines_close(&lines);
    status_line_hide();
    fputs(text_string(&mistakes), stderr);
    status_line_resume();
    text_clear(&mistakes);
    return ok || FAIL(&call->error, "%s has mistakes; mend the lines above", lesson->name);
}

/* Without a screen, the step that a page shows is told in words. */
static void tell_page(Dialogue *dialogue, LivePage *live)
{
    dialogue_say(dialogue,
                 say(&live->pen, "%s%s", live->text, say_choices(&live->pen, &live->question)));
    if (live->asks) {
        dialogue_ask(dialogue, &live->question);
        if (live->question.settled)
            dialogue_say(dialogue, live->then);
    } else if (live->race) {
        dialogue_say(dialogue, "(To see the race as a table, run: ranklab race --format text)");
    } else if (live->step->place > 0 && live->picture != PICTURE_NONE) {
        const Narration narration = narrate(&live->pen, live->trace, live->step);
        dialogue_say(dialogue,
                     say(&live->pen, "(On the screen: %s. %s)", narration.title, narration.gist));
    }
    if (*live->aside && !dialogue->ended)
        dialogue_say(dialogue, say(&live->pen, "(An aside: %s)", live->aside));
}

static Status tell_lesson(Invocation *call, const Lesson *lesson, size_t first)
{
    Dialogue dialogue;
    if (!dialogue_open(&dialogue, call))
        return STATUS_FAILED;
    const char *place = invocation_option(call, OPTION_AT);
    if (!place)
        dialogue_say(&dialogue, lesson->title);
    for (size_t page = first; page < lesson->page_count && !dialogue.ended; page++) {
        LivePage live;
        Text mistakes = {0};
        if (place && !page_is_at(&lesson->pages[page], place))
            continue;
        if (live_page_open(&live, lesson, page, &mistakes)) {
            if (!live.lead)
                dialogue_say(&dialogue,
                             say(&live.pen, "\nPage %zu of %zu: %s", lesson->pages[page].number,
                                 lesson_length(lesson), live.title));
            tell_page(&dialogue, &live);
        }
        invocation_warn(&mistakes);
        live_page_close(&live);
    }
    if (!dialogue.ended && !place)
        dialogue_say(&dialogue, "\nThat ends the lesson.");
    return dialogue_close(&dialogue);
}

/* `lesson` is NULL for the list of the course. */
static Status show_lesson(Invocation *call, Lesson *lesson, size_t page)
{
    const Request request = {.seed = call->seed};
    App app;
    app_init(&app, request_trace(&request, NULL, &call->error), &request, call->ascii);
    status_line_end();
    if (lesson)
        lesson_begin(&app, lesson, page);
    else
        lesson_return(&app);
    return command_run_app(call, &app);
}

static Status report_lesson(Invocation *call, const Lesson *lesson)
{
    Text out = {0}, warnings = {0};
    if (invocation_option(call, OPTION_PRINT)) {
        for (size_t i = 0; i < lesson->line_count; i++)
            text_printf(&out, "%s\n", lesson->lines[i]);
    } else {
        lesson_check_slides(&warnings, lesson);
        text_printf(&out, "%zu page%s, no mistakes\n", lesson_length(lesson),
                    plural(lesson_length(lesson)));
    }
    invocation_warn(&warnings);
    return invocation_finish(call, &out);
}

static Status write_page(Invocation *call, const Lesson *lesson)
{
    Text out = {0};
    web_write_lesson(&out, lesson);
    return invocation_finish(call, &out);
}

static Status write_deck(Invocation *call, const Lesson *lesson)
{
    Text out = {0}, warnings = {0};
    const bool made = lesson_write_deck(&out, lesson, &warnings, &call->error);
    return invocation_deliver(call, made, &out, &warnings);
}

static Status write_beamer(Invocation *call, const Lesson *lesson)
{
    Text out = {0}, warnings = {0};
    lesson_write_beamer(&out, lesson, &warnings);
    return invocation_deliver(call, true, &out, &warnings);
}

typedef Status Writer(Invocation *call, const Lesson *lesson);

static Writer *writer_of(const char *format)
{
    if (strcmp(format, "html") == 0)
        return write_page;
    if (strcmp(format, "pdf") == 0)
        return write_deck;
    return strcmp(format, "latex") == 0 ? write_beamer : NULL;
}

/* It is NULL for a lesson that is to be taken, not written. */
static bool choose_writer(Writer **writer, Invocation *call)
{
    const ExportFormat *format = export_format(EXPORT_DOCUMENT, invocation_format(call, "text"));
    const char *name = format ? format->name : "";
    *writer = report_lesson;
    if (invocation_option(call, OPTION_CHECK) || invocation_option(call, OPTION_PRINT))
        return endings_allow(call, PLAIN_PROSE, ".lesson");
    *writer = writer_of(name);
    if (*writer)
        return *writer != write_deck || invocation_takes_bytes(call, "slides");
    if (invocation_option(call, OPTION_FORMAT) && strcmp(name, "text") != 0)
        return FAIL(&call->error, "the formats are html, pdf, latex, and text for a dialogue");
    return endings_allow(call, PLAIN_PROSE, ".html for a web page, or .pdf or .tex for slides");
}

static bool find_first_page(size_t *page, const Lesson *lesson, Invocation *call)
{
    const char *place = invocation_option(call, OPTION_AT),
               *number = invocation_option(call, OPTION_PAGE);
    *page = 0;
    if (number)
        return lesson_find_page(page, lesson, number, &call->error);
    return !place || lesson_find(page, lesson, place, &call->error);
}

static Status take_lesson(Invocation *call, Writer *writer)
{
    Lesson lesson;
    Status status = STATUS_FAILED;
    size_t page;
    if (read_lesson(&lesson, call) && find_first_page(&page, &lesson, call)) {
        if (writer)
            status = writer(call, &lesson);
        else if (command_is_interactive(call))
            status = show_lesson(call, &lesson, page);
        else
            status = tell_lesson(call, &lesson, page);
    }
    lesson_clear(&lesson);
    return status;
}

static Status run(Invocation *call)
{
    Writer *writer;
    const char *place = invocation_option(call, OPTION_AT),
               *page = invocation_option(call, OPTION_PAGE);
    if (!choose_writer(&writer, call))
        return STATUS_USAGE;
    if (place && page)
        return WRONG_USAGE(call, "give --at or --page, not both");
    if ((place || page) && writer)
        return WRONG_USAGE(call, "--%s opens a lesson to read; a file gets all of it",
                           place ? "at" : "page");
    if (call->arguments.operand_count > 0)
        return take_lesson(call, writer);
    if (place || page || brings_word(call) || invocation_option(call, OPTION_FRACTION) ||
        call->decoder.bits)
        return WRONG_USAGE(call, "name the lesson, as in 'ranklab lesson paper --at 12'");
    if (writer == write_page)
        return write_page(call, NULL);
    const char *example =
        writer == report_lesson ? "--check mine.lesson" : "lecture -o lecture.pdf";
    if (writer)
        return WRONG_USAGE(call, "name a lesson or a file, as in 'ranklab lesson %s'", example);
    if (command_is_interactive(call))
        return show_lesson(call, NULL, 0);
    return list_course(call);
}

const Command COMMAND_LESSON = {
    .name = "lesson",
    .operands = " [NAME|FILE]",
    .summary = "take the course, or run a lesson file",
    .details = "Offers the course, or runs one lesson: by its number, its name or its file.\n"
               "Outside a terminal it goes line by line. With -o NAME.html it writes the lesson,\n"
               "or the whole course, as one web page. NAME.pdf is a lesson as slides, and\n"
               "NAME.tex as Beamer source. --format html, pdf or latex chooses too.\n",
    .examples = "ranklab lesson paper --word BANANA --at 12\n"
                "ranklab lesson intro\n"
                "ranklab lesson lecture -o lecture.pdf\n"
                "ranklab lesson -o course.html\n"
                "ranklab lesson --print 1 -o mine.lesson\n"
                "ranklab lesson --check mine.lesson\n",
    .options = WITH(CHECK) | WITH(PRINT) | WITH(FORMAT) | WITH(WORD) | WITH(SOURCE) | WITH(RANK) |
               WITH(ALPHABET) | WITH(SEED) | WITH(AT) | WITH(PAGE) | WITH(FRACTION) | WITH(BITS) |
               WITH_SCREEN,
    .has_formats = true,
    .run = run,
};
