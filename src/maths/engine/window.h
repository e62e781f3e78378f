/* One fixed-point value with a bound on its error: x lies in [low, low + width) / 2^scale, inside
 * [0, 1). It stands for the decoder's λ⁻ and λ⁺ together, at half the cost. */
#ifndef RANKLAB_MATHS_ENGINE_WINDOW_H
#define RANKLAB_MATHS_ENGINE_WINDOW_H

#include "maths/method/node.h"

typedef struct {
    mpz_t low;
    uint64_t width;
    size_t scale;
} Window;

/* Both init the window. The first holds the middle of a rank's box, with bits to spare; the
 * second keeps about `bits` of the bits that another knows. */
void window_of_rank(Window *window, const mpz_t rank, const mpz_t size);
void window_cut(Window *window, const Window *whole, size_t bits);
void window_clear(Window *window);

/* How many leading bits of x it knows. */
size_t window_bits(const Window *window);

/* (30): x becomes (x − λ)/ρ. The window must lie inside the block's box. */
void window_rescale(Window *window, const Node *block);

#endif
