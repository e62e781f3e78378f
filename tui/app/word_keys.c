#include "tui/app/word_keys.h"

#include "maths/engine/engine.h"
#include "maths/source/spelling.h"
#include "story/lesson/open_page.h"

static Trace *shown_trace(const App *app)
{
    return app->mode == MODE_LESSON ? app->course.live.trace : app->trace;
}

/* The page is opened afresh, so that the numbers in its text follow. */
static void move_page(Lessons *lessons, const mpz_t rank)
{
    LessonRun *run = lessons_current(lessons);
    const Source *source = &lessons->live.trace->source;
    Text word = {0}, mistakes = {0};
    Word letters = {0};
    Engine engine;
    LivePage moved;
    engine_init(&engine, source, METHOD_BEST);
    engine_unrank(&letters, &engine, rank);
    engine_clear(&engine);
    source_write_word(&word, source, &letters);
    if (live_page_open_on(&moved, &run->lesson, run->page, text_string(&word), &mistakes)) {
        live_page_close(&lessons->live);
        lessons->live = moved;
        text_set(&run->word, text_string(&word));
    } else {
        live_page_close(&moved);
    }
    word_clear(&letters);
    text_clear(&word);
    text_clear(&mistakes);
}

static void move_to_rank(App *app, const mpz_t rank)
{
    Trace *trace = shown_trace(app);
    if (mpz_cmp(rank, trace->rank) == 0)
        return;
    if (app->mode == MODE_LESSON) {
        move_page(&app->course, rank);
        return;
    }
    const Step old = *app_step_in(app, VIEW_DECODE);
    trace_set_rank(trace, rank);
    app->places[VIEW_DECODE] = trace_same_step(trace, old)->place;
}

void change_word(App *app, Key key)
{
    if (!app_moves(app))
        return;
    const Trace *trace = shown_trace(app);
    mpz_t rank;
    mpz_init_set_si(rank, key == '<' ? -1 : 1);
    mpz_add(rank, rank, trace->rank);
    if (!trace_has_dictionary(trace))
        app_notify(app, "A polynomial has no dictionary. Press e to type another.");
    else if (app->at_race)
        app_notify(app, "The race draws its own words.");
    else if (mpz_sgn(rank) < 0 || mpz_cmp(rank, trace->size) >= 0)
        app_notify(app, key == '<' ? "This is the first word." : "This is the last word.");
    else {
        move_to_rank(app, rank);
        text_printf(&app->notice, "Rank %s", brief_integer(rank).text);
    }
    mpz_clear(rank);
}

void pick_word(App *app, size_t prefix, int column, int columns)
{
    if (!app_moves(app))
        return;
    const CoverRow *words = &shown_trace(app)->cover[prefix];
    mpz_t rank;
    mpz_init(rank);
    /* The word under the middle of the column, which is (column + ½)/columns of the way along. */
    mpz_mul_ui(rank, words->matching, 2 * (unsigned long)column + 1);
    mpz_fdiv_q_ui(rank, rank, 2 * (unsigned long)columns);
    mpz_add(rank, rank, words->before);
    move_to_rank(app, rank);
    mpz_clear(rank);
}
