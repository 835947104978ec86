/* Watches the paper's progressive scheme converge: the q's tend to the roots, largest first, and the e's to 0. */
#include <compqd.h>
#include <stdio.h>
#include <stdlib.h>

static void check(compqd_status status)
{
    if (status != COMPQD_OK) {
        fprintf(stderr, "%s\n", compqd_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void)
{
    /* (z - 1)(z - 2)(z - 3)(z - 4). The scheme needs roots of distinct moduli, and no zero coefficient. */
    const double a[] = {24, -50, 35, -10, 1};
    compqd_options opts = {0};
    for (opts.max_sweeps = 1;; opts.max_sweeps *= 4) {
        double q[4], e[3];
        size_t sweeps;
        const compqd_status status = compproqd_scheme(a, NULL, 5, &opts, q, e, &sweeps);
        if (status != COMPQD_NO_CONVERGENCE) /* That status still gives the last row. */
            check(status);
        printf("sweep %3zu: q = %.12f %.12f %.12f %.12f, e_1 = %.0e\n", sweeps, q[0], q[1], q[2], q[3], e[0]);
        if (status == COMPQD_OK)
            return 0;
    }
}
