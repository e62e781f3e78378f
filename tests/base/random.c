#include "base/random.h"

#include "tests/test.h"

/* From Rosetta Code's task "Pseudo-random numbers/Splitmix64". Worksheets depend on them. */
TEST(the_numbers_are_those_of_splitmix64)
{
    Random random = {1234567};
    ck_assert_uint_eq(random_next(&random), 6457827717110365317U);
    ck_assert_uint_eq(random_next(&random), 3203168211198807973U);
    ck_assert_uint_eq(random_next(&random), 9817491932198370423U);
}

TEST(a_long_number_falls_in_each_third_of_its_range_alike)
{
    Random random = {1};
    mpz_t bound, number;
    int thirds[3] = {0};
    mpz_init_set_ui(bound, 3);
    mpz_init(number);
    mpz_mul_2exp(bound, bound, 127);
    for (int i = 0; i < 9000; i++) {
        random_integer_below(number, &random, bound);
        EXPECT(mpz_cmp(number, bound) < 0, "%Zd is too large", number);
        mpz_tdiv_q_2exp(number, number, 127);
        thirds[mpz_get_ui(number)]++;
    }
    for (size_t i = 0; i < 3; i++)
        EXPECT(abs(thirds[i] - 3000) < 180, "%d is four deviations from 3000", thirds[i]);
    mpz_clears(bound, number, NULL);
}
