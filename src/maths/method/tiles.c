#include "maths/method/tiles.h"

Tile tile_at(Scheme scheme, Model model, size_t row, size_t column)
{
    if (scheme == SCHEME_HORNER)
        return (Tile){.at_left = true};
    /* Two letters meet at the lowest join that has them both. */
    size_t side = 1;
    while (row / (2 * side) != column / (2 * side))
        side *= 2;
    const size_t down = row % side, across = column % side;
    Tile tile = {.at_left = across == 0, .at_bottom = down + 1 == side};
    /* Each halving saves one quarter, here the lower left one. */
    for (size_t half = side / 2; model == MODEL_FAST && half > 0; half /= 2)
        if (down & half && !(across & half))
            tile.saved = true;
    return tile;
}

size_t tiles_count(Scheme scheme, Model model, size_t letters)
{
    size_t count = 0;
    for (size_t column = 1; column < letters; column++)
        for (size_t row = 0; row < column; row++)
            if (!tile_at(scheme, model, row, column).saved)
                count++;
    return count;
}
