#include "base/pinned.h"

#include "base/memory.h"

#include <stdbool.h>
#include <utf8proc.h>

typedef struct {
    int32_t first, last;
} Range;

/* Characters that got an upper or a lower case after Unicode 15.0, and those new cases. */
static const Range LATER_CASES[] = {
    {0x19B, 0x19B},   {0x264, 0x264},   {0x1C89, 0x1C8A},   {0xA7CB, 0xA7CF},
    {0xA7D2, 0xA7D5}, {0xA7DA, 0xA7DC}, {0x10D50, 0x10D85}, {0x16EA0, 0x16ED3},
};

/* Combining marks that Unicode 15.0 did not have, so that each was a letter by itself. */
static const Range LATER_MARKS[] = {
    {0x897, 0x897},     {0x1ACF, 0x1AEB},   {0x10D69, 0x10D6D}, {0x10EFA, 0x10EFC},
    {0x113B8, 0x113E2}, {0x11B60, 0x11B67}, {0x11F5A, 0x11F5A}, {0x1611E, 0x1612F},
    {0x16D63, 0x16D6A}, {0x1E5EE, 0x1E5EF}, {0x1E6E3, 0x1E6F5},
};

static bool is_among(int32_t point, const Range *ranges, size_t count)
{
    for (size_t i = 0; i < count && ranges[i].first <= point; i++)
        if (point <= ranges[i].last)
            return true;
    return false;
}

/* Versions disagree on the capital of ß, too. */
int32_t pinned_upper(int32_t point)
{
    if (point == U'ß' || point == U'ẞ')
        return U'ß';
    return is_among(point, LATER_CASES, COUNT_OF(LATER_CASES)) ? point : utf8proc_toupper(point);
}

int32_t pinned_lower(int32_t point)
{
    return is_among(point, LATER_CASES, COUNT_OF(LATER_CASES)) ? point : utf8proc_tolower(point);
}

/* A stand-in that utf8proc breaks as Unicode 15.0 broke this character. Since 15.1 an Indic
 * consonant joins the one before it, so 'A' stands in for every plain letter. One sign of Zanabazar
 * no longer joins the next character, so an Arabic sign that still does stands in for it. */
int32_t pinned_breaks(int32_t point)
{
    enum { ZANABAZAR_INITIAL_RA = 0x11A3A, JOINS_THE_NEXT = 0x600 };
    if (point == ZANABAZAR_INITIAL_RA)
        return JOINS_THE_NEXT;
    const bool plain = utf8proc_get_property(point)->boundclass == UTF8PROC_BOUNDCLASS_OTHER;
    if (plain || is_among(point, LATER_MARKS, COUNT_OF(LATER_MARKS)))
        return 'A';
    return point;
}
