#include "maths/method/meter.h"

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

uint64_t operation_cost(const Operation *operation, Model model)
{
    const size_t shorter = min_size(operation->bits[0], operation->bits[1]),
                 longer = max_size(operation->bits[0], operation->bits[1]);
    if (operation->adds)
        return longer;
    return longer * (model == MODEL_FAST ? fast_cost_per_bit(shorter) : shorter);
}

static void record(Meter *meter, bool adds, const mpz_t x, const mpz_t y)
{
    if (!meter)
        return;
    const Operation operation = {
        adds, {integer_bits(x), integer_bits(y)}, {(int32_t)mpz_get_si(x), (int32_t)mpz_get_si(y)}};
    meter->recent[meter_count(meter) % METER_MEMORY] = operation;
    meter->additions += adds;
    meter->multiplications += !adds;
    for (Model model = 0; model < MODEL_COUNT; model++)
        meter->bit_operations[model] += operation_cost(&operation, model);
}

void meter_multiply(mpz_t product, const mpz_t x, const mpz_t y, Meter *meter)
{
    record(meter, false, x, y);
    mpz_mul(product, x, y);
}

void meter_divide(mpz_t quotient, const mpz_t x, const mpz_t y, Meter *meter)
{
    record(meter, false, x, y);
    mpz_divexact(quotient, x, y);
}

void meter_subtract(mpz_t difference, const mpz_t x, const mpz_t y, Meter *meter)
{
    record(meter, true, x, y);
    mpz_sub(difference, x, y);
}

void meter_add(mpz_t sum, const mpz_t x, const mpz_t y, Meter *meter)
{
    record(meter, true, x, y);
    mpz_add(sum, x, y);
}
