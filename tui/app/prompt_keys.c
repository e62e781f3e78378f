#include "tui/app/prompt_keys.h"

#include "input/pieces.h"
#include "input/rank.h"
#include "maths/source/spelling.h"
#include "story/phrases/phrases.h"
#include "tui/app/export_view.h"
#include "tui/app/lesson_keys.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { NOTICE_COLUMNS = 24 };

static Request request_of(const App *app)
{
    return (Request){
        .source = app->source.length ? app->source.bytes : NULL,
        .list = app->list.length ? app->list.bytes : NULL,
        .conventions = app->conventions,
        .seed = app->seed,
        .decoder = app->trace->decoding.rules,
    };
}

/* `remembered` is what later edits start from. */
static bool open_request(App *app, const Request *request, const Request *remembered, Error *error)
{
    Text warnings = {0};
    Trace *trace = request_trace(request, &warnings, error);
    if (trace) {
        app_adopt(app, trace, remembered);
        text_truncate(&warnings, strcspn(text_string(&warnings), "\n"));
        app_notify(app, text_string(&warnings));
    }
    text_clear(&warnings);
    return trace != NULL;
}

static void offer_word(Text *offer, const App *app)
{
    source_write_word(offer, &app->trace->source, &app->trace->word);
}

/* A word that the source lacks is more likely a new example than a slip. */
static bool open_foreign_word(App *app, const char *typed)
{
    Pen pen = {.columns = NOTICE_COLUMNS};
    Error unused;
    const char *source = say_source(&pen, app->trace);
    const Request request = {
        .word = typed,
        .conventions = {.code = app->conventions.code, .one_based = app->conventions.one_based},
        .decoder = app->trace->decoding.rules};
    const bool opens = open_request(app, &request, &request, &unused);
    if (opens)
        app_notify(app, say(&pen, "%s is not in %s, so it opens among its own rearrangements.",
                            say_word(&pen, app->trace), source));
    pen_clear(&pen);
    return opens;
}

static bool accept_word(App *app, const char *typed, Error *error)
{
    Request request = request_of(app);
    request.word = typed;
    if (!open_request(app, &request, &request, error) && !open_foreign_word(app, typed))
        return false;
    app_go(app, app_step(app)); /* out of the race, which shows no word */
    return true;
}

static void offer_rank(Text *offer, const App *app)
{
    if (trace_has_dictionary(app->trace))
        rank_write(offer, app->trace->rank, app->trace->size, &app->conventions);
}

static bool accept_rank(App *app, const char *typed, Error *error)
{
    const Source *source = &app->trace->source;
    const Request remembered = request_of(app);
    Request request = remembered;
    request.rank = typed;
    if (!request.list && (!request.source || source->any_length))
        request.source = text_string(&source->name);
    if (source->family == &FAMILY_PERM && source->alphabet.kind == ALPHABET_NUMBERS) {
        request.conventions.first_given = true;
        request.conventions.first_letter = source->alphabet.first;
    }
    if (!open_request(app, &request, &remembered, error))
        return false;
    app_go(app, trace_first_step(app->trace, VIEW_DECODE));
    return true;
}

static void offer_source(Text *offer, const App *app)
{
    text_add(offer, text_string(&app->trace->source.name));
}

/* Keeps the word if the new source has it; otherwise takes the family's example, or any word. */
static bool accept_source(App *app, const char *typed, Error *error)
{
    if (strcasecmp(typed, "list:-") == 0 || strcasecmp(typed, "anagram-file:-") == 0)
        return FAIL(error, "the keyboard cannot be a list; name a file");
    Text word = {0};
    offer_word(&word, app);
    Request request = request_of(app);
    request.source = typed[strspn(typed, " ")] ? typed : NULL;
    request.list = NULL;
    if (strcmp(typed, text_string(&app->trace->source.name)) != 0)
        request.conventions =
            (Conventions){.code = app->conventions.code, .one_based = app->conventions.one_based};
    request.word = word.bytes;
    for (const Family *const *family = FAMILIES; *family; family++)
        if (strcmp(typed, (*family)->example) == 0 && *family != app->trace->source.family)
            request.word = (*family)->example_word;
    bool ok = open_request(app, &request, &request, error);
    if (!ok && request.source) {
        request.word = NULL;
        ok = open_request(app, &request, &request, error);
    }
    text_clear(&word);
    return ok;
}

static bool accept_step(App *app, const char *typed, Error *error)
{
    View view;
    const Brief first = piece_brief((Piece){typed, strcspn(typed, " :")});
    const bool names_view = view_of_step(typed, TRACE_VIEWS) != TRACE_VIEWS || strchr(typed, ':') ||
                            (*typed > '9' && view_read(&view, first.text, error));
    const Step *step;
    if (names_view)
        step = place_read(app->trace, typed, error);
    else
        step = step_read(app->trace, app->view, typed, error);
    if (step)
        app_go(app, step);
    return step != NULL;
}

static void offer_page(Text *offer, const App *app)
{
    text_add_size(offer, app->prompt.row + 1);
}

static bool accept_page(App *app, const char *typed, Error *error)
{
    size_t page;
    LessonRun *run = lessons_current(&app->course);
    if (!lesson_find_page(&page, &run->lesson, typed, error))
        return false;
    if (run->lesson.pages[page].number == run->jumped_from)
        run->jumped_from = 0;
    else if (run->jumped_from == 0)
        run->jumped_from = run->lesson.pages[run->page].number;
    lesson_open_page(app, page);
    return true;
}

static void offer_file(Text *offer, const App *app)
{
    Pen pen = {0};
    const Step *step = app_scene(app, &pen).step;
    if (app_shows_race(app))
        text_add(offer, "race.svg");
    else
        text_printf(offer, "%s-%zu.svg", VIEW_NAMES[step->view], step->place + 1);
}

static bool accept_file(App *app, const char *typed, Error *error)
{
    Text path = {0};
    bool ok = export_view_path(&path, app, typed, error);
    if (ok && app->prompt.kind == PROMPT_EXPORT && access(path.bytes, F_OK) == 0) {
        app->prompt.kind = PROMPT_REPLACE;
        app->overlay = OVERLAY_PROMPT;
    } else if (ok) {
        app->prompt.kind = PROMPT_EXPORT;
        Text warnings = {0};
        ok = export_view_write(app, path.bytes, &warnings, error);
        if (ok)
            text_printf(&app->notice, "Saved " MARK_LETTERS "%s%s%.*s" MARK_LETTERS_END,
                        brief(typed).text, warnings.length ? "; " : "",
                        (int)strcspn(text_string(&warnings), "\n"), text_string(&warnings));
        text_clear(&warnings);
    }
    text_clear(&path);
    return ok;
}

const PromptRules PROMPT_RULES[PROMPTS] = {
    [PROMPT_WORD] = {"Type another word", "word: ",
                     "Bits, letters or a list of numbers: 0100 0101, BANANA, 3,1,4,2. A word that "
                     "the present source lacks is ranked among its own rearrangements.",
                     offer_word, accept_word},
    [PROMPT_RANK] = {"Type a rank to decode", "rank: ",
                     "A number in any usual form: 19, 1,000,000, 2e6, 10^30, 0x15, 0b10101.",
                     offer_rank, accept_rank},
    [PROMPT_SOURCE] = {"Choose a source", "source: ",
                       "Type one, or pick an example with Up and Down and change it. An empty line "
                       "means all the rearrangements of the word.",
                       offer_source, accept_source},
    [PROMPT_STEP] = {"Go to a step", "step: ",
                     "A number in this view, a view and a number such as decode:7, or a name such "
                     "as node 2.1, letter 3, work or theorem.",
                     NULL, accept_step},
    [PROMPT_PAGE] = {"Go to a page", "page: ", "Type its number, or pick it with Up and Down.",
                     offer_page, accept_page},
    [PROMPT_EXPORT] =
        {"Save what is on the screen", "file: ",
         "The ending chooses: .svg .pdf .png or .tikz for this picture, .dot for a graph of the "
         "view, .txt .md .tex .html or .json for the steps so far. A race is a picture, .csv or "
         ".txt.",
         offer_file, accept_file},
    [PROMPT_REPLACE] = {"That file exists",
                        "file: ", "Replace it? Press y for yes, or n to choose another name.",
                        offer_file, accept_file},
};

size_t prompt_list_length(App *app)
{
    if (app->prompt.kind == PROMPT_PAGE)
        return lesson_length(&lessons_current(&app->course)->lesson);
    return app->prompt.kind == PROMPT_SOURCE ? FAMILY_COUNT : 0;
}

static void offer(App *app)
{
    Text text = {0};
    if (PROMPT_RULES[app->prompt.kind].offer)
        PROMPT_RULES[app->prompt.kind].offer(&text, app);
    editor_offer(&app->prompt.editor, text_string(&text));
    text_clear(&text);
}

void prompt_open(App *app, PromptKind prompt)
{
    const LessonRun *run = lessons_current(&app->course);
    app->overlay = OVERLAY_PROMPT;
    app->prompt.kind = prompt;
    app->prompt.row = 0;
    if (prompt == PROMPT_PAGE && run->jumped_from > 0) /* it offers the way back */
        app->prompt.row = run->jumped_from - 1;
    else if (prompt == PROMPT_PAGE)
        app->prompt.row = run->lesson.pages[run->page].number - 1;
    while (prompt == PROMPT_SOURCE && FAMILIES[app->prompt.row] != app->trace->source.family)
        app->prompt.row++;
    offer(app);
}

void prompt_pick(App *app, size_t row)
{
    app->prompt.row = row;
    if (app->prompt.kind == PROMPT_SOURCE)
        editor_offer(&app->prompt.editor, FAMILIES[row]->example);
    else
        offer(app);
}

/* The list of pages follows the number that is being typed. */
static void edit(App *app, Key key)
{
    editor_press(&app->prompt.editor, key);
    const size_t number = strtoul(text_string(&app->prompt.editor.text), NULL, 10);
    if (app->prompt.kind == PROMPT_PAGE && number >= 1 && number <= prompt_list_length(app))
        app->prompt.row = number - 1;
}

static void submit(App *app)
{
    Error error;
    app->overlay = OVERLAY_NONE;
    app->prompt.editor.selected = false;
    if (PROMPT_RULES[app->prompt.kind].accept(app, text_string(&app->prompt.editor.text), &error))
        return;
    app->overlay = OVERLAY_PROMPT;
    text_printf(&app->notice, MARK_LETTERS "%s" MARK_LETTERS_END, error.message);
}

void prompt_press(App *app, Key key)
{
    const size_t rows = prompt_list_length(app);
    if (app->prompt.kind == PROMPT_REPLACE) {
        if (key == 'y' || key == 'Y')
            submit(app);
        else if (key == 'n' || key == 'N' || key == PRESS_ESCAPE)
            app->prompt.kind = PROMPT_EXPORT;
    } else if (key == PRESS_ENTER) {
        submit(app);
    } else if (key == PRESS_ESCAPE) {
        app->overlay = OVERLAY_NONE;
    } else if (rows > 0 && key == PRESS_UP) {
        prompt_pick(app, (app->prompt.row + rows - 1) % rows);
    } else if (rows > 0 && (key == PRESS_DOWN || key == PRESS_TAB)) {
        prompt_pick(app, (app->prompt.row + 1) % rows);
    } else {
        edit(app, key);
    }
}
