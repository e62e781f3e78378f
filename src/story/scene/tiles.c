#include "story/scene/tiles.h"

Tiles tiles_of(const Scene *scene, bool has_room)
{
    Pen *pen = scene->pen;
    const bool many = has_room && scene->trace->tree.letters > TILES_FEW_LETTERS;
    Tiles tiles = {.letters = many ? TILES_MANY_LETTERS : TILES_FEW_LETTERS,
                   .model = scene->model,
                   .titles = {"Horner: strips", "Brackets: squares"}};
    for (Scheme scheme = 0; scheme < SCHEME_COUNT; scheme++)
        tiles.counts[scheme] =
            say_size(pen, tiles_count(scheme, tiles.model, tiles.letters), "product");
    const char *how =
        tiles.model == MODEL_FAST ? "multiplied fast; faint is saved" : "multiplied as at school";
    tiles.note = say(pen, "idealised: %zu letters of one digit, %s", tiles.letters, how);
    return tiles;
}

Scene scene_in_other_model(const Scene *scene)
{
    Scene other = *scene;
    other.model = scene->model == MODEL_FAST ? MODEL_SCHOOLBOOK : MODEL_FAST;
    return other;
}
