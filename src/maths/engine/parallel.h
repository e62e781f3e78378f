/* Two independent jobs on two cores. */
#ifndef RANKLAB_MATHS_ENGINE_PARALLEL_H
#define RANKLAB_MATHS_ENGINE_PARALLEL_H

#include <stdbool.h>

typedef void Job(void *work);

/* Runs job(first) and job(second): at once if `worthwhile` and a thread can be had. */
void parallel_pair(Job *job, void *first, void *second, bool worthwhile);

#endif
