#include "input/encoding.h"

#include "base/memory.h"

#include <string.h>

enum { SAMPLE = 256, LEAST_LIKENESS = -10, FIRST_EMPTY_PLANE = 0x40000 };

static const Encoding BYTES = {1, false};

/* The longer marks come first, since one starts like a shorter one. */
static const struct {
    const char *mark;
    size_t length;
    Encoding encoding;
} KNOWN[] = {
    {"\xFF\xFE\0\0", 4, {4, false}}, {"\0\0\xFE\xFF", 4, {4, true}},  {"\xFF\xFE", 2, {2, false}},
    {"\xFE\xFF", 2, {2, true}},      {"\xEF\xBB\xBF", 3, {1, false}},
};

/* Text has line ends, some ASCII, neighbours from one block of Unicode, and no control characters.
 * ASCII that is read in the wrong byte order gives multiples of 256. */
static int score_as_text(int64_t unit, int64_t before)
{
    if (unit == '\n' || unit == '\r' || unit == '\t')
        return 8;
    if (unit < ' ' || unit >= FIRST_EMPTY_PLANE)
        return -20;
    const int same_block = before >= 0 && unit / 256 == before / 256 ? 2 : 0;
    if (unit <= '~')
        return same_block + 2;
    return unit % 256 == 0 ? same_block - 1 : same_block;
}

/* The mean score of the units. */
static double likeness_to_text(Encoding encoding, const char *bytes, size_t length)
{
    double sum = 0;
    int64_t before = -1;
    for (size_t at = 0; at < length; at += encoding.unit) {
        const int64_t unit = encoding_unit_at(encoding, bytes + at);
        sum += score_as_text(unit, before);
        before = unit;
    }
    return sum * (double)encoding.unit / (double)length;
}

/* Without a mark, a wide encoding shows itself by its zeros. One zero among many lines is only
 * damage. */
static Encoding guess(const char *bytes, size_t length)
{
    const size_t sample = min_size(length, SAMPLE);
    size_t zeros = 0, line_feeds = 0;
    for (size_t i = 0; i < sample; i++) {
        if (bytes[i] == '\0')
            zeros++;
        else if (bytes[i] == '\n')
            line_feeds++;
    }
    if (zeros == 0 || (zeros == 1 && line_feeds > 1))
        return BYTES;
    Encoding best = BYTES;
    double most = LEAST_LIKENESS;
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        const Encoding encoding = KNOWN[i].encoding;
        if (encoding.unit == 1 || length % encoding.unit != 0)
            continue;
        const double likeness = likeness_to_text(encoding, bytes, sample);
        if (likeness > most) {
            best = encoding;
            most = likeness;
        }
    }
    return best;
}

Encoding encoding_detect(const char *bytes, size_t length, size_t *mark)
{
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++)
        if (length >= KNOWN[i].length && memcmp(bytes, KNOWN[i].mark, KNOWN[i].length) == 0) {
            *mark = KNOWN[i].length;
            return KNOWN[i].encoding;
        }
    *mark = 0;
    return guess(bytes, length);
}
