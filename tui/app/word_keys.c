#include "tui/app/word_keys.h"

#include "base/memory.h"

static void move_to_rank(App *app, const mpz_t rank)
{
    Trace *trace = app->trace;
    if (mpz_cmp(rank, trace->rank) == 0)
        return;
    const Step old = trace->steps[trace->starts[VIEW_DECODE] + app->places[VIEW_DECODE]];
    trace_set_rank(trace, rank);
    app->places[VIEW_DECODE] = trace_same_step(trace, old)->place;
}

void change_word(App *app, Key key)
{
    const Trace *trace = app->trace;
    mpz_t rank;
    mpz_init_set_si(rank, key == '<' ? -1 : 1);
    mpz_add(rank, rank, trace->rank);
    if (!trace_has_dictionary(trace))
        app_notify(app, "A polynomial has no dictionary. Press e to type another.");
    else if (app->at_race)
        app_notify(app, "The race draws its own words.");
    else if (mpz_sgn(rank) < 0 || mpz_cmp(rank, trace->size) >= 0)
        app_notify(app, key == '<' ? "This is the first word." : "This is the last word.");
    else
        move_to_rank(app, rank);
    mpz_clear(rank);
}

/* A drag keeps to the row where it began, though the rows change under it. */
void point_at_word(App *app, Pointer pointer)
{
    if (!pointer.drags)
        app->dragged = picks_at(&app->picks, pointer.x, pointer.y);
    const PickRow row = app->dragged;
    if (row.width == 0 || app->overlay != OVERLAY_NONE || app->mode != MODE_BROWSE)
        return;
    const CoverRow *words = &app->trace->cover[row.prefix];
    const unsigned long column = (unsigned long)clamp_int(pointer.x - row.x, 0, row.width - 1);
    mpz_t rank;
    mpz_init(rank);
    mpz_mul_ui(rank, words->matching, 2 * column + 1);
    mpz_fdiv_q_ui(rank, rank, 2 * (unsigned long)row.width);
    mpz_add(rank, rank, words->before);
    app->playing = false;
    text_truncate(&app->notice, 0);
    move_to_rank(app, rank);
    mpz_clear(rank);
}
