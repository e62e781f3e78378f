#include "base/nearest.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { LONGEST = 24 };

static bool same(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* The Damerau–Levenshtein distance between the first LONGEST bytes of each. */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t rows = strnlen(a, LONGEST), columns = strnlen(b, LONGEST);
    size_t cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (size_t i = 0; i <= LONGEST; i++)
        cost[i][0] = cost[0][i] = i;
    for (size_t i = 1; i <= rows; i++)
        for (size_t j = 1; j <= columns; j++) {
            size_t best = min_size(cost[i - 1][j], cost[i][j - 1]) + 1;
            const size_t change = same(a[i - 1], b[j - 1]) ? 0 : 1;
            best = min_size(best, cost[i - 1][j - 1] + change);
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                best = min_size(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    return cost[rows][columns];
}

void nearest_offer(Nearest *nearest, const char *name)
{
    size_t distance = edit_distance(nearest->typed, name);
    /* "permutation" for perm and "comp" for composition are as near as two slips. */
    const size_t shared = min_size(strlen(nearest->typed), strlen(name));
    if (shared >= 3 && strncasecmp(nearest->typed, name, shared) == 0)
        distance = min_size(distance, 2);
    if (!nearest->best || distance < nearest->distance) {
        nearest->best = name;
        nearest->distance = distance;
    }
}

size_t nearest_find(Nearest *nearest, const char *const *names, size_t count)
{
    size_t place = 0;
    while (place < count && strcasecmp(nearest->typed, names[place]) != 0)
        nearest_offer(nearest, names[place++]);
    return place;
}

bool nearest_is_close(const Nearest *nearest)
{
    const size_t most_slips = strlen(nearest->typed) > 4 ? 2 : 1;
    return nearest->best && nearest->distance <= most_slips;
}

Suggestion nearest_suggestion(const Nearest *nearest)
{
    Suggestion suggestion = {"."};
    if (!nearest->best)
        return suggestion;
    /* Two slips at the very start make another word, as derangement is not arrangement. */
    const bool starts_alike = same(*nearest->typed, *nearest->best) && strlen(nearest->typed) >= 3;
    if (nearest->distance <= 1 || (nearest->distance == 2 && starts_alike))
        snprintf(suggestion.text, sizeof suggestion.text, "; did you mean %s?", nearest->best);
    return suggestion;
}
