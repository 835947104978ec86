/* A radius is about the coefficients that were given. A spread is about the ones that were meant. */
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
    /* (x - 1.1)^3. Rounding these to doubles splits the triple root. */
    enum { LEN = 4 };
    const double a[LEN] = {-1.331, 3.63, -3.3, 1};
    compqd_complex roots[LEN - 1];
    double radius[LEN - 1], rounded[LEN - 1], measured[LEN - 1];
    size_t count;

    check(compproqd_roots(a, NULL, LEN, NULL, roots, radius, &count));
    check(compproqd_spread(a, NULL, LEN, 0, roots, count, rounded));
    check(compproqd_spread(a, NULL, LEN, 1e-6, roots, count, measured));

    printf("root                 radius  spread  spread if good to 1e-6\n");
    for (size_t i = 0; i < count; i++)
        printf("%.6f %+.6fi  %.0e   %.0e   %.0e\n", roots[i].re, roots[i].im, radius[i], rounded[i], measured[i]);
    return 0;
}
