/* Finds the poles of exp(z) / ((z - 1)(z + 3)(z^2 - 2z + 5)) from its series alone. */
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
    enum { LEN = 40, MOST = 8 };
    double c[LEN] = {1}, c_lo[LEN] = {0};
    for (int k = 1; k < LEN; k++) {
        const double divisor = k;
        check(compqd_series_div(&c[k - 1], &c_lo[k - 1], 1, &divisor, NULL, 1, &c[k], &c_lo[k], 1));
    }
    const double denominator[] = {-15, 16, -2, 0, 1};
    check(compqd_series_div(c, c_lo, LEN, denominator, NULL, 5, c, c_lo, LEN));

    compqd_complex poles[MOST];
    double error[MOST];
    size_t count;
    check(compqd_poles(c, c_lo, LEN, NULL, poles, error, MOST, &count));
    printf("%zu poles\n", count);
    for (size_t i = 0; i < count; i++)
        printf("%15.12f %+.12fi  error about %.0e\n", poles[i].re, poles[i].im, error[i]);
    return 0;
}
