#include "input/anagram.h"

#include "base/memory.h"
#include "input/entries.h"
#include "input/letters.h"
#include "input/number.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static const char COUNTS[] = "anagram-counts:", FILED[] = "anagram-file:",
                  FASTA[] = "anagram-fasta:";

static bool starts(const char *spec, const char *start)
{
    return strncasecmp(spec, start, strlen(start)) == 0;
}

bool anagram_is_described(const char *spec)
{
    return starts(spec, COUNTS) || starts(spec, FILED) || starts(spec, FASTA);
}

/* One LETTER=COUNT. The letter is read as the list "LETTER,LETTER", because a name of several
 * characters would be split into them if it stood alone. */
static bool add_copies(Source *source, char *item, Pieces *pieces, Error *error)
{
    char *sign = strrchr(item, '=');
    if (!sign || sign == item)
        return FAIL(error, "'%s' is not of the form LETTER=COUNT, as in %sA=3,B=1,N=2",
                    brief(item).text, COUNTS);
    if (sign > item + 1 && strchr("<>", sign[-1]))
        return FAIL(error, "'%s' is a bound, but a count is one exact number", brief(item).text);
    *sign = '\0';
    Word *letters = &source->letters;
    const size_t before = letters->length;
    size_t count;
    Text twice = {0};
    text_printf(&twice, "%s,%s", item, item);
    const bool ok =
        number_read_size(&count, sign + 1, error) &&
        (count <= SOURCE_MOST_LETTERS - before ||
         FAIL(error, "the counts pass the limit of %d letters", SOURCE_MOST_LETTERS)) &&
        letters_read(letters, &source->alphabet, twice.bytes, pieces, error) &&
        (letters->length == before + 2 || FAIL(error, "'%s' is not one letter", brief(item).text));
    text_clear(&twice);
    if (!ok)
        return false;
    word_resize(letters, before + count);
    for (size_t i = before; i < letters->length; i++)
        letters->letters[i] = letters->letters[before];
    return true;
}

static bool read_counts(Source *source, const char *counts, Pieces *pieces, Error *error)
{
    char *copy = memory_string(counts), *rest;
    bool ok = true;
    for (char *item = strtok_r(copy, ", ", &rest); ok && item; item = strtok_r(NULL, ", ", &rest))
        ok = add_copies(source, item, pieces, error);
    free(copy);
    return ok;
}

/* A file of prose has commas that were never meant to part letters. */
static void note_commas(Text *warnings, const Source *source, const char *path)
{
    const char *first = alphabet_name(&source->alphabet, source->letters.letters[0]);
    if (source->alphabet.listed && !isdigit((unsigned char)*first))
        warning_add(warnings,
                    "note: each item between the separators of %s is one letter, such as '%s'; "
                    "for single characters, take the commas out",
                    brief(path).text, brief(first).text);
}

/* What a file's first line tells of the rest. */
static void note_format(Text *warnings, const char *line, const char *path)
{
    if (*line == '>')
        warning_add(warnings,
                    "note: %s looks like FASTA, and its lines that begin with > were read as "
                    "letters too; to leave them out, write %s%s",
                    brief(path).text, FASTA, brief(path).text);
    else if (*line == '@')
        warning_add(warnings,
                    "note: %s looks like FASTQ, and its names and qualities were read as letters "
                    "too; give a file of the sequence alone",
                    brief(path).text);
}

/* The lines together are one word. */
static bool read_file(Source *source, const char *path, bool fasta, Pieces *pieces, Text *warnings,
                      Error *error)
{
    Lines lines;
    if (!lines_open(&lines, path, error))
        return false;
    bool ok = true;
    size_t records = 0;
    while (ok && source->letters.length <= SOURCE_MOST_LETTERS && entry_next(&lines, error)) {
        const char *line = text_string(&lines.line);
        if (!fasta && source->letters.length == 0)
            note_format(warnings, line, path);
        if (fasta && *line == '>')
            records++;
        if (fasta && strchr(">;", *line))
            continue;
        ok = letters_read(&source->letters, &source->alphabet, line, pieces, error) ||
             FAIL(error, "%s, line %zu: %s", lines.name, lines.number, error->message);
    }
    if (records > 1)
        warning_add(warnings, "note: the %zu sequences of %s were read as one word", records,
                    brief(path).text);
    lines_note_guess(warnings, &lines);
    lines_close(&lines);
    return ok && !lines.failed;
}

bool anagram_read_described(Source *source, const char *spec, const Conventions *conventions,
                            Text *warnings, Error *error)
{
    const char *argument = strchr(spec, ':') + 1;
    Pieces pieces = {0};
    bool ok = letters_start(&source->alphabet, conventions, error);
    if (starts(spec, COUNTS))
        ok = ok && read_counts(source, argument, &pieces, error);
    else
        ok = ok && read_file(source, argument, starts(spec, FASTA), &pieces, warnings, error);
    ok = ok && (source->letters.length > 0 || FAIL(error, "%s has no letters", brief(spec).text));
    pieces_clear(&pieces);
    if (ok)
        letters_finish(&source->letters, &source->alphabet);
    if (ok && starts(spec, FILED))
        note_commas(warnings, source, argument);
    return ok;
}

void anagram_note_lookalike(Text *warnings, const char *word)
{
    const char *sign = strchr(word, '=');
    const bool counts = sign && sign > word && isdigit((unsigned char)sign[1]);
    if (!counts && !(strpbrk(word, "./") && access(word, F_OK) == 0))
        return;
    const char *meant = counts ? "counts of letters" : "the letters in that file";
    const char *form = counts ? COUNTS : FILED;
    warning_add(warnings, "note: %s was read as a word; for %s, write %s%s", brief(word).text,
                meant, form, brief(word).text);
}
