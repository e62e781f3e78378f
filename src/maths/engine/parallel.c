#include "maths/engine/parallel.h"

#include <pthread.h>
#include <stddef.h>

/* GMP keeps temporaries on the stack, and some systems give a thread very little. */
enum { STACK_BYTES = 4 << 20 };

typedef struct {
    Job *job;
    void *work;
} Task;

static void *run_task(void *argument)
{
    const Task *task = argument;
    task->job(task->work);
    return NULL;
}

static bool start_thread(pthread_t *thread, Task *task)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    const bool started = pthread_create(thread, &attributes, run_task, task) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

void parallel_pair(Job *job, void *first, void *second, bool worthwhile)
{
    Task task = {job, second};
    pthread_t thread;
    const bool started = worthwhile && start_thread(&thread, &task);
    job(first);
    if (started)
        pthread_join(thread, NULL);
    else
        job(second);
}
