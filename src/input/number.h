/* Whole numbers as people write them: 1,000,000  1 000 000  999_999  2e6  10^120  0x15  0b10101 */
#ifndef RANKLAB_INPUT_NUMBER_H
#define RANKLAB_INPUT_NUMBER_H

#include "base/error.h"

typedef enum { NUMBER_READ, NUMBER_TOO_LARGE, NUMBER_MALFORMED } NumberStatus;

/* The text must be clean. A number of well over `most_bits` bits is refused before it is computed.
 * Both failures set the error. */
NumberStatus number_parse(mpz_t number, const char *text, size_t most_bits, Error *error);

/* Cleans the text, without the quotes and empty cells that a spreadsheet puts around a number. */
bool number_clean(Text *clean, const char *typed, Error *error);

bool number_read(mpz_t number, const char *typed, Error *error);

/* From 0 to 2⁶⁴ − 1. */
bool number_read_size(size_t *number, const char *typed, Error *error);

#endif
