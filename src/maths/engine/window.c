#include "maths/engine/window.h"

#include "base/integer.h"
#include "base/memory.h"

/* A rescaling rounds by a few units. The width is kept near 2^WIDTH_BITS units, so even one
 * rescaling for each of 10⁷ letters widens the window by far less than the SPARE_BITS allow. */
enum { WIDTH_BITS = 24, GUARD_BITS = 40, SPARE_BITS = 64 };

/* The middle, (rank + ½)/size, is never on a boundary between two letters. */
void window_of_rank(Window *window, const mpz_t rank, const mpz_t size)
{
    window->scale = integer_bits(size) + SPARE_BITS;
    window->width = 1;
    mpz_init(window->low);
    mpz_mul_2exp(window->low, rank, 1);
    mpz_add_ui(window->low, window->low, 1);
    mpz_mul_2exp(window->low, window->low, window->scale - 1);
    mpz_tdiv_q(window->low, window->low, size);
}

void window_clear(Window *window)
{
    mpz_clear(window->low);
}

size_t window_bits(const Window *window)
{
    return window->scale - ceil_log2(window->width);
}

/* Cuts off what sticks out of [0, 1), where x cannot be. Otherwise a window at the very edge would
 * lie in no letter's share, and decide nothing. */
static void clamp(Window *window)
{
    if (mpz_sgn(window->low) < 0) {
        window->width -= mpz_get_ui(window->low); /* of the absolute value */
        mpz_set_ui(window->low, 0);
    }
    mpz_add_ui(window->low, window->low, window->width - 1);
    if (mpz_tstbit(window->low, window->scale)) {
        mpz_clrbit(window->low, window->scale);
        window->width -= mpz_get_ui(window->low) + 1;
        mpz_set_ui(window->low, 0);
        mpz_setbit(window->low, window->scale);
        mpz_sub_ui(window->low, window->low, 1);
    }
    mpz_sub_ui(window->low, window->low, window->width - 1);
}

void window_cut(Window *window, const Window *whole, size_t bits)
{
    const size_t dropped = whole->scale - min_size(whole->scale, bits);
    mpz_init(window->low);
    mpz_tdiv_q_2exp(window->low, whole->low, dropped);
    window->scale = whole->scale - dropped;
    window->width = dropped < 64 ? whole->width >> dropped : 0;
    if (dropped > 0)
        window->width += 2; /* both `low` and the width were rounded down */
    clamp(window);
}

void window_rescale(Window *window, const Node *block)
{
    /* The block uses up about `used` bits; the width grows by as many, and the scale drops. */
    const size_t used = integer_bits(block->d) - integer_bits(block->a);
    const long shift = WIDTH_BITS - (long)ceil_log2(window->width) - (long)used;
    const double width = (double)window->width * integer_ratio(block->d, block->a, shift);

    /* The block's integers are far longer than the window: their leading bits are enough, and cost
     * less than a unit of the result. */
    const size_t needed = window->scale + GUARD_BITS;
    const size_t dropped = max_size(integer_bits(block->d), needed) - needed;
    mpz_t part;
    mpz_init(part);
    mpz_tdiv_q_2exp(part, block->d, dropped);
    mpz_mul(window->low, window->low, part);
    mpz_tdiv_q_2exp(part, block->b, dropped);
    mpz_mul_2exp(part, part, window->scale);
    mpz_sub(window->low, window->low, part);
    if (shift >= 0)
        mpz_mul_2exp(window->low, window->low, (size_t)shift);
    else
        mpz_tdiv_q_2exp(window->low, window->low, (size_t)-shift);
    mpz_tdiv_q_2exp(part, block->a, dropped);
    mpz_tdiv_q(window->low, window->low, part);
    mpz_clear(part);

    /* Three roundings moved it by less than a unit each, so the window grows by 3 on either side.
     * The other 2 are for the rounding of its width. */
    mpz_sub_ui(window->low, window->low, 3);
    window->width = (uint64_t)width + 8;
    window->scale = (size_t)((long)window->scale + shift);
    clamp(window);
}
