#include "input/remark.h"

#include "base/memory.h"
#include "base/outfile.h"
#include "base/unicode.h"
#include "input/cycles.h"
#include "input/scan.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST = 2000, LEAST_BALLS = 4, MOST_BALL = 99 };

typedef struct {
    const Pieces *pieces;
    const Source *source;
    const Word *word;
    const char *text;
    bool inferred;
    Error *note;
} Reading;

/* Each of these writes the note and returns true, if it applies. */
#define REMARK(reading, ...) (error_set((reading)->note, __VA_ARGS__), true)

static bool is_anagram(const Reading *reading)
{
    return reading->inferred && reading->source->family == &FAMILY_ANAGRAM &&
           !reading->source->alphabet.exact_case;
}

static bool is_file_name(const Reading *reading)
{
    static const struct {
        const char *endings, *mend;
    } KINDS[] = {
        {" txt csv tsv dat lst in out json xlsx ",
         "for the words in that file, use 'ranklab rank --file "},
        {" lesson ", "for that lesson, use 'ranklab lesson "},
        {" fa fasta fna ", "for the sequence in that file, use '-s anagram-fasta:"},
        {" pdf svg png tex tikz md html dot gift ", "to write that file, use '-o "},
    };
    if (!is_anagram(reading) || !*path_ending(reading->text))
        return false;
    Text ending = {0};
    text_add(&ending, " ");
    unicode_add_lower(&ending, path_ending(reading->text));
    text_add(&ending, " ");
    size_t kind = 0;
    while (kind < COUNT_OF(KINDS) && !strstr(KINDS[kind].endings, ending.bytes))
        kind++;
    text_clear(&ending);
    return kind < COUNT_OF(KINDS) &&
           REMARK(reading, "%s was read as a word; %s%s'", brief(reading->text).text,
                  KINDS[kind].mend, brief(reading->text).text);
}

static bool is_one_cycle(const Reading *reading)
{
    const Source *source = reading->source;
    Piece text = piece_of(reading->text);
    const bool listed = scan_starts(text, "[(") && scan_ends(text, ")]");
    if (listed)
        text = scan_inside(text, 1, 1);
    if (!scan_starts(text, "(") || (reading->pieces->commas && !listed) ||
        !(source->family == &FAMILY_PERM || reading->inferred))
        return false;
    Text order = {0};
    Things things = {0};
    if (!reading->inferred)
        things = (Things){source->n, true, source->alphabet.first};
    const bool is_cycle = cycles_read_single(&order, text, things);
    if (is_cycle)
        error_set(reading->note, "%s was read as letters in their order; if it is a cycle, type %s",
                  brief(reading->text).text, brief(order.bytes).text);
    text_clear(&order);
    return is_cycle;
}

static bool is_balanced(const Reading *reading)
{
    const Alphabet *alphabet = &reading->source->alphabet;
    if (!is_anagram(reading) || alphabet->size != 2 ||
        strcmp(alphabet_name(alphabet, 0), "(") != 0 ||
        strcmp(alphabet_name(alphabet, 1), ")") != 0)
        return false;
    Error unbalanced;
    return FAMILY_BRACKETS.check(reading->source, reading->word, &unbalanced) &&
           REMARK(reading,
                  "%s was ranked among all its rearrangements; for the balanced ones alone, add -s "
                  "brackets:%zu",
                  brief(reading->text).text, reading->word->length / 2);
}

static bool is_hexadecimal(const Reading *reading)
{
    const char *text = reading->text;
    if (!is_anagram(reading) || strncasecmp(text, "0x", 2) != 0 || !text[2] ||
        text[2 + strspn(text + 2, "0123456789abcdefABCDEF")])
        return false;
    return REMARK(reading,
                  "%s was read as a word of letters; to rank its bits, write them out as 0s and 1s",
                  brief(text).text);
}

static bool is_ticket(const Reading *reading)
{
    const Pieces *pieces = reading->pieces;
    if (!is_anagram(reading) || pieces->count < LEAST_BALLS ||
        reading->source->alphabet.size != pieces->count || reading->word->length != pieces->count)
        return false;
    for (size_t i = 0; i < pieces->count; i++)
        if (piece_value(pieces->items[i]) == 0 || piece_value(pieces->items[i]) > MOST_BALL)
            return false;
    return REMARK(reading,
                  "%s was ranked among the orders of these numbers; for a choice of %zu from 1 to "
                  "N, add -s subset:N,%zu",
                  brief(reading->text).text, pieces->count, pieces->count);
}

/* 3,1,2 2,1,3. */
static bool has_several_lists(const Reading *reading)
{
    const char *text = reading->text;
    for (const char *space = strchr(text, ' '); reading->pieces->commas && space;
         space = strchr(space + 1, ' '))
        if (space > text && isalnum((unsigned char)space[-1]) && isalnum((unsigned char)space[1]) &&
            (reading->inferred || reading->source->any_length))
            return REMARK(reading,
                          "%s was read as one word of %zu letters; for several words, give one a "
                          "line on standard input",
                          brief(text).text, reading->word->length);
    return false;
}

static bool has_groups(const Reading *reading)
{
    const Pieces *pieces = reading->pieces;
    bool any_length = reading->source->any_length;
    if (reading->inferred)
        any_length = is_anagram(reading) || reading->source->family == &FAMILY_PERM;
    if (!any_length || pieces->commas || pieces->count < 2 ||
        reading->word->length <= pieces->count || !strchr(reading->text, ' '))
        return false;
    return REMARK(reading,
                  "%s was read as one word of %zu letters, without its spaces; put commas for %zu "
                  "letters, or give several words one a line on standard input",
                  brief(reading->text).text, reading->word->length, pieces->count);
}

/* A word of mostly symbols is meant so. */
static bool has_stray_punctuation(const Reading *reading)
{
    size_t symbols = 0, others = 0;
    char first = 0;
    for (size_t i = 0; is_anagram(reading) && i < reading->word->length; i++) {
        const char *name = alphabet_name(&reading->source->alphabet, reading->word->letters[i]);
        const bool number = !name[strspn(name, "-.0123456789")] && strpbrk(name, "0123456789");
        for (; *name; name++) {
            if (number || (unsigned char)*name >= ASCII_END || !ispunct((unsigned char)*name)) {
                others++;
                continue;
            }
            if (symbols == 0)
                first = *name;
            symbols++;
        }
    }
    return symbols > 0 && symbols <= others &&
           REMARK(reading,
                  "the %c in %s was read as part of the word; leave it out if it is not, or name "
                  "the source with -s",
                  first, brief(reading->text).text);
}

void remark_on_word(Pieces *pieces, const Source *source, const Word *word, bool inferred)
{
    static bool (*const DOUBTS[])(const Reading *) = {
        is_file_name, is_hexadecimal,    is_one_cycle, is_balanced,
        is_ticket,    has_several_lists, has_groups,   has_stray_punctuation};
    const Reading reading = {
        pieces, source, word, text_string(&pieces->typed), inferred, &pieces->remark.note};
    for (unsigned i = 0;
         !pieces->remark.kind && pieces->typed.length <= LONGEST && i < COUNT_OF(DOUBTS); i++)
        if (DOUBTS[i](&reading))
            pieces->remark.kind = (unsigned)REMARK_OF_WORD << i;
}
