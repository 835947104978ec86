/* Finds all the roots of a polynomial, each with the radius of a disc that is proven to hold a true root. */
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
    /* (z - 3)^2 (z^2 - 2) (z^2 + 2z + 5), in ascending powers. */
    enum { LEN = 7 };
    const double a[LEN] = {-90, 24, 41, -4, 0, -4, 1};
    compqd_complex roots[LEN - 1];
    double radius[LEN - 1];
    size_t count;

    const compqd_status status = compproqd_roots(a, NULL, LEN, NULL, roots, radius, &count);
    if (status == COMPQD_INACCURATE) /* The discs are valid, only wider than the tolerance. */
        printf("warning: %s\n", compqd_last_error());
    else
        check(status);

    for (size_t i = 0; i < count; i++)
        printf("%18.15f %+.15fi  within %.0e\n", roots[i].re, roots[i].im, radius[i]);
    return 0;
}
