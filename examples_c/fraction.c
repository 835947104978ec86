/* Turns the series of log(1+z) into a continued fraction, which converges far outside the series' unit disc. */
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
    enum { LEN = 41 };
    double c[LEN] = {0}, c_lo[LEN] = {0};
    for (int k = 1; k < LEN; k++) {
        const double sign = k % 2 ? 1 : -1, divisor = k;
        check(compqd_series_div(&sign, NULL, 1, &divisor, NULL, 1, &c[k], &c_lo[k], 1));
    }
    compqd_fraction *f;
    check(compqd_fraction_build(c, c_lo, LEN, NULL, &f));

    double a[LEN];
    size_t power[LEN];
    check(compqd_fraction_terms(f, a, NULL, power, NULL, NULL, LEN));
    for (int k = 0; k < 6; k++)
        printf("term %d: %.15f z^%zu\n", k, a[k], power[k]);

    const double x = 10;
    for (size_t terms = 11; terms <= compqd_fraction_len(f); terms += 10) {
        double value;
        check(compqd_fraction_eval(f, terms, &x, 1, &value));
        printf("%zu terms: log(11) = %.9f\n", terms, value);
    }

    compqd_complex z = {0, 1}, value;
    check(compqd_fraction_eval_complex(f, 0, &z, 1, &value));
    printf("log(1+i) = %.12f %+.12fi\n", value.re, value.im);

    /* compqd_fraction_sum chooses the number of terms itself, and says how good each value is. */
    enum { POINTS = 3 };
    const compqd_complex far[POINTS] = {{1, 0}, {30, 0}, {1000, 0}};
    compqd_complex sum[POINTS];
    double error[POINTS];
    check(compqd_fraction_sum(f, far, POINTS, sum, error));
    for (int i = 0; i < POINTS; i++)
        printf("log(%g) = %.15f, good to about %.0e\n", 1 + far[i].re, sum[i].re, error[i]);
    compqd_fraction_free(f);
    return 0;
}
