/* Arithmetic that counts its own cost, in the paper's unit: operations on single bits. */
#ifndef RANKLAB_METHOD_METER_H
#define RANKLAB_METHOD_METER_H

#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

typedef enum { MODEL_SCHOOLBOOK, MODEL_FAST, MODEL_COUNT } Model;

extern const char *const MODEL_NAMES[MODEL_COUNT];

typedef struct {
    uint64_t multiplications, additions;
    uint64_t bit_operations[MODEL_COUNT];
} Meter;

/* The meter may be NULL, for arithmetic that nobody counts. */
void meter_multiply(mpz_t product, const mpz_t x, const mpz_t y, Meter *meter);
void meter_add(mpz_t sum, const mpz_t x, const mpz_t y, Meter *meter);

#endif
