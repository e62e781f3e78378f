#include "step/picture.h"

#include "base/memory.h"
#include "base/nearest.h"

const char *const PICTURE_NAMES[PICTURES] = {"none",    "dictionary", "tree",   "slices", "bounds",
                                             "cost",    "operations", "growth", "work",   "levels",
                                             "theorem", "decoding",   "spare"};

PictureList pictures_from(PictureList list, Picture first)
{
    size_t start = 0;
    while (start < list.count && list.pictures[start] != first)
        start++;
    PictureList turned = {.count = list.count};
    for (size_t i = 0; i < list.count; i++)
        turned.pictures[i] = list.pictures[(start + i) % list.count];
    return turned;
}

bool picture_read(Picture *picture, const char *typed, Error *error)
{
    Nearest nearest = {.typed = typed};
    *picture = (Picture)nearest_find(&nearest, PICTURE_NAMES, PICTURES);
    return *picture < PICTURES ||
           FAIL(error,
                "there is no picture '%s'%s The pictures are dictionary, tree, slices, bounds, "
                "cost, operations, growth, work, levels, theorem, decoding and spare",
                brief(typed).text, nearest_suggestion(&nearest).text);
}
