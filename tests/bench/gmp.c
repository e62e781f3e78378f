/* The plain GMP program for radix:10: decimal digits in, the same number out. */
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>

int main(void)
{
    char *line = NULL;
    size_t capacity = 0;
    mpz_t number;
    if (getline(&line, &capacity, stdin) < 0 || mpz_init_set_str(number, line, 10) != 0)
        return EXIT_FAILURE;
    mpz_out_str(stdout, 10, number);
    putchar('\n');
    return EXIT_SUCCESS;
}
