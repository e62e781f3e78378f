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

static DecoderRules decoder_of(Setup *setup)
{
    static const char *const NAMES[] = {"corrected", "printed", "exact", "defined"};
    const size_t choice = choose(setup, DIRECTIVE_DECODER, NAMES, COUNT_OF(NAMES));
    DecoderRules rules = {
        .as_printed = choice % 2 == 1, .exact = choice == 2, .as_defined = choice == 3};
    const char *bits = setting(setup, DIRECTIVE_BITS);
    if (!bits || rules.exact || strcasecmp(bits, "paper") == 0)
        return rules;
    rules.bits = piece_value((Piece){bits, strlen(bits)});
    if (rules.bits >= 1 && rules.bits <= DECODE_MOST_BITS)
        return rules;
    error_set(&setup->error, "@bits takes a number from 1 to %d, or paper", DECODE_MOST_BITS);
    blame(setup, setup->page->settings[DIRECTIVE_BITS].line);
    return (DecoderRules){0};
}

static void open_trace(Setup *setup, const char *word)
{
    LivePage *live = setup->live;
    live->request = (Request){
        .source = say_source_spec(setup),
        .list = say_list(setup),
        .word = word ? say(&live->pen, "%s", word) : setting(setup, DIRECTIVE_WORD),
        .rank = word ? NULL : setting(setup, DIRECTIVE_RANK),
        .decoder = decoder_of(setup),
    };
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
    const LessonLine *lines = setup->page->settings + (sound ? DIRECTIVE_WORD : DIRECTIVE_SOURCE);
    blame(setup, max_size(lines[0].line, lines[1].line));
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
        live->step =
            picture_step(live->trace, VIEW_COST, PICTURE_TILES); /* only one step has them */
    } else if (live->picture != PICTURE_NONE &&
               !step_has_picture(live->trace, live->step, live->picture)) {
        error_set(&setup->error,
                  "the step that this page shows has no picture '%s'; choose another with @show",
                  PICTURE_NAMES[live->picture]);
        blame(setup, line.line);
    }
}

/* A further part keeps the page's text, but not the first part's question at its end. */
static const char *say_without_question(Pen *pen, const char *text)
{
    const char *end = NULL;
    for (const char *stop = text; (stop = strchr(stop, '.')); stop++)
        end = stop[1] == ' ' || stop[1] == '\n' ? stop + 1 : end;
    return end && text[strlen(text) - 1] == '?' ? say(pen, "%.*s", (int)(end - text), text) : text;
}

/* In format 1 a page could ask the reader to find a number in the step that it names. */
static void keep_answer_secret(Setup *setup)
{
    LivePage *live = setup->live;
    const Quantity quantity = live->question.quantity;
    if (!live->asks || quantity.kind == QUANTITY_KINDS)
        return;
    const bool spells = quantity.kind == QUANTITY_WORD || quantity.kind == QUANTITY_DECODED;
    const bool meant = setup->lesson->format == 1 && setting(setup, DIRECTIVE_SHOW) && !spells;
    live->hides = true;
    live->veils = !meant && !live->race && quantity_is_shown(live->trace, quantity, live->step);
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
    live->pen.fractions = live->fractions =
        (FractionStyle)choose(&setup, DIRECTIVE_FRACTIONS, FRACTION_STYLE_NAMES, FRACTION_STYLES);
    live->model = (Model)choose(&setup, DIRECTIVE_MODEL, MODEL_NAMES, MODEL_COUNT);
    live->algorithm = choose(&setup, DIRECTIVE_ALGORITHM, (const char *const[]){"off", "on"}, 2);
    open_trace(&setup, word);
    if (!live->trace)
        return false;
    if (!word)
        take_readers_word(&setup);
    live->title = say_filled(&setup, setup.page->settings[DIRECTIVE_PAGE]);
    live->text = say_prose(&setup, setup.page);
    if (setup.page->part > 0) {
        live->lead =
            say_without_question(&live->pen, say_prose(&setup, setup.page - setup.page->part));
        live->text =
            say(&live->pen, "%s%s%s", say_filled(&setup, setup.page->settings[DIRECTIVE_NEXT]),
                *live->text ? "\n" : "", live->text);
    }
    if (setup.excuse)
        live->text = say(&live->pen, "%s\n%s", live->text, setup.excuse);
    open_question(&setup);
    live->then = say_filled(&setup, setup.page->settings[DIRECTIVE_THEN]);
    live->aside = say_filled(&setup, setup.page->settings[DIRECTIVE_ASIDE]);
    open_step(&setup);
    open_picture(&setup);
    keep_answer_secret(&setup);
    if (setup.ok && !*live->text) {
        error_set(&setup.error, "the page has no text");
        blame(&setup, setup.page->first);
    }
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
        ok = live_page_open(&live, lesson, page, mistakes) && ok;
        live_page_close(&live);
    }
    return ok;
}
