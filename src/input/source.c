#include "input/source.h"

#include "base/memory.h"
#include "base/nearest.h"
#include "base/unicode.h"
#include "input/anagram.h"
#include "input/letters.h"
#include "input/number.h"
#include "input/own_set.h"
#include "input/parameters.h"
#include "input/ranges.h"
#include "input/word_list.h"
#include "maths/source/poly.h"

#include <string.h>
#include <strings.h>

/* What other books call a family. Spelling alone would lead from combination to composition. */
static const struct {
    const char *start;
    const Family *family;
} OTHER_NAMES[] = {
    {"combinat", &FAMILY_SUBSET}, {"choose", &FAMILY_SUBSET},    {"variation", &FAMILY_ARRANGEMENT},
    {"base", &FAMILY_RADIX},      {"colex", &FAMILY_COMBINADIC}, {"multichoose", &FAMILY_MULTISET},
    {"dyck", &FAMILY_BRACKETS},   {"paren", &FAMILY_BRACKETS},
};

static void refuse_family(Nearest nearest, Error *error)
{
    const Brief name = brief(nearest.typed);
    for (size_t i = 0; i < COUNT_OF(OTHER_NAMES); i++)
        if (strncasecmp(name.text, OTHER_NAMES[i].start, strlen(OTHER_NAMES[i].start)) == 0)
            nearest = (Nearest){.typed = name.text, .best = OTHER_NAMES[i].family->name};
    if (strncasecmp(name.text, "anagram-", strlen("anagram-")) == 0)
        error_set(error,
                  "there is no family '%s'; write anagram-counts:A=3,B=1, anagram-file:FILE or "
                  "anagram-fasta:FILE",
                  name.text);
    else if (strpbrk(name.text, "./"))
        error_set(error, "there is no family '%s'; for a file of words, write list:%s", name.text,
                  name.text);
    else
        error_set(error, "there is no family '%s'%s 'ranklab sources' lists them all", name.text,
                  nearest_suggestion(&nearest).text);
}

const Family *family_read(const char *spec, Error *error)
{
    Text name = {0};
    spec += strspn(spec, " ");
    text_add_bytes(&name, spec, strcspn(spec, ": ("));
    Nearest nearest = {.typed = name.bytes};
    const Family *found = NULL;
    for (const Family *const *family = FAMILIES; *family; family++) {
        nearest_offer(&nearest, (*family)->name);
        if (strcasecmp(name.bytes, (*family)->name) == 0)
            found = *family;
    }
    if (!found && strstr(spec, " of "))
        error_set(error,
                  "there is no family '%s'; a set of one's own begins with words:, as in '%s'",
                  brief(name.bytes).text, FAMILY_WORDS.example);
    else if (!found)
        refuse_family(nearest, error);
    text_clear(&name);
    return found;
}

static bool read_own_letters(Source *source, const char *typed, const Conventions *conventions,
                             Pieces *pieces, Error *error)
{
    if (!letters_start(&source->alphabet, conventions, error) ||
        !letters_read(&source->letters, &source->alphabet, typed, pieces, error))
        return false;
    letters_finish(&source->letters, &source->alphabet);
    return true;
}

static bool rename_letters(Source *source, const Conventions *conventions, Error *error)
{
    Alphabet *alphabet = &source->alphabet;
    const char *name = text_string(&source->name);
    const bool has_letters =
        source->family->form == FORM_LETTERS || source->family->form == FORM_MEMBERS;
    if (conventions->first_given) {
        if (source->shares == SHARES_RADIX && source_has_dictionary(source)) {
            /* Digits that count from 1 or more are written as numbers; from 0, they stay as they
             * are. */
            if (conventions->first_letter > 0)
                *alphabet = alphabet_numbers(source->n, 0);
            else if (!conventions->alphabet)
                return true;
        }
        if (!has_letters || alphabet->kind != ALPHABET_NUMBERS || alphabet->first_fixed ||
            conventions->alphabet)
            return FAIL(error,
                        "--first-letter has no meaning for %s; it numbers things or digits, as in "
                        "a perm, subset or radix",
                        brief(name).text);
        alphabet->first = conventions->first_letter;
        alphabet->first_fixed = true;
    }
    if (!conventions->alphabet || alphabet->exact_case)
        return true;
    if (!has_letters)
        return FAIL(error, "--alphabet has no meaning for %s, whose words are numbers",
                    brief(name).text);
    const size_t size = alphabet->size;
    return letters_read_alphabet(alphabet, conventions->alphabet, error) &&
           (alphabet->size == size || FAIL(error, "--alphabet has %zu letter%s, but %s needs %zu",
                                           alphabet->size, plural(alphabet->size), name, size));
}

bool source_read_list(Source *source, Lines *lines, const Conventions *conventions, Text *warnings,
                      Error *error)
{
    source_init(source, &FAMILY_LIST);
    text_add(&source->name, "list:");
    unicode_add_printable(&source->name, lines->name);
    return word_list_read(source, lines, conventions, warnings, error) &&
           source_open(source, error) && rename_letters(source, conventions, error);
}

static bool read_file(Source *source, const char *path, const Conventions *conventions,
                      Text *warnings, Error *error)
{
    Lines lines;
    if (!lines_open(&lines, path, error))
        return false;
    source_clear(source);
    const bool ok = source_read_list(source, &lines, conventions, warnings, error);
    lines_close(&lines);
    return ok;
}

static bool read_argument(Source *source, const char *spec, const char *argument,
                          const Conventions *conventions, bool *doubtful, Error *error)
{
    if (source->family->argument == ARGUMENT_INTEGER) {
        source->any_length = true;
        source->alphabet = alphabet_numbers(0, 0);
        return number_read(poly_point(source), argument, error);
    }
    if (source->family->argument != ARGUMENT_WORD)
        return parameters_read(source, spec, argument, doubtful, error);
    Pieces pieces = {0};
    const bool ok = read_own_letters(source, argument, conventions, &pieces, error);
    pieces_clear(&pieces);
    return ok;
}

static bool read_own_set(Source *source, const char *rules, const Conventions *conventions,
                         Text *warnings, Error *error)
{
    if (conventions->alphabet)
        return FAIL(error, "--alphabet has no meaning here; name the letters after 'of'");
    if (!own_set_read(source, rules, warnings, error) || !source_open(source, error))
        return false;
    own_set_add_notes(warnings, source);
    return rename_letters(source, conventions, error);
}

static bool read_as_typed(Source *source, const char *spec, const Conventions *conventions,
                          Text *warnings, Error *error)
{
    if (anagram_is_described(spec)) {
        source_init(source, &FAMILY_ANAGRAM);
        return anagram_read_described(source, spec, conventions, warnings, error) &&
               source_open(source, error) && rename_letters(source, conventions, error);
    }
    const Family *family = family_read(spec, error);
    source_init(source, family);
    if (!family)
        return false;
    const char *argument = spec + strspn(spec, " ") + strlen(family->name);
    argument += strspn(argument, " ");
    if (*argument == ':')
        argument++;
    if (!*argument)
        return parameters_refuse(family, spec, error);
    if (family->argument == ARGUMENT_FILE)
        return read_file(source, argument, conventions, warnings, error);
    if (family->argument == ARGUMENT_RULES)
        return read_own_set(source, argument, conventions, warnings, error);
    if (family->argument == ARGUMENT_WORD)
        anagram_note_lookalike(warnings, argument);
    bool doubtful = false;
    if (!read_argument(source, spec, argument, conventions, &doubtful, error) ||
        !source_open(source, error))
        return false;
    if (doubtful)
        warning_add(
            warnings,
            "note: %s was read as %s; each parameter is one number, with commas between them",
            brief(spec).text, brief(source->name.bytes).text);
    return rename_letters(source, conventions, error);
}

/* "a-c" is three letters as it stands, and that reading comes first. */
static void explain_hyphen(Error *note, const char *typed, const Text *range)
{
    error_set(
        note,
        "--alphabet %s was read as it stands, with no range; for the range, write --alphabet %s",
        brief(typed).text, brief(range->bytes).text);
}

bool source_read(Source *source, const char *spec, const Conventions *conventions, Text *warnings,
                 Error *error)
{
    Text range = {0};
    const size_t warned = warnings ? warnings->length : 0;
    bool ok = read_as_typed(source, spec, conventions, warnings, error);
    const bool ranged = ranges_expand(&range, conventions->alphabet);
    if (ranged && ok) {
        Error note;
        explain_hyphen(&note, conventions->alphabet, &range);
        warning_add(warnings, "note: %s", note.message);
    } else if (ranged) {
        Conventions expanded = *conventions;
        expanded.alphabet = range.bytes;
        source_clear(source);
        if (warnings)
            text_truncate(warnings, warned);
        ok = read_as_typed(source, spec, &expanded, warnings, error);
    }
    text_clear(&range);
    return ok;
}

static size_t letter_value(const Alphabet *alphabet, size_t letter)
{
    return piece_value(piece_of(alphabet_name(alphabet, (Letter)letter)));
}

/* Whether the sorted letters are the numbers first, first + 1, ... */
static bool counts_from(const Alphabet *alphabet, size_t first)
{
    for (size_t letter = 0; letter < alphabet->size; letter++)
        if (letter_value(alphabet, letter) != first + letter)
            return false;
    return !alphabet->exact_case;
}

static bool become_binary(Source *source, Word *word, Error *error)
{
    const Letter lowest = (Letter)letter_value(&source->alphabet, 0);
    source_clear(source);
    source_init(source, &FAMILY_BINARY);
    source->n = word->length;
    for (size_t i = 0; i < word->length; i++) {
        word->letters[i] += lowest;
        source->k += word->letters[i];
    }
    return source_open(source, error);
}

static bool become_perm(Source *source, size_t length, Error *error)
{
    const size_t first = letter_value(&source->alphabet, 0);
    source_clear(source);
    source_init(source, &FAMILY_PERM);
    source->n = length;
    const bool ok = source_open(source, error);
    source->alphabet.first = first;
    return ok;
}

static bool infer_as_typed(Source *source, Word *word, const char *typed,
                           const Conventions *conventions, Pieces *pieces, Error *error)
{
    source_init(source, &FAMILY_ANAGRAM);
    if (!read_own_letters(source, typed, conventions, pieces, error))
        return false;
    word_copy(word, &source->letters);
    const Alphabet *alphabet = &source->alphabet;
    const bool from_zero = counts_from(alphabet, 0), from_one = counts_from(alphabet, 1);
    if ((from_zero && alphabet->size <= 2) || (from_one && alphabet->size == 1))
        return become_binary(source, word, error);
    if ((from_zero || from_one) && alphabet->size == word->length)
        return become_perm(source, word->length, error);
    return source_open(source, error);
}

bool source_infer(Source *source, Word *word, const char *typed, const Conventions *conventions,
                  Pieces *pieces, Error *error)
{
    Text range = {0};
    bool ok = infer_as_typed(source, word, typed, conventions, pieces, error);
    const bool ranged = ranges_expand(&range, conventions->alphabet);
    if (ranged && ok && strchr(typed, '-')) { /* with no hyphen in the word, both give one rank */
        pieces->remark.kind = REMARK_OF_RANGE;
        explain_hyphen(&pieces->remark.note, conventions->alphabet, &range);
    } else if (ranged && !ok) {
        Conventions expanded = *conventions;
        expanded.alphabet = range.bytes;
        source_clear(source);
        ok = infer_as_typed(source, word, typed, &expanded, pieces, error);
    }
    text_clear(&range);
    return ok;
}
