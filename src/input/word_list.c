#include "input/word_list.h"

#include "base/memory.h"
#include "input/entries.h"
#include "input/labels.h"
#include "input/letters.h"
#include "maths/source/list.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_WARNINGS = 10 };

/* The word in the file's own case, without the quotes and empty cells around it. */
static char *spelling_of(const Pieces *pieces, const Alphabet *alphabet, const Letter *row,
                         size_t letters)
{
    /* The pieces point into the upper-case copy; where that is as long, the places agree. */
    const bool same_places = !alphabet->exact_case && pieces->folded.length == pieces->typed.length;
    const char *separator = pieces->hyphens ? "-" : " ";
    if (pieces->count == letters)
        separator = ",";
    Text spelling = {0};
    for (size_t i = 0; i < pieces->count; i++) {
        const Piece piece = pieces->items[i];
        const char *text =
            same_places ? pieces->typed.bytes + (piece.text - pieces->folded.bytes) : piece.text;
        if (i > 0)
            text_add(&spelling, separator);
        text_add_bytes(&spelling, text, piece.length);
    }
    /* The underscore of 01_10 is not one of its letters. */
    const char *spelled = text_string(&spelling);
    if (!spelled[strspn(spelled, "01_ ,")] && strchr(spelled, '_')) {
        text_truncate(&spelling, 0);
        alphabet_write(&spelling, alphabet, row, letters);
    }
    return spelling.bytes;
}

/* Otherwise a word typed later could be read in two ways. */
static bool check_hyphens(const Source *source, const char *file, size_t line, Error *error)
{
    return line == 0 || !source->alphabet.has_byte['-'] ||
           FAIL(error,
                "%s, line %zu: a hyphen separates letters here, but is a letter elsewhere in the "
                "list; put commas between the letters",
                file, line);
}

static bool add_row(Source *source, const char *word, size_t line, Pieces *pieces, Error *error)
{
    List *list = list_of(source);
    const size_t start = list->letters.length;
    if (!letters_read(&list->letters, &source->alphabet, word, pieces, error))
        return false;
    if (list->letters.length > SOURCE_MOST_LETTERS)
        return FAIL(error, "the list passes the limit of %d letters in all", SOURCE_MOST_LETTERS);
    const size_t length = list->letters.length - start;
    list->rows = memory_grow(list->rows, &list->capacity, list->count + 1, sizeof(ListRow));
    list->rows[list->count++] = (ListRow){
        NULL, length, spelling_of(pieces, &source->alphabet, list->letters.letters + start, length),
        line};
    return true;
}

static bool read_rows(Source *source, Entries *entries, size_t header, Text *warnings, Error *error)
{
    const Lines *lines = entries->lines;
    Pieces pieces = {0};
    Labels labels = {0};
    Text picked = {0};
    size_t hyphenated_line = 0, empty;
    bool ok = true;
    for (size_t row = 0; ok && entries_next(entries, error); row++) {
        const char *line = text_string(&lines->line);
        if (row < header)
            continue;
        if (entries->fields.count == 0) {
            labels_observe(&labels, line);
            ok = add_row(source, line, entries->number, &pieces, error);
        } else {
            ok = fields_pick(&picked, &empty, &entries->fields, line, error) &&
                 add_row(source, picked.bytes, entries->number, &pieces, error);
        }
        if (!ok)
            error_set(error, "%s, line %zu: %s", lines->name, entries->number, error->message);
        if (pieces.hyphens)
            hyphenated_line = entries->number;
    }
    labels_add_note(warnings, &labels, lines->name);
    pieces_clear(&pieces);
    text_clear(&picked);
    return ok && !lines->failed && check_hyphens(source, lines->name, hyphenated_line, error);
}

static int compare_sizes(const void *a, const void *b)
{
    const size_t x = *(const size_t *)a, y = *(const size_t *)b;
    if (x == y)
        return 0;
    return x < y ? -1 : 1;
}

/* The commonest length, and how many rows have it. In a tie the first row's length loses, since
 * that row may be a title. */
static size_t usual_length(const List *list, size_t *most)
{
    size_t *lengths = memory_new(list->count, sizeof *lengths), usual = 0;
    for (size_t i = 0; i < list->count; i++)
        lengths[i] = list->rows[i].length;
    qsort(lengths, list->count, sizeof *lengths, compare_sizes);
    *most = 0;
    for (size_t i = 0, run = 0; i < list->count; i++) {
        run = i > 0 && lengths[i] == lengths[i - 1] ? run + 1 : 1;
        if (run > *most || (run == *most && usual == list->rows[0].length)) {
            *most = run;
            usual = lengths[i];
        }
    }
    free(lengths);
    return usual;
}

static bool check_lengths(const List *list, const char *file, Error *error)
{
    size_t most;
    const size_t usual = usual_length(list, &most);
    for (size_t i = 0; i < list->count; i++) {
        const ListRow *row = &list->rows[i];
        const char *mend = "all must have one length";
        if (i == 0)
            mend = "if it is a title, put # before it, or add --header 1";
        if (row->length != usual)
            return FAIL(error,
                        "%s, line %zu: %s has %zu letter%s, but the commonest length is %zu (%zu "
                        "of %zu words); %s",
                        file, row->line, brief(row->spelling).text, row->length,
                        plural(row->length), usual, most, list->count, mend);
    }
    return true;
}

static int compare_rows(const void *a, const void *b)
{
    const ListRow *x = a, *y = b;
    const int order = letters_compare(x->letters, y->letters, x->length);
    return order ? order : compare_sizes(&x->line, &y->line);
}

static void drop_repeats(List *list, const char *file, Text *warnings)
{
    size_t kept = 1, repeats = 0;
    for (size_t i = 1; i < list->count; i++) {
        const ListRow row = list->rows[i], *last = &list->rows[kept - 1];
        if (letters_compare(row.letters, last->letters, row.length) != 0) {
            list->rows[kept++] = row;
            continue;
        }
        if (++repeats <= MOST_WARNINGS)
            warning_add(warnings, "%s, line %zu: %s repeats line %zu, and counts once", file,
                        row.line, brief(row.spelling).text, last->line);
        free(row.spelling);
    }
    if (repeats > MOST_WARNINGS)
        warning_add(warnings, "%zu more repeated words count once", repeats - MOST_WARNINGS);
    list->count = kept;
}

bool word_list_read(Source *source, Lines *lines, const Conventions *conventions, Text *warnings,
                    Error *error)
{
    List *list = list_of(source);
    Entries entries = {.lines = lines};
    if ((conventions->fields && !fields_read(&entries.fields, conventions->fields, error)) ||
        !letters_start(&source->alphabet, conventions, error) ||
        !read_rows(source, &entries, conventions->header, warnings, error) ||
        !check_lengths(list, lines->name, error))
        return false;
    if (list->count == 0)
        return true;
    letters_finish(&list->letters, &source->alphabet);
    for (size_t i = 0; i < list->count; i++)
        list->rows[i].letters = list->letters.letters + i * list->rows[i].length;
    qsort(list->rows, list->count, sizeof(ListRow), compare_rows);
    drop_repeats(list, lines->name, warnings);
    entries_add_notes(warnings, &entries);
    return true;
}
