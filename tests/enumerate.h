/* Every word of a small source, found without the code under test: try all tuples in dictionary
 * order, and keep those that fit the family's definition. */
#ifndef RANKLAB_TESTS_ENUMERATE_H
#define RANKLAB_TESTS_ENUMERATE_H
#include <stddef.h>

enum { SMALL_SOURCE_COUNT = 91 };

extern const char *const SMALL_SOURCES[];

typedef struct {
    const char **words; /* as the program prints them; free the array */
    size_t count, capacity;
} Dictionary;

Dictionary enumerate(const char *spec);

#endif
