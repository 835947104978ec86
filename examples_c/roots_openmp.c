/*
 * Counts where parallel rays cross a torus: one quartic a ray, solved in batches. The library starts no threads, so
 * an OpenMP loop hands out chunks. Compile with -fopenmp, or without it for one thread. The argument, if any, is the
 * number of rays.
 */
#include <compqd.h>
#include <stdio.h>
#include <stdlib.h>

/* A chunk fills many vectors, and its arrays still fit in a thread's stack and cache. */
enum { LEN = 5, CHUNK = 256 };

/* The ray (t - 5, y, 0) meets the torus of radii 2 and 1 where (t - 5)^4 + p (t - 5)^2 + q = 0. */
static void make_quartic(double y, double a[LEN])
{
    const double p = 2 * y * y - 10, q = (y * y - 1) * (y * y - 9);
    a[0] = 625 + 25 * p + q;
    a[1] = -500 - 10 * p;
    a[2] = 150 + p;
    a[3] = -20;
    a[4] = 1;
}

/* The crossings of `batch` rays from number `first`, or -1 on failure. */
static long count_crossings(long first, long batch, long rays)
{
    double a[CHUNK * LEN] = {0};
    compqd_complex roots[CHUNK * (LEN - 1)];
    size_t count[CHUNK];
    for (long i = 0; i < batch; i++)
        make_quartic(4 * (first + i + 0.5) / rays, &a[i * LEN]);

    if (compproqd_roots_batch(a, NULL, LEN, (size_t)batch, NULL, roots, NULL, count, NULL) != COMPQD_OK) {
        /* The message belongs to this thread, and counts problems from the start of the chunk. */
        fprintf(stderr, "from ray %ld: %s\n", first, compqd_last_error());
        return -1;
    }
    long crossings = 0;
    for (long i = 0; i < batch; i++)
        for (size_t k = 0; k < count[i]; k++)
            crossings += roots[i * (LEN - 1) + k].im == 0;
    return crossings;
}

int main(int argc, char **argv)
{
    char *end = NULL;
    const long rays = argc > 1 ? strtol(argv[1], &end, 10) : 1000;
    if (rays < 1 || rays > 500000000 || (end && *end)) {
        fprintf(stderr, "the number of rays must be a whole number from 1 to 500000000\n");
        return EXIT_FAILURE;
    }

    long crossings = 0, failures = 0;
#ifdef _OPENMP
#pragma omp parallel for schedule(dynamic) reduction(+ : crossings, failures)
#endif
    for (long first = 0; first < rays; first += CHUNK) {
        const long found = count_crossings(first, rays - first < CHUNK ? rays - first : CHUNK, rays);
        if (found < 0)
            failures++;
        else
            crossings += found;
    }
    if (failures)
        return EXIT_FAILURE;

    /* A quarter of the rays cross four times, half of them twice, and the rest miss. */
    printf("%ld rays, %ld crossings\n", rays, crossings);
    return 0;
}
