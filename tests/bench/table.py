"""Ranks the DNA words on standard input, which have no run of four, by a plain table.

Prints the seconds that the table and the ranking took, and then the ranks.
"""

import sys
import time

LETTERS = "ACGT"
State = tuple[str, int]  # the last letter, and how often it stands there


def main() -> None:
    words = sys.stdin.read().split()
    length = len(words[0])
    start = time.perf_counter()
    states: list[State] = [("", 0)] + [(letter, run) for letter in LETTERS for run in (1, 2, 3)]
    arrows: list[dict[str, int]] = [
        {
            letter: states.index((letter, run + 1 if letter == last else 1))
            for letter in LETTERS
            if letter != last or run < 3
        }
        for last, run in states
    ]
    ways = [[1] * len(states)]
    for _ in range(length):
        ways.append([sum(ways[-1][to] for to in leads.values()) for leads in arrows])
    ranks = []
    for word in words:
        rank = state = 0
        for place, letter in enumerate(word):
            for other, to in arrows[state].items():
                if other == letter:
                    break
                rank += ways[length - place - 1][to]
            state = arrows[state][letter]
        ranks.append(str(rank))
    print(time.perf_counter() - start)
    print("\n".join(ranks))


main()
