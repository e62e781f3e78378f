"""Ranks or unranks the permutation of 30,000 things on standard input with more-itertools.

Prints the seconds that the call took, and then its result.
"""

import sys
import time

from more_itertools import nth_permutation, permutation_index

THINGS = range(1, 30001)


def main() -> None:
    sys.set_int_max_str_digits(0)
    numbers = [int(number) for number in sys.stdin.read().split(",")]
    start = time.perf_counter()
    if sys.argv[1] == "rank":
        result = [permutation_index(numbers, THINGS)]
    else:
        result = list(nth_permutation(THINGS, len(THINGS), numbers[0]))
    print(time.perf_counter() - start)
    print(result)


main()
