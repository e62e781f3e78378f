#include "classroom/live_page.h"

#include "base/memory.h"
#include "base/nearest.h"
#include "input/pieces.h"

#include <string.h>
#include <strings.h>

enum { PAGE_DIGITS = 12, PAGE_COLUMNS = 32 };

typedef struct {
    LivePage *live;
    const Lesson *lesson;
    const Page *page;
    Text *mistakes;
    bool ok;
    Error error;
} Setup;

static const char *setting(const Setup *setup, Directive directive)
{
    return setup->page->settings[directive].text;
}

static void blame(Setup *setup, size_t line)
{
    setup->ok = lesson_mistake(setup->mistakes, setup->lesson, line, setup->error.message);
}

/* The place of a setting's value among two or more names; the first if it is not given. */
static size_t choose(Setup *setup, Directive directive, const char *const *names, size_t count)
{
    Nearest nearest = {.typed = setting(setup, directive)};
    for (size_t i = 0; i < count; i++) {
        if (!nearest.typed || strcasecmp(nearest.typed, names[i]) == 0)
            return i;
        nearest_offer(&nearest, names[i]);
    }
    error_set(&setup->error, "@%s cannot be '%s'; did you mean %s?", DIRECTIVE_NAMES[directive],
              brief(nearest.typed).text, nearest.best);
    blame(setup, setup->page->settings[directive].line);
    return 0;
}

/* A list's file is looked for beside the lesson. */
static const char *say_source_spec(Setup *setup)
{
    const char *spec = setting(setup, DIRECTIVE_SOURCE), *slash = strrchr(setup->lesson->name, '/');
    if (!spec || strcasecmp(spec, "auto") == 0)
        return NULL;
    if (!slash || strncasecmp(spec, "list:", 5) != 0 || spec[5] == '/')
        return spec;
    return say(&setup->live->pen, "list:%.*s/%s", (int)(slash - setup->lesson->name),
               setup->lesson->name, spec + 5);
}

static const char *say_list(Setup *setup)
{
    Text list = {0};
    for (const char *c = setting(setup, DIRECTIVE_WORDS); c && *c; c++)
        text_add_char(&list, (char)(*c == ' ' ? '\n' : *c));
    return list.length ? pen_keep(&setup->live->pen, &list) : NULL;
}

static void open_trace(Setup *setup)
{
    static const char *const NAMES[] = {"corrected", "printed"};
    LivePage *live = setup->live;
    live->request = (Request){
        .source = say_source_spec(setup),
        .list = say_list(setup),
        .word = setting(setup, DIRECTIVE_WORD),
        .rank = setting(setup, DIRECTIVE_RANK),
        .decoder.as_printed = choose(setup, DIRECTIVE_DECODER, NAMES, COUNT_OF(NAMES)) == 1,
    };
    Text warnings = {0};
    if (live->request.word && live->request.rank)
        error_set(&setup->error, "give a @word or a @rank, not both");
    else
        live->trace = request_trace(&live->request, &warnings, &setup->error);
    text_clear(&warnings);
    if (live->trace)
        return;
    /* If the source is sound without the word, the word is to blame. */
    const Request bare = {.source = live->request.source, .list = live->request.list};
    Error unused;
    Trace *sound = request_trace(&bare, &warnings, &unused);
    const LessonLine *lines = setup->page->settings + (sound ? DIRECTIVE_WORD : DIRECTIVE_SOURCE);
    blame(setup, max_size(lines[0].line, lines[1].line));
    trace_free(sound);
    text_clear(&warnings);
}

static void open_step(Setup *setup)
{
    LivePage *live = setup->live;
    const char *show = setting(setup, DIRECTIVE_SHOW);
    live->race = show && strcasecmp(show, "race") == 0;
    live->step = live->question.wording.step ? live->question.wording.step : live->trace->steps;
    if (!show || live->race)
        return;
    const Step *step = place_read(live->trace, show, &setup->error);
    if (step)
        live->step = step;
    else
        blame(setup, setup->page->settings[DIRECTIVE_SHOW].line);
}

/* Replaces each {quantity} by its value, and {{ by a brace. */
static void add_filled(Text *out, Setup *setup, LessonLine line)
{
    LivePage *live = setup->live;
    for (const char *c = line.text; *c; c++) {
        if (*c != '{' || c[1] == '{') {
            text_add_char(out, *c);
            c += *c == '{';
            continue;
        }
        const char *end = strchr(c, '}');
        Quantity quantity;
        if (!end) {
            error_set(&setup->error, "a { is not closed; write {{ for a brace itself");
            blame(setup, line.line);
            return;
        }
        if (quantity_read(&quantity, live->trace,
                          say(&live->pen, "%.*s", (int)(end - c - 1), c + 1), &setup->error))
            text_add(out, say_quantity(&live->pen, live->trace, quantity.kind, quantity.at));
        else
            blame(setup, line.line);
        c = end;
    }
}

static const char *say_setting(Setup *setup, Directive directive)
{
    Text text = {0};
    if (setting(setup, directive))
        add_filled(&text, setup, setup->page->settings[directive]);
    return pen_keep(&setup->live->pen, &text);
}

/* Lines run together, but a blank line ends a paragraph and an indented one stands alone. */
static const char *say_prose(Setup *setup)
{
    Text text = {0};
    bool breaks = false;
    for (size_t i = setup->page->first; i < setup->page->end; i++) {
        const char *line = setup->lesson->lines[i], *start = line + strspn(line, " ");
        breaks |= !*line;
        if (!*start || *start == '#' || *start == '@')
            continue;
        if (text.length > 0)
            text_add_char(&text, breaks || *line == ' ' ? '\n' : ' ');
        add_filled(&text, setup, (LessonLine){line, i + 1});
        breaks = *line == ' ';
    }
    return pen_keep(&setup->live->pen, &text);
}

static void open_question(Setup *setup)
{
    LivePage *live = setup->live;
    const LessonLine *settings = setup->page->settings;
    Quantity quantity;
    if (!settings[DIRECTIVE_ASK].text) {
        error_set(&setup->error, "@hint and @then need an @ask on their page");
        if (settings[DIRECTIVE_HINT].text || settings[DIRECTIVE_THEN].text)
            blame(setup, max_size(settings[DIRECTIVE_HINT].line, settings[DIRECTIVE_THEN].line));
    } else if (quantity_read(&quantity, live->trace, settings[DIRECTIVE_ASK].text, &setup->error)) {
        live->asks = true;
        question_open(&live->question, live->trace, quantity);
        if (settings[DIRECTIVE_HINT].text)
            live->question.wording.hint = say_setting(setup, DIRECTIVE_HINT);
        if (!*live->text && live->question.wording.prompt)
            live->text = live->question.wording.prompt;
    } else {
        blame(setup, settings[DIRECTIVE_ASK].line);
    }
}

bool live_page_open(LivePage *live, const Lesson *lesson, size_t page, Text *mistakes)
{
    *live = (LivePage){.pen = {.digits = PAGE_DIGITS, .columns = PAGE_COLUMNS}};
    Setup setup = {.live = live,
                   .lesson = lesson,
                   .page = &lesson->pages[page],
                   .mistakes = mistakes,
                   .ok = true};
    live->pen.fractions = live->fractions =
        (FractionStyle)choose(&setup, DIRECTIVE_FRACTIONS, FRACTION_STYLE_NAMES, FRACTION_STYLES);
    live->model = (Model)choose(&setup, DIRECTIVE_MODEL, MODEL_NAMES, MODEL_COUNT);
    open_trace(&setup);
    if (!live->trace)
        return false;
    live->title = say_setting(&setup, DIRECTIVE_PAGE);
    live->text = say_prose(&setup);
    open_question(&setup);
    live->then = say_setting(&setup, DIRECTIVE_THEN);
    open_step(&setup);
    if (setup.ok && !*live->text) {
        error_set(&setup.error, "the page has no text");
        blame(&setup, setup.page->first);
    }
    return setup.ok;
}

void live_page_close(LivePage *live)
{
    question_close(&live->question);
    trace_free(live->trace);
    pen_clear(&live->pen);
    *live = (LivePage){0};
}

bool live_page_check_all(const Lesson *lesson, Text *mistakes)
{
    bool ok = true;
    for (size_t page = 0; page < lesson->page_count; page++) {
        LivePage live;
        ok = live_page_open(&live, lesson, page, mistakes) && ok;
        live_page_close(&live);
    }
    return ok;
}

const char *say_reply(Pen *pen, const LivePage *live)
{
    const Question *question = &live->question;
    if (!question->settled || !*live->then)
        return question->feedback;
    return say(pen, "%s%s%s", question->feedback, question->solved ? " " : "\n", live->then);
}
