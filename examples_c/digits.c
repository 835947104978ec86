/* Prints how many digits can be trusted along a row of the qd table of log(1+z) / z. */
#include <compqd.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void check(compqd_status status)
{
    if (status != COMPQD_OK) {
        fprintf(stderr, "%s\n", compqd_last_error());
        exit(EXIT_FAILURE);
    }
}

static int digits(double relative_error)
{
    return (int)fmin(16, fmax(0, -log10(relative_error)));
}

int main(void)
{
    enum { LEN = 40 };
    double c[LEN], c_lo[LEN];
    for (int k = 0; k < LEN; k++) {
        char text[32];
        snprintf(text, sizeof text, "%d/%d", k % 2 ? -1 : 1, k + 1);
        check(compqd_parse(text, &c[k], &c_lo[k]));
    }
    compqd_table *from_doubles, *from_pairs;
    check(compqd_build(c, NULL, LEN, NULL, &from_doubles));
    check(compqd_build(c, c_lo, LEN, NULL, &from_pairs));

    /* `error` is what the arithmetic lost. The coefficients were rounded too, by u or by u^2. */
    const double u = 0x1p-53;
    printf("%2s %20s %6s %20s %6s\n", "m", "q_m^(0), doubles", "digits", "q_m^(0), pairs", "digits");
    for (size_t m = 1; m <= compqd_columns(from_pairs, COMPQD_Q); m++) {
        compqd_entry d, p;
        check(compqd_get_entry(from_doubles, COMPQD_Q, m, 0, &d));
        check(compqd_get_entry(from_pairs, COMPQD_Q, m, 0, &p));
        printf("%2zu %20.16f %6d %20.16f %6d\n", m, d.value, digits(d.error + u * d.sensitivity), p.value,
               digits(p.error + u * u * p.sensitivity));
    }
    compqd_free(from_doubles);
    compqd_free(from_pairs);
    return 0;
}
