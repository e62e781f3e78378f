/* Checks the arithmetic in a text as a reader with a calculator would, using none of the program's
 * own. It knows + − · ÷ /, powers, factorials, C(n, k) and the cuts φ⁺ and φ⁻. */
#ifndef RANKLAB_TESTS_CALCULATOR_H
#define RANKLAB_TESTS_CALCULATOR_H

#include <stddef.h>

typedef struct {
    size_t checked, wrong; /* relations with nothing but numbers on both sides */
} Audit;

/* The text is in Unicode, as a terminal shows it. */
Audit calculator_audit(const char *text);

#endif
