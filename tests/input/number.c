#include "input/number.h"

#include "tests/test.h"

static const char *const READ[][2] = {
    {"21", "21"},
    {" 21 ", "21"},
    {"+21", "21"},
    {"−21", "-21"},
    {"\"21\",,", "21"},
    {"21.00", "21"},
    {"1,000,000", "1000000"},
    {"1 000 000", "1000000"},
    {"1\u202F000\u00A0000", "1000000"},
    {"1'000'000", "1000000"},
    {"1.000.000", "1000000"},
    {"10,00,000", "1000000"},
    {"999_999", "999999"},
    {"2e6", "2000000"},
    {"1.5E6", "1500000"},
    {"10^20", "100000000000000000000"},
    {"2**10", "1024"},
    {"2^3^2", "512"},
    {"0x15", "21"},
    {"0XfF", "255"},
    {"0b1_0101", "21"},
    {"0o25", "21"},
};

TEST_ROWS(numbers_are_read_as_people_write_them, COUNT_OF(READ))
{
    mpz_t number;
    Error error;
    mpz_init(number);
    EXPECT(number_read(number, READ[row][0], &error), "%s", error.message);
    EXPECT_TEXT(shown("%Zd", number), READ[row][1]);
    mpz_clear(number);
}

static const char *const REFUSED[][2] = {
    {"", "not a whole number"},
    {"12abc", "not a whole number"},
    {"1,5", "not a whole number"},
    {"1.5", "not a whole number"},
    {"1,000 000", "not a whole number"},
    {"1.25e1", "not a whole number"},
    {"2*3", "not a whole number"},
    {"2^", "not a whole number"},
    {"0b12", "not a whole number"},
    {"1.000", "one thousand"},
    {"12.345", "12345"},
    {"1.23457E+17", "rounded by a spreadsheet"},
    {"10^10^10", "too large"},
    {"1e999999999999", "too large"},
    {"2^268435456", "too large"},
    {"1\0332", "control character"},
};

TEST_ROWS(doubtful_numbers_are_refused_with_the_reason, COUNT_OF(REFUSED))
{
    mpz_t number;
    Error error;
    mpz_init(number);
    EXPECT(!number_read(number, REFUSED[row][0], &error), "%s was read", REFUSED[row][0]);
    EXPECT_WITHIN(error.message, REFUSED[row][1]);
    mpz_clear(number);
}
