/* The tail of log(1 + z/1e6) underflows after 50 terms. It is missing, and the rest gives log 4 at z = 3e6. */
#include "support/check.h"

enum { LEN = 110, DEGREE = 54 };

static const double x = 3e6;

static double horner(const double *a)
{
    double sum = 0;
    for (size_t k = DEGREE + 1; k-- > 0;)
        sum = sum * x + a[k];
    return sum;
}

int main(void)
{
    double c[LEN] = {0}, num[DEGREE + 1], den[DEGREE + 1], value;
    compqd_complex rotated[LEN] = {{0, 0}}, at_x;
    for (size_t k = 1; k < LEN; k++)
        rotated[k].im = c[k] = -pow(-1e6, -(double)k) / (double)k;
    EQUAL(c[60], 0);

    compqd_fraction *f;
    OK(compqd_fraction_build(c, NULL, LEN, NULL, &f));
    OK(compqd_fraction_eval(f, 0, &x, 1, &value));
    NEAR(value, log(4), 1e-8);
    compqd_fraction_free(f);

    OK(compqd_fraction_build_complex(rotated, NULL, LEN, NULL, &f));
    OK(compqd_fraction_eval_complex(f, 0, &(compqd_complex){x, 0}, 1, &at_x));
    CHECK(hypot(at_x.re, at_x.im - log(4)) < 1e-8);
    compqd_fraction_free(f);

    OK(compqd_pade(c, NULL, LEN, DEGREE, DEGREE, num, den));
    NEAR(horner(num) / horner(den), log(4), 1e-8);
    return 0;
}
