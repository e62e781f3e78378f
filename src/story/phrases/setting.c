#include "story/phrases/setting.h"

#include "input/source.h"
#include "maths/source/list.h"
#include "story/phrases/own_set.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_NUMBERS_SHOWN = 4 };

const char *say_whole_order(Pen *pen, const Alphabet *alphabet)
{
    Text order = {0};
    for (Letter letter = 0; letter < alphabet->size; letter++) {
        if (alphabet->kind != ALPHABET_NAMES && letter == MOST_NUMBERS_SHOWN - 1 &&
            alphabet->size > MOST_NUMBERS_SHOWN) {
            text_add(&order, " < …");
            letter = (Letter)(alphabet->size - 1);
        }
        text_add(&order, letter ? " < " MARK_LETTERS : MARK_LETTERS);
        alphabet_write(&order, alphabet, &letter, 1);
        text_add(&order, MARK_LETTERS_END);
    }
    return pen_keep(pen, &order);
}

bool setting_is_incomplete(const Trace *trace)
{
    return trace->source.family == &FAMILY_LIST &&
           list_of(&trace->source)->count > SETTING_MOST_QUOTED;
}

static int compare_lines(const void *a, const void *b)
{
    return ((const ListRow *)a)->line < ((const ListRow *)b)->line ? -1 : 1;
}

/* In the file's order, since the dictionary's would give the ranks away. */
static const char *say_listed(Pen *pen, const Trace *trace)
{
    if (setting_is_incomplete(trace))
        return say(pen, " They are those of %s.", say_source(pen, trace));
    const List *list = list_of(&trace->source);
    ListRow rows[SETTING_MOST_QUOTED];
    memcpy(rows, list->rows, list->count * sizeof *rows);
    qsort(rows, list->count, sizeof *rows, compare_lines);
    Text words = {0};
    for (size_t i = 0; i < list->count; i++)
        text_printf(&words, "%s" MARK_LETTERS "%s" MARK_LETTERS_END, i ? "; " : "",
                    rows[i].spelling);
    return say(pen, " They are: %s.", pen_keep(pen, &words));
}

/* A family is described in its own letters, which --alphabet and --first-letter replace. */
static const char *say_renaming(Pen *pen, const Source *source)
{
    Source usual;
    Error error;
    const char *now = say_whole_order(pen, &source->alphabet), *before = now;
    if (source_read(&usual, source->name.bytes, &(Conventions){0}, NULL, &error))
        before = say_whole_order(pen, &usual.alphabet);
    source_clear(&usual);
    return strcmp(now, before) == 0 ? "" : say(pen, " Write %s in place of %s.", now, before);
}

const char *say_source_details(Pen *pen, const Trace *trace)
{
    const Source *source = &trace->source;
    if (source->family->argument == ARGUMENT_FILE)
        return say_listed(pen, trace);
    if (source->family->argument == ARGUMENT_RULES)
        return say_own_details(pen, source);
    if (source->family->argument == ARGUMENT_WORD) {
        Text letters = {0};
        alphabet_write(&letters, &source->alphabet, source->letters.letters, source->length);
        return say(pen, " The letters are those of " MARK_LETTERS "%s" MARK_LETTERS_END ".",
                   pen_keep(pen, &letters));
    }
    if (source->family->form == FORM_MEMBERS)
        return say(pen, " The things are %s.", say_whole_order(pen, &source->alphabet));
    return source->family->form == FORM_LETTERS ? say_renaming(pen, source) : "";
}
