/* Runs every registered test, each in a process of its own. */
#include "markup/pen.h"
#include "tests/test.h"

/* A guard against a hang, far above what any test needs under the sanitizers. */
enum { PATIENCE_SECONDS = 600 };

static SRunner *runner;
static Pen strings;

static Suite *suite_of(const char *file)
{
    static Suite *suite;
    static const char *suite_file;
    if (!runner)
        runner = srunner_create(NULL);
    if (!suite || strcmp(file, suite_file) != 0) {
        const char *name = strrchr(file, '/') + 1;
        suite = suite_create(shown("%.*s", (int)strcspn(name, "."), name));
        suite_file = file;
        srunner_add_suite(runner, suite);
    }
    return suite;
}

void test_register(const TTest *test, size_t rows)
{
    TCase *test_case = tcase_create(test->name);
    tcase_set_timeout(test_case, PATIENCE_SECONDS);
    tcase_add_loop_test(test_case, test, 0, (int)rows);
    suite_add_tcase(suite_of(test->file), test_case);
}

const char *kept(Text *text)
{
    return pen_keep(&strings, text);
}

static const char *shown_from(const char *format, va_list arguments)
{
    char *string;
    Text text = {0};
    gmp_vasprintf(&string, format, arguments);
    text_add(&text, string);
    free(string);
    return kept(&text);
}

const char *shown(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *string = shown_from(format, arguments);
    va_end(arguments);
    return string;
}

void test_fail(const char *file, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = shown_from(format, arguments);
    va_end(arguments);
    ck_abort_msg("%s:%d: %.7000s", file, line, message);
    abort();
}

void test_compare(const char *file, int line, const char *found, const char *wanted, bool whole)
{
    if (whole ? strcmp(found, wanted) != 0 : !strstr(found, wanted))
        test_fail(file, line, "found\n%.3400s\n%s\n%s", found, whole ? "and not" : "without",
                  wanted);
}

const char *file_text(const char *path)
{
    FILE *file = fopen(shown("%s/%s", SOURCE_DIR, path), "r");
    EXPECT(file, "cannot read %s", path);
    Text text = {0};
    for (int byte; (byte = getc(file)) != EOF;)
        text_add_char(&text, (char)byte);
    fclose(file);
    return kept(&text);
}

void test_compare_stored(const char *file, int line, const char *found, const char *path)
{
    FILE *renewed = getenv("RANKLAB_RENEW") ? fopen(shown("%s/%s", SOURCE_DIR, path), "w") : NULL;
    if (renewed) {
        fputs(found, renewed);
        fclose(renewed);
    }
    const char *stored = file_text(path);
    for (size_t number = 1; *found || *stored; number++) {
        const size_t length = strcspn(found, "\n"), wanted = strcspn(stored, "\n");
        if (strncmp(found, stored, length + 1) != 0)
            test_fail(file, line, "%s:%zu has\n%.*s\nbut now it is\n%.*s", path, number,
                      (int)wanted, stored, (int)length, found);
        found += length + (found[length] != '\0');
        stored += wanted + (stored[wanted] != '\0');
    }
}

int main(void)
{
    check_set_max_msg_size(16384);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}
