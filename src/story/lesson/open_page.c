#include "story/lesson/open_page.h"

#include "base/memory.h"
#include "base/nearest.h"
#include "input/pieces.h"
#include "story/lesson/page_setup.h"
#include "story/paper/worked.h"
#include "story/step/step.h"

#include <string.h>
#include <strings.h>

enum { PAGE_DIGITS = 12, PAGE_COLUMNS = 32 };

/* The place of a setting's value among two or more names; the first if it is not given. */
static size_t choose(Setup *setup, Directive directive, const char *const *names, size_t count)
{
    Nearest nearest = {.typed = setting(setup, directive)};
    const size_t place = nearest.typed ? nearest_find(&nearest, names, count) : 0;
    if (place < count)
        return place;
    COMPLAIN(setup, setup->page->settings[directive].line, "@%s cannot be '%s'; did you mean %s?",
             DIRECTIVE_NAMES[directive], brief(nearest.typed).text, nearest.best);
    return 0;
}

/* A list's file is looked for beside the lesson. */
static const char *say_source_spec(Setup *setup)
{
    const char *spec = setting(setup, DIRECTIVE_SOURCE), *slash = strrchr(setup->lesson->name, '/');
    if (!spec || strcasecmp(spec, "auto") == 0)
        return NULL;
    const size_t prefix = strlen("list:");
    if (!slash || strncasecmp(spec, "list:", prefix) != 0 || spec[prefix] == '/')
        return spec;
    return say(&setup->live->pen, "list:%.*s/%s", (int)(slash - setup->lesson->name),
               setup->lesson->name, spec + prefix);
}

static const char *say_list(Setup *setup)
{
    Text list = {0};
    for (const char *c = setting(setup, DIRECTIVE_WORDS); c && *c; c++)
        text_add_char(&list, (char)(*c == ' ' ? '\n' : *c));
    return list.length ? pen_keep(&setup->live->pen, &list) : NULL;
}

static DecoderRules decoder_of(Setup *setup)
{
    static const char *const NAMES[DECODER_KINDS] = {[DECODER_CORRECTED] = "corrected",
                                                     [DECODER_AS_PRINTED] = "printed",
                                                     [DECODER_EXACT] = "exact",
                                                     [DECODER_AS_DEFINED] = "defined"};
    DecoderRules rules = {.kind =
                              (DecoderKind)choose(setup, DIRECTIVE_DECODER, NAMES, DECODER_KINDS)};
    const char *bits = setting(setup, DIRECTIVE_BITS);
    if (!bits || decoder_is_exact(rules) || strcasecmp(bits, "paper") == 0)
        return rules;
    rules.bits = piece_value((Piece){bits, strlen(bits)});
    if (rules.bits >= 1 && rules.bits <= DECODE_MOST_BITS)
        return rules;
    COMPLAIN(setup, setup->page->settings[DIRECTIVE_BITS].line,
             "@bits takes a number from 1 to %d, or paper", DECODE_MOST_BITS);
    return (DecoderRules){0};
}

static void open_trace(Setup *setup, const char *word)
{
    LivePage *live = setup->live;
    live->request = (Request){
        .source = say_source_spec(setup),
        .list = say_list(setup),
        .word = setting(setup, DIRECTIVE_WORD),
        .rank = setting(setup, DIRECTIVE_RANK),
        .decoder = decoder_of(setup),
    };
    if (word) {
        live->request.word = say(&live->pen, "%s", word);
        live->request.rank = NULL;
    }
    if (live->request.word && live->request.rank)
        error_set(&setup->error, "give a @word or a @rank, not both");
    else
        live->trace = request_trace(&live->request, NULL, &setup->error);
    if (live->trace)
        return;
    /* If the source is sound without the word, the word is to blame. */
    const Request bare = {.source = live->request.source, .list = live->request.list};
    Error unused;
    Trace *sound = request_trace(&bare, NULL, &unused);
    const LessonLine *settings = setup->page->settings;
    if (sound)
        blame(setup, max_size(settings[DIRECTIVE_WORD].line, settings[DIRECTIVE_RANK].line));
    else
        blame(setup, max_size(settings[DIRECTIVE_SOURCE].line, settings[DIRECTIVE_WORDS].line));
    trace_free(sound);
}

/* The reader's word takes the place of the page's own, if the page is for such words. */
static void take_readers_word(Setup *setup)
{
    LivePage *live = setup->live;
    const Reading *reading = &setup->lesson->reading;
    const Fit fit = (Fit)choose(setup, DIRECTIVE_READER, FIT_NAMES, FITS);
    if (!setting(setup, DIRECTIVE_READER) || !reading->word.bytes)
        return;
    const Request request = {.source = reading->source.length ? reading->source.bytes : NULL,
                             .list = reading->list.length ? reading->list.bytes : NULL,
                             .word = reading->word.bytes,
                             .conventions = reading->conventions,
                             .decoder = live->request.decoder};
    Trace *trace = request_trace(&request, NULL, &setup->error);
    if (trace && trace_fits(trace, fit)) {
        trace_free(live->trace);
        live->trace = trace;
        live->request = request;
    } else {
        setup->excuse =
            say(&live->pen, "(This is for %s, so it keeps its own example.)", FIT_WORDS[fit]);
        trace_free(trace);
    }
}

static void open_step(Setup *setup)
{
    LivePage *live = setup->live;
    const char *show = setting(setup, DIRECTIVE_SHOW);
    live->race = show && strcasecmp(show, "race") == 0;
    live->step = live->question.step ? live->question.step : live->trace->steps;
    if (!show || live->race)
        return;
    const Step *step = place_read(live->trace, show, &setup->error);
    if (step)
        live->step = step;
    else
        blame(setup, setup->page->settings[DIRECTIVE_SHOW].line);
}

static void open_picture(Setup *setup)
{
    LivePage *live = setup->live;
    const LessonLine line = setup->page->settings[DIRECTIVE_PICTURE];
    live->picture = PICTURES;
    if (!line.text)
        return;
    if (!picture_read(&live->picture, line.text, &setup->error)) {
        blame(setup, line.line);
    } else if (live->picture == PICTURE_TILES && !setting(setup, DIRECTIVE_SHOW) &&
               !live->question.step) {
        /* Only one step has tiles, so the page need not name it. */
        live->step = picture_step(live->trace, VIEW_COST, PICTURE_TILES);
    } else if (live->picture != PICTURE_NONE &&
               !step_has_picture(live->trace, live->step, live->picture)) {
        COMPLAIN(setup, line.line,
                 "the step that this page shows has no picture '%s'; choose another with @show",
                 PICTURE_NAMES[live->picture]);
    }
}

/* A further part keeps the page's text, but not the first part's question at its end. */
static const char *say_without_question(Pen *pen, const char *text)
{
    const char *end = NULL;
    for (const char *c = text; *c; c++)
        if (*c == '.' && (c[1] == ' ' || c[1] == '\n'))
            end = c + 1;
    if (!end || text[strlen(text) - 1] != '?')
        return text;
    return say(pen, "%.*s", (int)(end - text), text);
}

static void keep_answer_secret(Setup *setup)
{
    LivePage *live = setup->live;
    const Quantity quantity = live->question.quantity;
    if (!live->asks || quantity.kind == QUANTITY_KINDS)
        return;
    const bool spells = quantity.kind == QUANTITY_WORD || quantity.kind == QUANTITY_DECODED;
    /* In format 1 a page could ask the reader to find a number in the step that it shows. */
    const bool meant = setup->lesson->format == 1 && setting(setup, DIRECTIVE_SHOW) && !spells;
    live->hides = true;
    live->veils = !meant && !live->race && quantity_is_shown(live->trace, quantity, live->step);
}

static void open_text(Setup *setup)
{
    LivePage *live = setup->live;
    const Page *page = setup->page;
    live->title = say_filled(setup, page->settings[DIRECTIVE_PAGE]);
    live->text = say_prose(setup, page);
    if (page->part > 0) {
        live->lead = say_without_question(&live->pen, say_prose(setup, page - page->part));
        const char *opening = say_filled(setup, page->settings[DIRECTIVE_NEXT]);
        live->text = *live->text ? say(&live->pen, "%s\n%s", opening, live->text) : opening;
    }
    if (setup->excuse)
        live->text = say(&live->pen, "%s\n%s", live->text, setup->excuse);
}

bool live_page_open(LivePage *live, const Lesson *lesson, size_t page, Text *mistakes)
{
    return live_page_open_on(live, lesson, page, NULL, mistakes);
}

bool live_page_open_on(LivePage *live, const Lesson *lesson, size_t page, const char *word,
                       Text *mistakes)
{
    *live = (LivePage){.pen = {.digits = PAGE_DIGITS, .columns = PAGE_COLUMNS}};
    Setup setup = {.live = live,
                   .lesson = lesson,
                   .page = &lesson->pages[page],
                   .mistakes = mistakes,
                   .ok = true};
    live->fractions =
        (FractionStyle)choose(&setup, DIRECTIVE_FRACTIONS, FRACTION_STYLE_NAMES, FRACTION_STYLES);
    live->pen.fractions = live->fractions;
    live->model = (Model)choose(&setup, DIRECTIVE_MODEL, MODEL_NAMES, MODEL_COUNT);
    live->algorithm =
        choose(&setup, DIRECTIVE_ALGORITHM, (const char *const[]){"off", "on"}, 2) == 1;
    open_trace(&setup, word);
    if (!live->trace)
        return false;
    if (!word)
        take_readers_word(&setup);
    open_text(&setup);
    open_question(&setup);
    live->then = say_filled(&setup, setup.page->settings[DIRECTIVE_THEN]);
    live->aside = say_filled(&setup, setup.page->settings[DIRECTIVE_ASIDE]);
    open_step(&setup);
    open_picture(&setup);
    keep_answer_secret(&setup);
    if (setup.ok && !*live->text)
        COMPLAIN(&setup, setup.page->first, "the page has no text");
    return setup.ok;
}

/* Few titles quote a value, and only those are worth opening the page for. */
const char *say_page_title(Pen *pen, const Lesson *lesson, size_t page)
{
    const char *title = lesson->pages[page].settings[DIRECTIVE_PAGE].text;
    if (!strpbrk(title, "{$\\"))
        return title;
    LivePage live;
    Text mistakes = {0};
    if (live_page_open(&live, lesson, page, &mistakes))
        title = say(pen, "%s", live.title);
    live_page_close(&live);
    text_clear(&mistakes);
    return title;
}

bool live_page_check_all(const Lesson *lesson, Text *mistakes)
{
    bool ok = true;
    for (size_t page = 0; page < lesson->page_count; page++) {
        LivePage live;
        if (!live_page_open(&live, lesson, page, mistakes))
            ok = false;
        live_page_close(&live);
    }
    return ok;
}
