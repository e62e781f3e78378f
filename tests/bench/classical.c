/* classical rank|unrank -s SOURCE
 * The program's own readers and writers around the classical method. */
#include "input/entries.h"
#include "input/rank.h"
#include "input/source.h"
#include "input/word.h"
#include "maths/engine/engine.h"
#include "maths/source/spelling.h"

#include <stdlib.h>
#include <string.h>

static bool answer_lines(Lines *lines, Source *source, bool ranking, Error *error)
{
    const Conventions usual = {0};
    Engine engine;
    Pieces pieces = {0};
    Word word = {0};
    Text out = {0};
    mpz_t rank;
    mpz_init(rank);
    engine_init(&engine, source, METHOD_CLASSICAL);
    while (entry_next(lines, error)) {
        if (ranking
                ? !word_read(&word, source, lines->line.bytes, &pieces, error)
                : !rank_read(rank, lines->line.bytes, source, engine_size(&engine), &usual, error))
            return false;
        if (ranking) {
            engine_rank(rank, &engine, &word);
            text_add_integer(&out, rank);
        } else {
            engine_unrank(&word, &engine, rank);
            source_write_word(&out, source, &word);
        }
        puts(out.bytes);
        text_truncate(&out, 0);
    }
    return !lines->failed;
}

int main(int argc, char **argv)
{
    Source source;
    Lines lines;
    Text warnings = {0};
    Error error = {"usage: classical rank|unrank -s SOURCE"};
    if (argc == 4 && source_read(&source, argv[3], &(Conventions){0}, &warnings, &error) &&
        lines_open(&lines, "-", &error) &&
        answer_lines(&lines, &source, strcmp(argv[1], "rank") == 0, &error))
        return EXIT_SUCCESS;
    fprintf(stderr, "%s\n", error.message);
    return EXIT_FAILURE;
}
