/* Every call works on a thread with a 128 KiB stack, the default of musl. */
#include "support/jobs.h"
#include "support/samples.h"

#include <pthread.h>

static const job *jobs;
static size_t count;

/* (3x - 1)^30 and (z - 1 - i)^30 take thousands of bits, and so the largest frames. */
static void thirtyfold_roots(void)
{
    enum { K = 30 };
    static double a[K + 1], a_lo[K + 1];
    static compqd_complex c[K + 1], c_lo[K + 1], z[K];
    size_t found;
    binomial_power(-1, 3, K, a, a_lo);
    OK(compproqd_roots(a, a_lo, K + 1, NULL, z, NULL, &found));
    CHECK(found == K);
    for (size_t i = 0; i < K; i++) {
        EQUAL_PARTS(z[i], 1.0 / 3, 0);
        z[i] = (compqd_complex){1, 1};
    }
    from_roots(z, K, c, c_lo);
    memset(z, 0, sizeof z);
    OK(compproqd_roots_complex(c, c_lo, K + 1, NULL, z, NULL, &found));
    CHECK(found == K);
    for (size_t i = 0; i < K; i++)
        EQUAL_PARTS(z[i], 1, 1);
}

/* Only the short jobs are run twice and compared. An overflow in any job ends the program. */
static int is_compared(const job *j)
{
    return j->len <= 12;
}

static void *on_small_stack(void *total)
{
    for (const job *j = jobs; j < jobs + count; j++) {
        const uint64_t hash = digest_of(j, NULL);
        *(uint64_t *)total += is_compared(j) ? hash : 0;
    }
    thirtyfold_roots();
    return NULL;
}

int main(void)
{
    count = make_jobs(&jobs);
    uint64_t on_main = 0, on_small = 0;
    for (const job *j = jobs; j < jobs + count; j++)
        on_main += is_compared(j) ? digest_of(j, NULL) : 0;

    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0);
    CHECK(pthread_attr_setstacksize(&attributes, 128 * 1024) == 0);
    CHECK(pthread_create(&thread, &attributes, on_small_stack, &on_small) == 0);
    CHECK(pthread_join(thread, NULL) == 0);
    CHECK(pthread_attr_destroy(&attributes) == 0);
    CHECK(on_small == on_main);
    return 0;
}
