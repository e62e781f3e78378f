/* stopwatch INPUT OUTPUT COMMAND...
 * Prints the best wall-clock seconds of a few runs of a command, and its peak megabytes. */
#include "base/clock.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_RUNS = 7, ENOUGH_SECONDS = 2 };

static double run_once(char **argv)
{
    const double start = clock_seconds();
    const pid_t child = fork();
    if (child == 0) {
        if (freopen(argv[1], "r", stdin) && freopen(argv[2], "w", stdout))
            execvp(argv[3], argv + 3);
        _exit(EXIT_FAILURE);
    }
    int status;
    if (waitpid(child, &status, 0) != child || status != 0) {
        fprintf(stderr, "%s failed\n", argv[3]);
        exit(EXIT_FAILURE);
    }
    return clock_seconds() - start;
}

int main(int argc, char **argv)
{
    if (argc < 4)
        return EXIT_FAILURE;
    const double end = clock_seconds() + ENOUGH_SECONDS;
    double best = INFINITY;
    for (int run = 0; run < MOST_RUNS && clock_seconds() < end; run++)
        best = fmin(best, run_once(argv));
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    printf("%.6f %.1f\n", best, (double)usage.ru_maxrss / 1024); /* Linux counts kilobytes */
    return EXIT_SUCCESS;
}
