#include "team.h"

#include <pthread.h>

static void (*team_work)(size_t);

static void *start(void *member)
{
    team_work((uintptr_t)member);
    return NULL;
}

void run_team(void (*work)(size_t member))
{
    pthread_t threads[THREADS];
    team_work = work;
    for (uintptr_t i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], NULL, start, (void *)i) == 0);
    for (size_t i = 0; i < THREADS; i++)
        CHECK(pthread_join(threads[i], NULL) == 0);
}

/* macOS has no pthread_barrier_t. */
void meet(void)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static pthread_cond_t complete = PTHREAD_COND_INITIALIZER;
    static size_t arrivals;
    CHECK(pthread_mutex_lock(&lock) == 0);
    const size_t meeting = arrivals++ / THREADS;
    if (arrivals % THREADS == 0)
        CHECK(pthread_cond_broadcast(&complete) == 0);
    while (arrivals / THREADS == meeting)
        CHECK(pthread_cond_wait(&complete, &lock) == 0);
    CHECK(pthread_mutex_unlock(&lock) == 0);
}
