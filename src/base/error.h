/* Why something failed: one line for the user that names the cause and the mend. */
#ifndef RANKLAB_BASE_ERROR_H
#define RANKLAB_BASE_ERROR_H

#include "base/text.h"

typedef struct {
    char message[600];
} Error;

/* Control characters in the result are spelled out, so a message is always safe to print. The
 * arguments may include the error's own message. */
PRINTF_LIKE(2, 3) void error_set(Error *error, const char *format, ...);

/* For `return FAIL(error, ...)` in a function that returns whether it succeeded. */
#define FAIL(error, ...) (error_set(error, __VA_ARGS__), false)

/* One line of warnings, as safe to print as an error. With NULL for `warnings` it is dropped. */
PRINTF_LIKE(2, 3) void warning_add(Text *warnings, const char *format, ...);

/* A user's text cut to fit in a message. `brief(x).text` lives to the end of the statement. */
typedef struct {
    char text[176];
} Brief;

Brief brief(const char *string);
Brief brief_integer(const mpz_t number);

#endif
