/* Pade approximants of noisy series, and the evaluation of a ratio. */
#include "support/samples.h"

enum { LEN = 30, DEGREE = 6 };

/* 3^-k + 7^-k is the series of (2 - 10z/21) / (1 - 10z/21 + z^2/21). */
static void rational_with_noise(double tolerance)
{
    double c[LEN], num[DEGREE + 2] = {[DEGREE + 1] = UNTOUCHED}, den[DEGREE + 2] = {[DEGREE + 1] = UNTOUCHED}, error;
    uint64_t state = 4;
    for (int k = 0; k < LEN; k++)
        c[k] = (pow(3, -k) + pow(7, -k)) * (1 + 1e-10 * uniform(&state));
    OK(compqd_pade_robust(c, NULL, LEN, DEGREE, DEGREE, &(compqd_options){.tolerance = tolerance}, num, den, &error));
    CHECK(den[0] == 1 && error < 1e-7 && hypot(den[1] + 10.0 / 21, den[2] - 1.0 / 21) <= 10 * error);
    NEAR(num[0], 2, 1e-7);
    NEAR(num[1], -10.0 / 21, 1e-7);
    for (size_t k = 2; k <= DEGREE; k++)
        CHECK(num[k] == 0 && (k == 2 || den[k] == 0));
    CHECK(num[DEGREE + 1] == UNTOUCHED && den[DEGREE + 1] == UNTOUCHED);
}

static void not_rational(void)
{
    double c[11], c_lo[11], num[6], den[6];
    exp_series(c, c_lo, 11);
    OK(compqd_pade_robust(c, c_lo, 11, 2, 2, NULL, num, den, NULL));
    NEAR(num[1], 0.5, 2 * U);
    NEAR(den[1], -0.5, 2 * U);
    NEAR(den[2], 1.0 / 12, 2 * U);

    /* cos z, with rounding errors in place of its zeros, gives its [4/4]. */
    for (size_t k = 0; k < 11; k++)
        c[k] *= k % 2 ? 1e-16 : k % 4 ? -1 : 1;
    OK(compqd_pade_robust(c, NULL, 11, 5, 5, &(compqd_options){.tolerance = 1e-14}, num, den, NULL));
    CHECK(fabs(den[1]) < 1e-13 && fabs(den[3]) < 1e-13 && den[5] == 0 && num[5] == 0);
    NEAR(den[2], 660.0 / 15120, 1e-12);
    NEAR(den[4], 13.0 / 15120, 1e-12);
}

/* 1 / (1 - iz). */
static void complex_ratio(void)
{
    const compqd_complex c[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}}, z[] = {{1, 0}, {0, -1}};
    compqd_complex num[3], den[3], value[2];
    OK(compqd_pade_robust_complex(c, NULL, COUNT(c), 2, 2, NULL, num, den, NULL));
    for (size_t k = 0; k < 3; k++) {
        EQUAL_PARTS(num[k], k == 0, 0);
        EQUAL_PARTS(den[k], k == 0, k == 1 ? -1 : 0);
    }
    FAILS(compqd_pade_eval_complex(num, 2, den, 2, z, 2, value), COMPQD_UNDEFINED, "x[1] is a pole");
    EQUAL_PARTS(value[0], 0.5, 0.5);
    CHECK(isnan(value[1].re) && isnan(value[1].im));
    OK(compqd_pade_eval_complex(num, 2, den, 2, NULL, 0, NULL));
}

/* (x - 1)^3 / x^3. Doubles would lose every digit near 1, and overflow at 1e200. */
static void evaluation(void)
{
    const double num[] = {-1, 3, -3, 1}, den[] = {0, 0, 0, 1}, x[] = {2, 0, 1 + 0x1p-20, 1e200, 1e-200};
    double value[6] = {[5] = UNTOUCHED};
    FAILS(compqd_pade_eval(num, 3, den, 3, x, COUNT(x), value), COMPQD_UNDEFINED, "x[1] is a pole");
    CHECK(value[0] == 0.125 && isnan(value[1]) && value[3] == 1 && isnan(value[4]) && value[5] == UNTOUCHED);
    NEAR(value[2], 1 / 1152924803144876033.0, 4 * U); /* (2^20 + 1)^3 */
    INVALID(compqd_pade_eval(num, 3, den, 2, x, 1, value), "den is the zero polynomial");
    OK(compqd_pade_eval(num, 3, den, 3, NULL, 0, NULL));
}

int main(void)
{
    rational_with_noise(0);
    rational_with_noise(1e-10);
    not_rational();
    complex_ratio();
    evaluation();
    return 0;
}
