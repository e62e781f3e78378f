#include "output/export/programs/png.h"

#include <string.h>

/* A chunk is its length, its name, its data and a check, and the first is always IHDR. */
enum { AFTER_HEADER = 8 + 25, CHUNK_FRAME = 12, RESOLUTION_BYTES = 9, IN_METRES = 1 };

static void put_number(unsigned char *at, uint32_t number)
{
    for (int i = 0; i < 4; i++)
        at[i] = (unsigned char)(number >> (24 - 8 * i));
}

/* CRC-32, as in section 5.5 of the PNG specification. */
static uint32_t check_of(const unsigned char *bytes, size_t length)
{
    uint32_t check = UINT32_MAX;
    for (size_t bit = 0; bit < 8 * length; bit++)
        check = check >> 1 ^ ((check ^ (uint32_t)bytes[bit / 8] >> bit % 8) & 1 ? 0xEDB88320 : 0);
    return ~check;
}

static bool lacks_resolution(const unsigned char *png, size_t length)
{
    size_t at = AFTER_HEADER;
    while (at + CHUNK_FRAME <= length && memcmp(png + at + 4, "pHYs", 4) != 0) {
        if (memcmp(png + at + 4, "IDAT", 4) == 0)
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
    unsigned char chunk[CHUNK_FRAME + RESOLUTION_BYTES] = {0,   0,   0,   RESOLUTION_BYTES, 'p',
                                                           'H', 'Y', 's', [16] = IN_METRES};
    const uint32_t dots_a_metre = (dots_an_inch * 10000 + 127) / 254;
    put_number(chunk + 8, dots_a_metre);
    put_number(chunk + 12, dots_a_metre);
    put_number(chunk + 17, check_of(chunk + 4, 4 + RESOLUTION_BYTES));
    text_extend(file, sizeof chunk);
    char *place = file->bytes + start + AFTER_HEADER;
    memmove(place + sizeof chunk, place, length - AFTER_HEADER);
    memcpy(place, chunk, sizeof chunk);
}
