/* Every call works on a thread with a 128 KiB stack, the default of musl. */
#include "support/jobs.h"

#include <pthread.h>

static const problem *problems;
static size_t count;

static void *all_jobs(void *total)
{
    for (const problem *p = problems; p < problems + count; p++)
        for (const job *j = jobs; j < jobs + JOBS; j++)
            *(uint64_t *)total += digest_of(j, p, NULL);
    return NULL;
}

int main(void)
{
    count = make_problems(&problems);
    uint64_t on_main = 0, on_small = 0;
    all_jobs(&on_main);

    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0);
    CHECK(pthread_attr_setstacksize(&attributes, 128 * 1024) == 0);
    CHECK(pthread_create(&thread, &attributes, all_jobs, &on_small) == 0);
    CHECK(pthread_join(thread, NULL) == 0);
    CHECK(pthread_attr_destroy(&attributes) == 0);
    CHECK(on_small == on_main);
    return 0;
}
