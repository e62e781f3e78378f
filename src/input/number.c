#include "input/number.h"

#include "base/integer.h"
#include "input/clean.h"
#include "maths/source/source.h"

#include <math.h>
#include <string.h>

enum { MOST_POWERS = 8, EXPONENT_BITS = 40 };

typedef struct {
    const char *whole; /* for messages */
    Error *error;
} Reading;

static NumberStatus malformed(const Reading *reading)
{
    error_set(reading->error,
              "'%s' is not a whole number such as 21, 1,000,000, 2e6, 10^30 or 0x15",
              brief(reading->whole).text);
    return NUMBER_MALFORMED;
}

static NumberStatus too_large(const Reading *reading)
{
    error_set(reading->error, "%s is too large", brief(reading->whole).text);
    return NUMBER_TOO_LARGE;
}

/* Reads the digits of [text, end), passing over anything in `ignored`. */
static NumberStatus read_digits(mpz_t number, const char *text, const char *end, unsigned base,
                                const char *ignored, size_t most_bits, const Reading *reading)
{
    Text digits = {0};
    bool valid = true, any = false;
    for (; valid && text < end; text++) {
        const bool digit = digit_value(*text) < base;
        if (digit && (digits.length > 0 || *text != '0'))
            text_add_char(&digits, *text);
        any |= digit;
        valid = digit || strchr(ignored, *text);
    }
    NumberStatus status = NUMBER_READ;
    if (!valid || !any)
        status = malformed(reading);
    else if (((double)digits.length - 1) * log2(base) > (double)most_bits)
        status = too_large(reading);
    else
        mpz_set_str(number, digits.length ? digits.bytes : "0", (int)base);
    text_clear(&digits);
    return status;
}

/* Thousands with one kind of mark: 1,000,000, or India's 10,00,000. */
static bool is_grouped(const char *text, const char *end, char mark)
{
    size_t group = digits_at(text);
    if (group < 1 || group > 3)
        return false;
    for (text += group; text < end; text += group) {
        if (*text++ != mark)
            return false;
        group = digits_at(text);
        if (group != 3 && !(group == 2 && mark == ',' && text + group < end))
            return false;
    }
    return true;
}

static NumberStatus read_decimal(mpz_t number, const char *text, const char *end, size_t most_bits,
                                 const Reading *reading)
{
    const char *point = memchr(text, '.', (size_t)(end - text));
    if (point && point == text + digits_at(text) && end - point == 4 &&
        is_grouped(text, end, '.')) {
        const int whole = (int)(point - text);
        const char *with_point = "a number", *with_mark = "";
        if (strncmp(text, "1.000", 5) == 0) {
            with_point = "one";
            with_mark = "one thousand: ";
        }
        error_set(reading->error,
                  "%.*s could be %s with a decimal point, or %s%.*s%.3s with a mark for thousands; "
                  "write it without the point",
                  whole + 4, text, with_point, with_mark, whole, text, point + 1);
        return NUMBER_MALFORMED;
    }
    if (point && point + 1 + strspn(point + 1, "0") == end)
        end = point; /* a spreadsheet's 21.00 */
    const char *mark = text + strspn(text, "0123456789_");
    if (mark < end && !(strchr(",. '", *mark) && is_grouped(text, end, *mark)))
        return malformed(reading);
    return read_digits(number, text, end, 10, "_,. '", most_bits, reading);
}

static NumberStatus raise(mpz_t number, const mpz_t exponent, size_t most_bits,
                          const Reading *reading)
{
    if (mpz_cmp_ui(number, 1) > 0 && integer_log2(number) * mpz_get_d(exponent) > (double)most_bits)
        return too_large(reading);
    mpz_pow_ui(number, number, mpz_get_ui(exponent));
    return NUMBER_READ;
}

/* 2e6, 1.5e6. */
static NumberStatus read_scientific(mpz_t number, const char *text, const char *e, const char *end,
                                    size_t most_bits, const Reading *reading)
{
    const char *point = text + digits_at(text);
    const char *fraction = *point == '.' ? point + 1 : point;
    const size_t decimals = digits_at(fraction);
    if (fraction + decimals != e)
        return malformed(reading);
    const bool plus = e[1] == '+';
    const char *power = plus ? e + 2 : e + 1;
    mpz_t exponent, scale;
    mpz_init(exponent);
    mpz_init_set_ui(scale, 10);
    NumberStatus status = read_digits(number, text, e, 10, ".", most_bits, reading);
    if (status == NUMBER_READ)
        status = read_digits(exponent, power, end, 10, "", EXPONENT_BITS, reading);
    if (status == NUMBER_READ && plus && decimals > 1 && mpz_cmp_ui(exponent, decimals) > 0 &&
        e[-1] != '0') {
        error_set(
            reading->error,
            "%s looks rounded by a spreadsheet; store the number as text, with all its digits",
            brief(reading->whole).text);
        status = NUMBER_MALFORMED;
    }
    if (status == NUMBER_READ) /* each decimal will divide it by 10, which is less than 2⁴ */
        status = raise(scale, exponent, most_bits + 4 * decimals, reading);
    if (status == NUMBER_READ) {
        mpz_mul(number, number, scale);
        mpz_ui_pow_ui(scale, 10, decimals);
        if (mpz_divisible_p(number, scale))
            mpz_divexact(number, number, scale);
        else
            status = malformed(reading);
    }
    mpz_clears(exponent, scale, NULL);
    return status;
}

static NumberStatus read_simple(mpz_t number, const char *text, const char *end, size_t most_bits,
                                const Reading *reading)
{
    static const unsigned BASE_OF_PREFIX[UCHAR_MAX + 1] = {
        ['x'] = 16, ['X'] = 16, ['b'] = 2, ['B'] = 2, ['o'] = 8, ['O'] = 8};
    text += strspn(text, " ");
    while (end > text && end[-1] == ' ')
        end--;
    const unsigned base =
        end - text > 2 && text[0] == '0' ? BASE_OF_PREFIX[(unsigned char)text[1]] : 0;
    if (base)
        return read_digits(number, text + 2, end, base, "_ ", most_bits, reading);
    const char *e = text + strcspn(text, "eE");
    if (e < end)
        return read_scientific(number, text, e, end, most_bits, reading);
    return read_decimal(number, text, end, most_bits, reading);
}

/* Powers group from the right: 2^3^2 is 2^9. */
static NumberStatus read_power(mpz_t number, const char *text, size_t most_bits, size_t depth,
                               const Reading *reading)
{
    const char *end = text + strcspn(text, "^*");
    NumberStatus status = read_simple(number, text, end, most_bits, reading);
    if (status != NUMBER_READ || !*end)
        return status;
    const char *sign = *end == '^' ? "^" : "**";
    if (strncmp(end, sign, strlen(sign)) != 0 || depth == MOST_POWERS)
        return malformed(reading);
    mpz_t exponent;
    mpz_init(exponent);
    status = read_power(exponent, end + strlen(sign), EXPONENT_BITS, depth + 1, reading);
    if (status == NUMBER_READ)
        status = raise(number, exponent, most_bits, reading);
    mpz_clear(exponent);
    return status;
}

NumberStatus number_parse(mpz_t number, const char *text, size_t most_bits, Error *error)
{
    const size_t digits = digits_at(text);
    if (digits > 0 && !text[digits] && digits <= most_bits / 3) { /* by far the commonest case */
        mpz_set_str(number, text, 10);
        return NUMBER_READ;
    }
    const Reading reading = {text, error};
    const char *magnitude = *text == '-' || *text == '+' ? text + 1 : text;
    const NumberStatus status = read_power(number, magnitude, most_bits, 0, &reading);
    if (*text == '-')
        mpz_neg(number, number);
    return status;
}

bool number_clean(Text *clean, const char *typed, Error *error)
{
    if (!clean_text(clean, typed, error))
        return false;
    const size_t start = strspn(clean->bytes, "=\"'([{,;\t ");
    size_t end = clean->length;
    while (end > start && strchr("\"')]},;\t ", clean->bytes[end - 1]))
        end--;
    memmove(clean->bytes, clean->bytes + start, end - start);
    text_truncate(clean, end - start);
    return true;
}

static bool read_within(mpz_t number, const char *typed, size_t most_bits, Error *error)
{
    Text clean = {0};
    NumberStatus status = NUMBER_MALFORMED;
    if (number_clean(&clean, typed, error))
        status = number_parse(number, clean.bytes, most_bits, error);
    text_clear(&clean);
    if (status == NUMBER_TOO_LARGE || (status == NUMBER_READ && integer_bits(number) > most_bits))
        return FAIL(error, "%s is too large; the limit is %zu bits", brief(typed).text, most_bits);
    return status == NUMBER_READ;
}

bool number_read(mpz_t number, const char *typed, Error *error)
{
    return read_within(number, typed, SOURCE_MOST_BITS, error);
}

bool number_read_size(size_t *number, const char *typed, Error *error)
{
    mpz_t value;
    mpz_init(value);
    const bool ok =
        read_within(value, typed, 64, error) &&
        (mpz_sgn(value) >= 0 || FAIL(error, "%s must not be negative", brief(typed).text));
    *number = mpz_get_ui(value);
    mpz_clear(value);
    return ok;
}
