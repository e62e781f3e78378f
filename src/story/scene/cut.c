#include "story/scene/cut.h"

#include "base/integer.h"
#include "base/memory.h"

#include <string.h>

enum { MOST_DIGITS = 9 };

static const char *say_change(const Scene *scene, const Fraction *kept, bool upper,
                              bool denominator)
{
    if (upper == denominator)
        return "";
    return !upper || mpz_cmp(kept->p, kept->q) < 0
               ? say(scene->pen, " + %s", say_unit(scene->trace))
               : ", the most";
}

/* A zoomed bound can leave the line. */
static const char *say_numerator(Pen *pen, const Fraction *given, const Fraction *clamped)
{
    const char *number = say_number(pen, given->p);
    return mpz_cmp(given->p, clamped->p) == 0
               ? number
               : say(pen, "%s, so %s", number, say_number(pen, clamped->p));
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
    const bool brief = mpz_sizeinbase(clamped.q, 10) <= MOST_DIGITS;
    Cut cut = {.name = say_phi(pen, upper, bits)};
    for (size_t i = 0; i < 2; i++) {
        Text text = {0};
        text_add_bits(&text, i ? clamped.q : clamped.p, width);
        const char *change = say_change(scene, &kept, upper, i);
        cut.numbers[i] = (CutNumber){
            .number = !brief ? NULL
                      : i    ? say_number(pen, given->q)
                             : say_numerator(pen, given, &clamped),
            .bits = pen_keep(pen, &text),
            .kept = min_size(bits, width),
            .zeros = bits - min_size(bits, width),
            .result = hidden ? NULL
                      : brief && mpz_sizeinbase(kept.q, 10) <= MOST_DIGITS
                          ? say(pen, " → %s%s", say_number(pen, i ? kept.q : kept.p), change)
                      : *change ? say(pen, " → kept%s", change)
                                : "",
        };
    }
    fraction_clear(&clamped);
    fraction_clear(&kept);
    return cut;
}

Cut cut_of_step(const Scene *scene)
{
    return scene->trace->decoding.rules.exact ? (Cut){0}
                                              : cut_of(scene, scene->step->at, true, scene->hidden);
}

const char *say_bit_run(Pen *pen, const char *bits, size_t length, size_t room)
{
    const size_t side = max_size(room / 2, 2) - 1, zeros = strspn(bits, "0");
    if (length <= max_size(room, 4))
        return say(pen, "%.*s", (int)length, bits);
    if (zeros < side || zeros >= length - side)
        return say(pen, "%.*s…%.*s", (int)side, bits, (int)side, bits + length - side);
    const size_t shown = min_size(max_size(2 * side, 3) - 2, length - zeros);
    return say(pen, "0…%.*s%s", (int)shown, bits + zeros, zeros + shown < length ? "…" : "");
}
