#include "output/sheet/sheets.h"

#include "output/sheet/key.h"
#include "output/sheet/seating.h"

static void add_to_key(Text *key, const Sheet *sheet, bool with_extra)
{
    const char *owner = sheet->owner ? sheet->owner : "1";
    if (!key)
        return;
    if (sheet->number == 1)
        key_add_heading(key);
    for (size_t i = 0; i < sheet->set->count; i++)
        key_add_row(key, owner, i, sheet->set->exercises[i]);
    if (with_extra && sheet->set->extra)
        key_add_row(key, owner, sheet->set->count, (Exercise){sheet->set->extra, true});
}

static bool suits_a_class(const Worksheet *order, const Exercises *set, Error *error)
{
    if (!trace_has_dictionary(set->exercises->trace))
        return FAIL(error, "a set for a class needs a source with a dictionary, such as perm:8");
    return (order->copies <= DEALER_MOST_SHEETS &&
            order->copies * set->count <= DEALER_MOST_WORDS) ||
           FAIL(error, "a set has at most %d sheets, and %d exercises in all", DEALER_MOST_SHEETS,
                DEALER_MOST_WORDS);
}

static void warn_of_source(Text *warnings, const Dealer *dealer, const Trace *sample, size_t copies)
{
    const Brief name = brief(text_string(&sample->source.name));
    if (dealer->repeats)
        warning_add(warnings,
                    "%s has %s words, too few for %zu equally hard sheets of %zu, so some share "
                    "words; take a larger source, such as perm:8",
                    name.text, brief_integer(sample->size).text, copies, dealer->exercises);
    if (!dealer->borrows && !decoder_is_exact(sample->decoding.rules) && dealer->exercises > 1)
        warning_add(warnings,
                    "note: too few words of %s need a borrow for each sheet to have its own, so "
                    "none has one",
                    name.text);
}

/* The traces of one sheet serve for all, each time with other ranks. */
static bool deal_sheets(const Worksheet *order, Exercises *set, void (*take)(void *, const Sheet *),
                        void *context, Text *warnings, Error *error)
{
    Seating seating;
    mpz_t rank;
    mpz_init(rank);
    const Class class = {order->copies, order->roster, order->kept, order->request.seed};
    const bool ok = seating_make(&seating, &class, set, warnings, error);
    for (size_t place = 0; ok && place < seating.count; place++) {
        const Seat *seat = &seating.seats[place];
        for (size_t i = 0; i < set->count; i++) {
            mpz_set_ui(rank, seating_ranks(&seating, seat->sheet)[i]);
            trace_set_rank(set->exercises[i].trace, rank);
        }
        const Sheet sheet = {&(Exercises){.exercises = set->exercises, .count = set->count},
                             place + 1, seat->owner};
        take(context, &sheet);
        add_to_key(order->key, &sheet, false);
    }
    if (ok)
        warn_of_source(warnings, &seating.dealer, set->exercises->trace, order->copies);
    seating_clear(&seating);
    mpz_clear(rank);
    return ok;
}

bool sheets_make(const Worksheet *order, void (*take)(void *context, const Sheet *sheet),
                 void *context, Text *warnings, Error *error)
{
    Exercises set;
    bool ok = exercises_draw(&set, &order->request, order->count, order->most, warnings, error);
    if (ok && order->copies > 0) {
        ok = suits_a_class(order, &set, error) &&
             deal_sheets(order, &set, take, context, warnings, error);
    } else if (ok) {
        const Sheet sheet = {&set, 1, NULL};
        take(context, &sheet);
        add_to_key(order->key, &sheet, order->style != NULL);
    }
    exercises_clear(&set);
    return ok;
}
