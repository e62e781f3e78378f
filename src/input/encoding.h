/* Telling UTF-16 and UTF-32 from text of single bytes. */
#ifndef RANKLAB_INPUT_ENCODING_H
#define RANKLAB_INPUT_ENCODING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t unit; /* the bytes of a code unit */
    bool big_endian;
} Encoding;

/* From the start of a file. `mark` gets the length of its byte-order mark. */
Encoding encoding_detect(const char *bytes, size_t length, size_t *mark);

static inline int64_t encoding_unit_at(Encoding encoding, const char *bytes)
{
    int64_t unit = 0;
    for (size_t i = 0; i < encoding.unit; i++) {
        const size_t place = encoding.big_endian ? i : encoding.unit - 1 - i;
        unit = unit << 8 | (unsigned char)bytes[place];
    }
    return unit;
}

#endif
