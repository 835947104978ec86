/* Pade approximants. */
#include "support/samples.h"

static void check(const double *got, const double *want, size_t len)
{
    for (size_t k = 0; k < len; k++)
        NEAR(got[k], want[k], 2 * U);
}

int main(void)
{
    double c[7], c_lo[7], num[4] = {[3] = UNTOUCHED}, den[5] = {[4] = UNTOUCHED};
    exp_series(c, c_lo, 6);
    c[6] = c_lo[6] = NAN; /* [2/3] does not read this far. */
    OK(compqd_pade(c, c_lo, 7, 2, 3, num, den));
    check(num, (double[]){1, 2.0 / 5, 1.0 / 20, UNTOUCHED}, 4);
    check(den, (double[]){1, -3.0 / 5, 3.0 / 20, -1.0 / 60, UNTOUCHED}, 5);

    /* 3 / (1 - 2z) comes out in lowest terms, padded with zeros. */
    OK(compqd_pade((double[]){3, 6, 12, 24, 48, 96}, NULL, 6, 2, 3, num, den));
    check(num, (double[]){3, 0, 0}, 3);
    check(den, (double[]){1, -2, 0, 0}, 4);

    OK(compqd_pade((double[]){7}, NULL, 1, 0, 0, num, den));
    CHECK(num[0] == 7 && den[0] == 1);

    FAILS(compqd_pade((double[]){1e-300, 1e300}, NULL, 2, 0, 1, num, den), COMPQD_UNDEFINED, "den[1] overflows");
    CHECK(num[0] == 7 && den[0] == 1);
    return 0;
}
