/* The paper's bounds on time and memory, against what is metered on growing words. */
#include "base/integer.h"
#include "story/paper/working.h"

#include <math.h>

enum { FIRST_POINT = 2 };

typedef struct {
    double metered, bound;
} Gauge;

/* `letter` is the bound's name for the bits of one letter. */
static void add_gauges(Working *work, const char *letter, const char *what,
                       Gauge (*gauge)(const Growth *, size_t))
{
    const Growth *growth = trace_growth(work->trace);
    add_line(work, "  %-6s  %-6s  %-9s  %-9s  ratio", "n", letter, what, "bound");
    for (size_t point = FIRST_POINT; point < GROWTH_POINTS; point++) {
        const Gauge at = gauge(growth, point);
        add_line(work, "  %-6zu  %-6.4g  %-9.0f  %-9.0f  %s", growth->letters[point],
                 growth->letter_bits[point], at.metered, at.bound,
                 say_ratio(work->pen, at.metered / at.bound));
    }
    const char *meaning = growth->family == &FAMILY_POLY ? "m is log₂ of the largest number"
                                                         : "Q' is the largest denominator";
    add_line(work,
             "The words are random, of the family %s, and %s in each. The bound has the constant "
             "1, and exact logarithms.",
             growth->family->name, meaning);
}

static double fast_cost(const Meter *meter)
{
    return (double)meter->bit_operations[MODEL_FAST];
}

/* (3): what a product costs. */
void work_multiplication(Working *work)
{
    add_line(work, "  %-8s  %-10s  by (3)", "L", "at school");
    for (size_t bits = 1 << 6; bits <= 1 << 14; bits <<= 4)
        add_line(work, "  %-8zu  %-10zu  %zu", bits, bits * bits,
                 bits * ceil_log2(bits) * ceil_log2(ceil_log2(bits)));
}

void work_metering(Working *work)
{
    const Cost *cost = &work->trace->costs[SCHEME_BRACKETS];
    const size_t top = work->trace->tree.letters - 2;
    Operation operations[METER_MEMORY];
    const size_t count = cost_operations(operations, cost, top);
    Terms lengths = {0}, costs = {0};
    for (const Operation *one = operations; one < operations + count; one++) {
        terms_add(&lengths, ", ",
                  say(work->pen, "%zu %s %zu", one->bits[0], one->adds ? "+" : "by", one->bits[1]));
        terms_add(&costs, " + ", say(work->pen, "%zu", (size_t)operation_cost(one, MODEL_FAST)));
    }
    add_line(work, "  bits  %s", say_terms(work->pen, &lengths));
    add_line(work, "  cost  %s = %zu", say_terms(work->pen, &costs),
             (size_t)cost_of_join(cost, top, MODEL_FAST));
}

static Gauge claim(const Growth *growth, size_t point)
{
    const double bits = (double)growth->letters[point] * growth->letter_bits[point];
    return (Gauge){fast_cost(&growth->totals[point][SCHEME_BRACKETS]),
                   bits * pow(log2(bits), 2) * log2(log2(bits))};
}

void work_claim(Working *work)
{
    add_gauges(work, "m", "metered", claim);
}

static Gauge encoding_time(const Growth *growth, size_t point)
{
    return (Gauge){fast_cost(&growth->totals[point][SCHEME_BRACKETS]) /
                       (double)growth->letters[point],
                   growth_bound(growth, point)};
}

/* (17): Theorem 1's time. */
void work_encoding_time(Working *work)
{
    add_gauges(work, "log Q'", "metered", encoding_time);
}

static Gauge memory(const Growth *growth, size_t point)
{
    const double letters = (double)growth->letters[point];
    return (Gauge){(double)growth->tree_bits[point],
                   letters * growth->letter_bits[point] * log2(letters)};
}

void work_memory(Working *work)
{
    add_gauges(work, "log Q'", "bits", memory);
}

static Gauge decoding_time(const Growth *growth, size_t point)
{
    const double letters = (double)growth->letters[point], bits = growth->letter_bits[point],
                 product = log2(letters) + bits;
    return (Gauge){fast_cost(&growth->decoders[point][METERED_BOUNDED]) / letters,
                   bits * log2(letters) * product * log2(product)};
}

void work_decoding_time(Working *work)
{
    add_gauges(work, "log Q'", "metered", decoding_time);
}
