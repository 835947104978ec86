/* The progressive scheme's outputs and statuses. */
#include "support/check.h"

static void with_method(int32_t method)
{
    compqd_options opts = {.method = method};
    const double a[] = {-6, 11, -6, 1}; /* (z-1)(z-2)(z-3) */
    double q[4] = {[3] = UNTOUCHED}, e[3] = {[2] = UNTOUCHED};
    size_t sweeps, fewer;
    OK(compproqd_scheme(a, NULL, 4, &opts, q, e, &sweeps));
    /* Plain arithmetic may add a rounding error in each sweep. */
    for (size_t i = 0; i < 3; i++)
        NEAR(q[i], 3 - i, method == COMPQD_PLAIN ? sweeps * U : 4 * U);
    CHECK(fabs(e[0]) <= 1e-16 && fabs(e[1]) <= 1e-16 && q[3] == UNTOUCHED && e[2] == UNTOUCHED);

    opts.tolerance = 1e-4;
    OK(compproqd_scheme(a, NULL, 4, &opts, q, e, &fewer));
    CHECK(fewer < sweeps && fabs(e[0]) <= 1e-4 && fabs(e[1]) <= 1e-4);

    OK(compproqd_scheme((double[]){-3, 2}, NULL, 2, &opts, q, NULL, NULL));
    EQUAL(q[0], 1.5);

    /* For z^2 - 4z + 2, one sweep takes q = (4, 0), e = -1/2 to q = (7/2, 1/2), e = -1/14. */
    opts.max_sweeps = 1;
    FAILS(compproqd_scheme((double[]){2, -4, 1}, NULL, 3, &opts, q, e, &sweeps), COMPQD_NO_CONVERGENCE,
          "no convergence after 1 sweep");
    CHECK(sweeps == 1 && q[0] == 3.5 && q[1] == 0.5);
    NEAR(e[0], -1.0 / 14, 4 * U);

    q[0] = UNTOUCHED;
    FAILS(compproqd_scheme((double[]){-1, 0, 1}, NULL, 3, &opts, q, e, NULL), COMPQD_UNDEFINED, "a[1] is zero");
    FAILS(compproqd_scheme((double[]){1, 1, 1}, NULL, 3, &opts, q, e, NULL), COMPQD_UNDEFINED,
          "in sweep 1, q[0] is a zero divisor");
    EQUAL(q[0], UNTOUCHED);
}

int main(void)
{
    for (int32_t method = 0; method < 3; method++)
        with_method(method);
    return 0;
}
