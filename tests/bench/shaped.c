/* shaped SOURCE SHAPE
 * Prints a word of one of the shapes, by its number in tests/shapes.h. */
#include "input/source.h"
#include "maths/source/spelling.h"
#include "tests/shapes.h"

#include <stdlib.h>

int main(int argc, char **argv)
{
    Source source;
    Word word = {0};
    Text text = {0};
    Random random = {1};
    Error error = {"usage: shaped SOURCE SHAPE"};
    if (argc != 3 || !source_read(&source, argv[1], &(Conventions){0}, &text, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    shape_word(&word, &source, (WordShape)(strtoul(argv[2], NULL, 10) % SHAPES), &random);
    source_write_word(&text, &source, &word);
    puts(text.bytes);
    return EXIT_SUCCESS;
}
