#include "markup/pen.h"

#include "base/integer.h"
#include "base/memory.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

/* A shortened number takes about SHORTENED_WIDTH columns, so a narrower one may as well stay. */
enum { END_DIGITS = 4, BOTH_ENDS = 2 * END_DIGITS + 1, SHORTENED_WIDTH = 20 };

enum { DECIMAL_DIGITS = 4, DECIMAL_LIMIT = 10000, LEAST_LITERAL_COLUMNS = 5 };

const char *const FRACTION_STYLE_NAMES[FRACTION_STYLES] = {"computed", "lowest", "decimal"};

void pen_clear(Pen *pen)
{
    for (size_t i = 0; i < pen->count; i++)
        free(pen->said[i]);
    free(pen->said);
    pen->said = NULL;
    pen->count = pen->capacity = 0;
}

const char *pen_keep(Pen *pen, Text *text)
{
    const char *kept = text_string(text);
    pen->said = memory_grow(pen->said, &pen->capacity, pen->count + 1, sizeof *pen->said);
    pen->said[pen->count++] = text->bytes;
    *text = (Text){0};
    return kept;
}

const char *say(Pen *pen, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return pen_keep(pen, &text);
}

/* The first place between two letters that has at least `columns` columns before it. */
static const char *after_columns(const char *text, size_t columns)
{
    for (size_t used = 0; *text && used < columns;)
        for (const char *end = text + unicode_letter_bytes(text); text < end;)
            used += unicode_point_width(unicode_next(&text));
    return text;
}

const char *say_literal_within(Pen *pen, const char *text, size_t columns)
{
    columns = max_size(columns, LEAST_LITERAL_COLUMNS);
    const size_t width = unicode_width(text), side = columns / 2 - 1;
    if (width <= columns)
        return say(pen, MARK_LETTERS "%s" MARK_LETTERS_END, text);
    const char *head = after_columns(text, side), *tail = after_columns(text, width - side);
    /* In a list, half a number would read as another number. */
    const char *comma = head;
    while (comma > text && comma[-1] != ',')
        comma--;
    if (comma > text)
        head = comma;
    if (strchr(tail, ','))
        tail = strchr(tail, ',');
    return say(pen, MARK_LETTERS "%.*s" MARK_LETTERS_END "…" MARK_LETTERS "%s" MARK_LETTERS_END,
               (int)(head - text), text, tail);
}

const char *say_literal(Pen *pen, const char *text)
{
    return say_literal_within(pen, text, pen->columns);
}

static const char *say_grouped(Pen *pen, const char *digits, size_t length)
{
    if (!pen->groups || length < 5 || strcmp(digits + length - 3, "000") != 0)
        return digits;
    Text text = {0};
    for (size_t i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0)
            text_add(&text, "\u202F"); /* a narrow space that does not break */
        text_add_char(&text, digits[i]);
    }
    return pen_keep(pen, &text);
}

static const char *say_digits(Pen *pen, const mpz_t number, size_t most, bool with_bits)
{
    Text text = {0};
    text_add_integer(&text, number);
    const char *sign = "", *digits = pen_keep(pen, &text);
    if (*digits == '-') {
        sign = "−";
        digits++;
    }
    const size_t length = strlen(digits);
    if (length <= most)
        return say(pen, "%s%s", sign, say_grouped(pen, digits, length));
    const char *ends =
        say(pen, "%s%.*s…%s", sign, END_DIGITS, digits, digits + length - END_DIGITS);
    return with_bits ? say(pen, "%s (%zu bits)", ends, integer_bits(number)) : ends;
}

const char *say_number(Pen *pen, const mpz_t number)
{
    if (pen->lengths && mpz_sizeinbase(number, 10) > pen->digits)
        return say_size(pen, integer_bits(number), "bit");
    return say_digits(pen, number, max_size(pen->digits, SHORTENED_WIDTH), true);
}

const char *say_operand(Pen *pen, const mpz_t number)
{
    const char *said = say_number(pen, number);
    return mpz_sgn(number) < 0 ? say(pen, "(%s)", said) : said;
}

const char *say_count(Pen *pen, const mpz_t count, const char *noun)
{
    return say(pen, "%s %s%s", say_number(pen, count), noun, mpz_cmp_ui(count, 1) == 0 ? "" : "s");
}

const char *say_size(Pen *pen, size_t count, const char *noun)
{
    return say(pen, "%zu %s%s", count, noun, plural(count));
}

static const char *ordinal_ending(size_t last_two_digits)
{
    static const char *const ENDINGS[] = {"th", "st", "nd", "rd"};
    const size_t last = last_two_digits % 10;
    const bool teen = last_two_digits / 10 == 1;
    return teen || last > 3 ? "th" : ENDINGS[last];
}

const char *say_position(Pen *pen, const mpz_t rank)
{
    mpz_t position;
    mpz_init(position);
    mpz_add_ui(position, rank, 1);
    const char *digits = say_digits(pen, position, max_size(pen->digits, SHORTENED_WIDTH), false),
               *ending = ordinal_ending(mpz_fdiv_ui(position, 100));
    mpz_clear(position);
    return say(pen, "%s%s", digits, ending);
}

const char *say_ordinal(Pen *pen, size_t number)
{
    return say(pen, "%zu%s", number, ordinal_ending(number % 100));
}

static const char *say_script(Pen *pen, size_t number, const uint32_t *digits)
{
    Text text = {0};
    for (const char *digit = say(pen, "%zu", number); *digit; digit++)
        unicode_add(&text, (int32_t)digits[*digit - '0']);
    return pen_keep(pen, &text);
}

const char *say_raised(Pen *pen, size_t number)
{
    return say_script(pen, number, U"⁰¹²³⁴⁵⁶⁷⁸⁹");
}

const char *say_lowered(Pen *pen, size_t number)
{
    return say_script(pen, number, U"₀₁₂₃₄₅₆₇₈₉");
}

/* |p|/q = digits·10^(−shift) and a little, with DECIMAL_DIGITS digits. True if it is exact. */
static bool leading_digits(unsigned long *digits, long *shift, const mpz_t p, const mpz_t q)
{
    mpz_t scaled, rest;
    mpz_inits(scaled, rest, NULL);
    *shift = (long)mpz_sizeinbase(q, 10) - (long)mpz_sizeinbase(p, 10) + DECIMAL_DIGITS + 2;
    mpz_ui_pow_ui(rest, 10, (unsigned long)labs(*shift));
    if (*shift >= 0) {
        mpz_mul(scaled, p, rest);
        mpz_tdiv_qr(scaled, rest, scaled, q);
    } else {
        mpz_mul(scaled, q, rest);
        mpz_tdiv_qr(scaled, rest, p, scaled);
    }
    bool exact = mpz_sgn(rest) == 0;
    for (*digits = mpz_get_ui(scaled); *digits >= DECIMAL_LIMIT; --*shift) {
        exact = exact && *digits % 10 == 0;
        *digits /= 10;
    }
    mpz_clears(scaled, rest, NULL);
    return exact;
}

const char *say_decimal(Pen *pen, const mpz_t p, const mpz_t q)
{
    if (mpz_sgn(p) == 0)
        return "0";
    unsigned long value;
    long shift;
    const bool exact = leading_digits(&value, &shift, p, q);
    const long exponent = DECIMAL_DIGITS - 1 - shift;
    while (exact && value % 10 == 0)
        value /= 10;
    const char *digits = say(pen, "%lu", value), *sign = mpz_sgn(p) < 0 ? "−" : "",
               *more = exact ? "" : "…";
    if (exponent < 0 && exponent >= -3)
        return say(pen, "%s0.%.*s%s%s", sign, (int)(-exponent - 1), "00", digits, more);
    const char *point = digits[1] ? "." : "";
    const char *mantissa = say(pen, "%s%c%s%s%s", sign, digits[0], point, digits + 1, more);
    return exponent ? say(pen, "%se%ld", mantissa, exponent) : mantissa;
}

static const char *say_pair(Pen *pen, const mpz_t p, const mpz_t q, size_t most, bool with_bits)
{
    const char *pair = say(pen, MARK_FRACTION "%s" MARK_OVER "%s" MARK_FRACTION_END,
                           say_digits(pen, p, most, false), say_digits(pen, q, most, false));
    return with_bits ? say(pen, "%s (%zu bits)", pair, integer_bits(q)) : pair;
}

static bool fits(const Pen *pen, const mpz_t p, const mpz_t q)
{
    return (mpz_sizeinbase(p, 10) + mpz_sizeinbase(q, 10)) / 2 <= pen->digits;
}

static const char *say_styled(Pen *pen, const mpz_t p, const mpz_t q, FractionStyle style,
                              bool keep_ends)
{
    if (style == FRACTIONS_DECIMAL)
        return say_decimal(pen, p, q);
    mpq_t x;
    mpq_init(x);
    mpz_set(mpq_numref(x), p);
    mpz_set(mpq_denref(x), q);
    if (style == FRACTIONS_LOWEST)
        mpq_canonicalize(x);
    const char *said;
    if (style == FRACTIONS_LOWEST && mpz_cmp_ui(mpq_denref(x), 1) == 0)
        said = say_number(pen, mpq_numref(x));
    else if (fits(pen, mpq_numref(x), mpq_denref(x)))
        said = say_pair(pen, mpq_numref(x), mpq_denref(x), SIZE_MAX, false);
    else if (keep_ends)
        said = say_pair(pen, mpq_numref(x), mpq_denref(x), BOTH_ENDS, style == FRACTIONS_LOWEST);
    else
        said = say_decimal(pen, p, q);
    mpq_clear(x);
    return said;
}

const char *say_fraction(Pen *pen, const mpz_t p, const mpz_t q)
{
    return say_styled(pen, p, q, pen->fractions, false);
}

const char *say_fraction_ends(Pen *pen, const mpz_t p, const mpz_t q)
{
    return say_styled(pen, p, q, pen->fractions, true);
}

bool pen_shortened(const Pen *pen, const char *said)
{
    return pen->fractions != FRACTIONS_DECIMAL && strstr(said, "…") != NULL;
}

const char *say_lowest(Pen *pen, const mpz_t p, const mpz_t q)
{
    return say_styled(pen, p, q, FRACTIONS_LOWEST, false);
}

const char *say_small_fraction(Pen *pen, uint64_t p, uint64_t q)
{
    mpz_t numerator, denominator;
    mpz_init_set_ui(numerator, p);
    mpz_init_set_ui(denominator, q);
    const char *said = say_fraction(pen, numerator, denominator);
    mpz_clears(numerator, denominator, NULL);
    return said;
}

const char *say_result(Pen *pen, const mpz_t p, const mpz_t q)
{
    if (pen->fractions != FRACTIONS_COMPUTED)
        return say_fraction(pen, p, q);
    const bool too_long = !fits(pen, p, q);
    const char *computed = say_pair(pen, p, q, too_long ? BOTH_ENDS : SIZE_MAX, too_long);
    const char *lowest = say_lowest(pen, p, q);
    return strcmp(computed, lowest) == 0 ? computed : say(pen, "%s = %s", computed, lowest);
}

const char *say_seconds(Pen *pen, double seconds)
{
    static const char *const UNITS[] = {"s", "ms", "µs", "ns"};
    size_t unit = 0;
    /* At three digits, 0.9995 is rounded to 1, and 999.5 would be written as 1e+03. */
    for (; seconds < 0.9995 && unit + 1 < COUNT_OF(UNITS); unit++)
        seconds *= 1000;
    return say(pen, seconds < 999.5 ? "%.3g %s" : "%.0f %s", seconds, UNITS[unit]);
}
