/* An idealised count, which is not the meter. Take n letters of one digit each. At school, joining
 * blocks of a and b letters takes a·b products of digits: a rectangle, with a tile for each pair of
 * letters. Any order of joins fills the same triangle of pairs, Horner's with strips and the
 * brackets with squares. Karatsuba does a square of side 2ᵏ in 3ᵏ products, and can do nothing for
 * a strip. */
#ifndef RANKLAB_MATHS_METHOD_TILES_H
#define RANKLAB_MATHS_METHOD_TILES_H

#include "maths/method/cost.h"

typedef struct {
    bool saved;              /* fast multiplication does without this product */
    bool at_left, at_bottom; /* of its join's rectangle, where another join may lie beyond */
} Tile;

/* For the letters `row` < `column`, from 0. */
Tile tile_at(Scheme scheme, Model model, size_t row, size_t column);

/* The tiles that are not saved, for a number of letters that is a power of two. */
size_t tiles_count(Scheme scheme, Model model, size_t letters);

#endif
