#include "sheet/sheets.h"

#include "base/integer.h"
#include "base/memory.h"
#include "sheet/dealer.h"
#include "source/spelling.h"

#include <stdlib.h>
#include <string.h>

/* A spreadsheet would take some first characters for the start of a formula. */
static void add_cell(Text *key, const char *text, char end)
{
    const bool quoted = strpbrk(text, ",;\"");
    text_printf(key, "%s%s", quoted ? "\"" : "", *text && strchr("=+-@", *text) ? "'" : "");
    for (; *text; text++)
        text_add_bytes(key, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    text_printf(key, "%s%c", quoted ? "\"" : "", end);
}

static void add_key_row(Text *key, const Sheet *sheet, size_t place, Exercise exercise)
{
    Text word = {0};
    source_write_word(&word, &exercise.trace->source, &exercise.trace->word);
    add_cell(key, sheet->owner ? sheet->owner : "1", ',');
    text_printf(key, "%zu,%s,", place + 1, exercise.decoding ? "decode" : "encode");
    add_cell(key, text_string(&exercise.trace->source.name), ',');
    add_cell(key, text_string(&word), ',');
    text_add_integer(key, exercise.trace->rank);
    text_add_char(key, '\n');
    text_clear(&word);
}

static void add_to_key(Text *key, const Sheet *sheet, bool with_extra)
{
    if (!key)
        return;
    text_add(key, sheet->number == 1 ? "sheet,exercise,task,source,word,rank\n" : "");
    for (size_t i = 0; i < sheet->set->count; i++)
        add_key_row(key, sheet, i, sheet->set->exercises[i]);
    if (with_extra && sheet->set->extra)
        add_key_row(key, sheet, sheet->set->count, (Exercise){sheet->set->extra, true});
}

/* A name that has come before gets a number, so that the key tells the two apart. */
static const char *say_owner(Pen *pen, const Roster *roster, size_t place)
{
    size_t namesakes = 1;
    for (size_t i = 0; roster && i < place; i++)
        namesakes += strcmp(roster->names[i], roster->names[place]) == 0;
    return !roster         ? say(pen, "%zu", place + 1)
           : namesakes > 1 ? say(pen, "%s (%zu)", roster->names[place], namesakes)
                           : roster->names[place];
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
    if (!dealer->borrows && !sample->decoding.rules.exact && dealer->exercises > 1)
        warning_add(warnings,
                    "note: too few words of %s need a borrow for each sheet to have its own, so "
                    "none has one",
                    name.text);
}

/* The traces of one sheet serve for all, each time with other ranks. */
static void deal_sheets(const Worksheet *order, Exercises *set, void (*take)(void *, const Sheet *),
                        void *context, Text *warnings)
{
    Dealer dealer;
    mpz_t rank;
    Pen pen = {0};
    uint64_t *ranks = memory_new(set->count, sizeof *ranks);
    mpz_init(rank);
    dealer_init(&dealer, set->exercises->trace, set->count, order->request.seed);
    for (size_t place = 0; place < order->copies; place++) {
        dealer_deal(ranks, &dealer);
        for (size_t i = 0; i < set->count; i++) {
            mpz_set_ui(rank, ranks[i]);
            trace_set_rank(set->exercises[i].trace, rank);
        }
        const Sheet sheet = {&(Exercises){.exercises = set->exercises, .count = set->count},
                             place + 1, say_owner(&pen, order->roster, place)};
        take(context, &sheet);
        add_to_key(order->key, &sheet, false);
    }
    warn_of_source(warnings, &dealer, set->exercises->trace, order->copies);
    dealer_clear(&dealer);
    mpz_clear(rank);
    pen_clear(&pen);
    free(ranks);
}

bool sheets_make(const Worksheet *order, void (*take)(void *context, const Sheet *sheet),
                 void *context, Text *warnings, Error *error)
{
    Exercises set;
    const bool ok =
        exercises_draw(&set, &order->request, order->count, order->most, warnings, error) &&
        (order->copies == 0 || suits_a_class(order, &set, error));
    if (ok && order->copies > 0) {
        deal_sheets(order, &set, take, context, warnings);
    } else if (ok) {
        const Sheet sheet = {&set, 1, NULL};
        take(context, &sheet);
        add_to_key(order->key, &sheet, order->style != NULL);
    }
    exercises_clear(&set);
    return ok;
}
