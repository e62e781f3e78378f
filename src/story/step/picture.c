#include "story/step/picture.h"

#include "base/memory.h"
#include "base/nearest.h"

const char *const PICTURE_NAMES[PICTURES] = {
    [PICTURE_NONE] = "none",
#define PICTURE(picture, name, in_ems, in_cells, words) [picture] = (name),
#include "story/step/pictures.def"
#undef PICTURE
};

const char *const PICTURE_WORDS[PICTURES] = {
#define PICTURE(picture, name, in_ems, in_cells, words) [picture] = (words),
#include "story/step/pictures.def"
#undef PICTURE
};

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
    *picture = (Picture)nearest_find(&nearest, PICTURE_NAMES, NAMED_PICTURES);
    if ((size_t)*picture < NAMED_PICTURES)
        return true;
    error_set(error, "there is no picture '%s'%s The pictures are", brief(typed).text,
              nearest_suggestion(&nearest).text);
    for (size_t i = 1; i + 1 < NAMED_PICTURES; i++)
        error_set(error, "%s%s %s", error->message, i > 1 ? "," : "", PICTURE_NAMES[i]);
    return FAIL(error, "%s and %s", error->message, PICTURE_NAMES[NAMED_PICTURES - 1]);
}
