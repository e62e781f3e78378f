/* Arithmetic that counts its own cost, in the paper's unit: operations on single bits. */
#ifndef RANKLAB_MATHS_METHOD_METER_H
#define RANKLAB_MATHS_METHOD_METER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

typedef enum { MODEL_SCHOOLBOOK, MODEL_FAST, MODEL_COUNT } Model;

extern const char *const MODEL_NAMES[MODEL_COUNT];

typedef struct {
    bool adds;
    size_t bits[2];
    int32_t values[2]; /* if both are at most OPERATION_VALUE_BITS long */
} Operation;

/* No join takes more operations than a meter remembers. */
enum { METER_MEMORY = 5, OPERATION_VALUE_BITS = 20 };

uint64_t operation_cost(const Operation *operation, Model model);

typedef struct {
    uint64_t multiplications, additions;
    uint64_t bit_operations[MODEL_COUNT];
    Operation recent[METER_MEMORY]; /* operation i is at i modulo their number */
} Meter;

static inline uint64_t meter_count(const Meter *meter)
{
    return meter->multiplications + meter->additions;
}

/* The meter may be NULL, for arithmetic that nobody counts. */
void meter_multiply(mpz_t product, const mpz_t x, const mpz_t y, Meter *meter);
/* An exact division counts as a multiplication of the same two lengths. */
void meter_divide(mpz_t quotient, const mpz_t x, const mpz_t y, Meter *meter);
void meter_subtract(mpz_t difference, const mpz_t x, const mpz_t y, Meter *meter);
void meter_add(mpz_t sum, const mpz_t x, const mpz_t y, Meter *meter);

#endif
