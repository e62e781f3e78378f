#include "method/meter.h"

#include "base/integer.h"
#include "base/memory.h"

const char *const MODEL_NAMES[MODEL_COUNT] = {"schoolbook", "fast"};

/* (3) with constant 1: each bit of the longer operand costs log s · log log s, where s is the
 * length of the shorter, and never more than it does at school. */
static size_t fast_cost_per_bit(size_t shorter)
{
    const size_t log = max_size(1, ceil_log2(shorter));
    return min_size(shorter, log * max_size(1, ceil_log2(log)));
}

void meter_multiply(mpz_t product, const mpz_t x, const mpz_t y, Meter *meter)
{
    if (meter) {
        const size_t shorter = min_size(integer_bits(x), integer_bits(y));
        const size_t longer = max_size(integer_bits(x), integer_bits(y));
        meter->multiplications++;
        meter->bit_operations[MODEL_SCHOOLBOOK] += longer * shorter;
        meter->bit_operations[MODEL_FAST] += longer * fast_cost_per_bit(shorter);
    }
    mpz_mul(product, x, y);
}

void meter_add(mpz_t sum, const mpz_t x, const mpz_t y, Meter *meter)
{
    if (meter) {
        meter->additions++;
        for (size_t model = 0; model < MODEL_COUNT; model++)
            meter->bit_operations[model] += max_size(integer_bits(x), integer_bits(y));
    }
    mpz_add(sum, x, y);
}
