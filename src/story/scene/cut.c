#include "story/scene/cut.h"

#include "base/integer.h"
#include "base/memory.h"

#include <string.h>

enum { MOST_DIGITS = 9, LEAST_BITS_SHOWN = 4 };
enum { NUMERATOR, DENOMINATOR };

static bool is_brief(const mpz_t number)
{
    return mpz_sizeinbase(number, 10) <= MOST_DIGITS;
}

/* A number of `width` bits, of which φ wants `wanted`. */
static CutNumber cut_number(Pen *pen, const mpz_t number, size_t width, size_t wanted)
{
    Text bits = {0};
    text_add_bits(&bits, number, width);
    const size_t kept = min_size(wanted, width);
    return (CutNumber){.bits = pen_keep(pen, &bits), .kept = kept, .zeros = wanted - kept};
}

static const char *say_kept(Pen *pen, const mpz_t kept, bool brief, const char *change)
{
    if (brief)
        return say(pen, " → %s%s", say_number(pen, kept), change);
    return *change ? say(pen, " → kept%s", change) : "";
}

/* φ rounds outwards. It raises the lower bound's denominator, and the upper bound's numerator
 * unless that bound is 1 already. */
static void add_results(Cut *cut, const Scene *scene, const Fraction *kept, bool upper, bool brief)
{
    const char *raised = say(scene->pen, " + %s", say_unit(scene->trace));
    const char *above = "", *below = "";
    if (!upper)
        below = raised;
    else if (mpz_cmp(kept->p, kept->q) < 0)
        above = raised;
    else
        above = ", the most";
    cut->numbers[NUMERATOR].result = say_kept(scene->pen, kept->p, brief, above);
    cut->numbers[DENOMINATOR].result = say_kept(scene->pen, kept->q, brief, below);
}

/* A zoom can throw a bound below 0 or above 1, and φ first brings it back. */
static const char *say_numerator(Pen *pen, const Fraction *given, const Fraction *clamped)
{
    const char *number = say_number(pen, given->p);
    if (mpz_cmp(given->p, clamped->p) == 0)
        return number;
    return say(pen, "%s, so %s", number, say_number(pen, clamped->p));
}

Cut cut_of(const Scene *scene, size_t id, bool upper, bool hidden)
{
    Pen *pen = scene->pen;
    const Fraction *given = bounds_side(&scene->trace->decoding.visits[id].given, upper);
    const size_t bits = trace_bits(scene->trace, id), width = integer_bits(given->q);
    Fraction clamped, kept;
    fraction_init(&clamped);
    fraction_init(&kept);
    phi_keep(&clamped, given, width);
    phi_keep(&kept, given, bits);
    Cut cut = {say_phi(pen, upper, bits),
               {cut_number(pen, clamped.p, width, bits), cut_number(pen, clamped.q, width, bits)}};
    if (is_brief(clamped.q)) {
        cut.numbers[NUMERATOR].number = say_numerator(pen, given, &clamped);
        cut.numbers[DENOMINATOR].number = say_number(pen, given->q);
    }
    if (!hidden)
        add_results(&cut, scene, &kept, upper, is_brief(clamped.q) && is_brief(kept.q));
    fraction_clear(&clamped);
    fraction_clear(&kept);
    return cut;
}

Cut cut_of_step(const Scene *scene)
{
    if (trace_is_exact(scene->trace))
        return (Cut){0};
    return cut_of(scene, scene->step->at, true, scene->hidden);
}

const char *say_bit_run(Pen *pen, const char *bits, size_t length, size_t room)
{
    const size_t side = max_size(room / 2, 2) - 1, zeros = strspn(bits, "0");
    if (length <= max_size(room, LEAST_BITS_SHOWN))
        return say(pen, "%.*s", (int)length, bits);
    if (zeros < side || zeros >= length - side)
        return say(pen, "%.*s…%.*s", (int)side, bits, (int)side, bits + length - side);
    /* The first 1 lies in the middle, so the middle is what shows. */
    const size_t shown = min_size(max_size(2 * side, 3) - 2, length - zeros);
    return say(pen, "0…%.*s%s", (int)shown, bits + zeros, zeros + shown < length ? "…" : "");
}
