#include "output/export/programs/png.h"

#include <string.h>

/* A chunk is its length, its name, its data and a check. All but the data have 4 bytes. */
enum { NUMBER_BYTES = 4, NAME_AT = 4, DATA_AT = 8, CHUNK_FRAME = 12 };

/* A file starts with a signature of 8 bytes, and the chunk IHDR with 13 bytes of data. */
enum { AFTER_HEADER = 8 + CHUNK_FRAME + 13 };

/* The data of the chunk pHYs: dots across, dots down, and one byte for their unit. */
enum { DOWN_AT = DATA_AT + 4, UNIT_AT = DATA_AT + 8, RESOLUTION_BYTES = 9, IN_METRES = 1 };

static void put_number(unsigned char *at, uint32_t number)
{
    for (int i = 0; i < NUMBER_BYTES; i++)
        at[i] = (unsigned char)(number >> (24 - 8 * i));
}

/* CRC-32, as in section 5.5 of the PNG specification. */
static uint32_t check_of(const unsigned char *bytes, size_t length)
{
    uint32_t check = UINT32_MAX;
    for (size_t i = 0; i < length; i++) {
        check ^= bytes[i];
        for (int bit = 0; bit < 8; bit++)
            check = (check & 1) ? (check >> 1) ^ 0xEDB88320 : check >> 1;
    }
    return ~check;
}

static bool lacks_resolution(const unsigned char *png, size_t length)
{
    size_t at = AFTER_HEADER;
    while (at + CHUNK_FRAME <= length && memcmp(png + at + NAME_AT, "pHYs", NUMBER_BYTES) != 0) {
        if (memcmp(png + at + NAME_AT, "IDAT", NUMBER_BYTES) == 0)
            return true;
        at += CHUNK_FRAME + ((size_t)png[at] << 24 | (size_t)png[at + 1] << 16 |
                             (size_t)png[at + 2] << 8 | png[at + 3]);
    }
    return false;
}

void png_set_resolution(Text *file, size_t start, unsigned dots_an_inch)
{
    const size_t length = file->length - start;
    if (!lacks_resolution((const unsigned char *)text_string(file) + start, length))
        return;
    unsigned char chunk[CHUNK_FRAME + RESOLUTION_BYTES] = {[NAME_AT] = 'p', 'H', 'Y', 's'};
    const uint32_t dots_a_metre = (dots_an_inch * 10000 + 127) / 254; /* 2.54 cm, and rounded */
    put_number(chunk, RESOLUTION_BYTES);
    put_number(chunk + DATA_AT, dots_a_metre);
    put_number(chunk + DOWN_AT, dots_a_metre);
    chunk[UNIT_AT] = IN_METRES;
    put_number(chunk + DATA_AT + RESOLUTION_BYTES,
               check_of(chunk + NAME_AT, NUMBER_BYTES + RESOLUTION_BYTES));
    text_extend(file, sizeof chunk);
    char *place = file->bytes + start + AFTER_HEADER;
    memmove(place + sizeof chunk, place, length - AFTER_HEADER);
    memcpy(place, chunk, sizeof chunk);
}
