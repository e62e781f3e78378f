/* Defining tests. Each file is a Check suite of its own name, and each test a case of its own. */
#ifndef RANKLAB_TESTS_TEST_H
#define RANKLAB_TESTS_TEST_H
#include "base/memory.h"
#include "base/text.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

void test_register(const TTest *test, size_t rows);

/* Runs once for each `row` below `rows`. It registers itself, so no list can forget it. */
#define TEST_ROWS(name, rows)                                        \
    static void name(int row);                                       \
    __attribute__((constructor)) static void register_##name(void)   \
    {                                                                \
        static const TTest TEST = {#name, name, __FILE__, __LINE__}; \
        test_register(&TEST, rows);                                  \
    }                                                                \
    static void name(__attribute__((unused)) int row)

#define TEST(name) TEST_ROWS(name, 1)

/* Check's own assertions write to a file even when they hold, which is too slow in a loop. */
#define EXPECT(condition, ...) ((condition) ? (void)0 : test_fail(__FILE__, __LINE__, __VA_ARGS__))

#define EXPECT_TEXT(found, wanted) test_compare(__FILE__, __LINE__, found, wanted, true)
#define EXPECT_WITHIN(found, part) test_compare(__FILE__, __LINE__, found, part, false)

/* Against a file of the source tree. RANKLAB_RENEW=1 rewrites that, to be read before it is
 * committed. */
#define EXPECT_STORED(found, path) test_compare_stored(__FILE__, __LINE__, found, path)

/* The format is gmp_printf's. */
_Noreturn void test_fail(const char *file, int line, const char *format, ...);
void test_compare(const char *file, int line, const char *found, const char *wanted, bool whole);
void test_compare_stored(const char *file, int line, const char *found, const char *path);

/* A string from gmp_printf's format, which lives until the test ends. */
const char *shown(const char *format, ...);

/* The same for a text, which is cleared. */
const char *kept(Text *text);

size_t occurrences(const char *text, const char *part);

/* The content of a file of the source tree. */
const char *file_text(const char *path);

#endif
