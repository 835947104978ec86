/* Building, cloning, reading and evaluating continued fractions. */
#include "support/samples.h"

static void regular(void)
{
    const double denominators[] = {1, 1, -2, 6, -6, 10};
    double c[6], c_lo[6], a[7] = {[6] = UNTOUCHED}, a_lo[6], error[6], sensitivity[6];
    size_t power[6];
    compqd_fraction *original, *f;
    exp_series(c, c_lo, 6);
    OK(compqd_fraction_build(c, c_lo, 6, NULL, &original));
    memset(c, 0, sizeof c);
    OK(compqd_fraction_clone(original, &f));
    compqd_fraction_free(original);

    CHECK(compqd_fraction_len(f) == 6);
    OK(compqd_fraction_terms(f, NULL, NULL, NULL, NULL, NULL, 6));
    OK(compqd_fraction_terms(f, a, NULL, power, NULL, NULL, 7));
    OK(compqd_fraction_terms(f, NULL, a_lo, NULL, error, NULL, 6));
    OK(compqd_fraction_terms(f, NULL, NULL, NULL, NULL, sensitivity, 6));
    for (size_t k = 0; k < 6; k++) {
        EQUAL(a[k], 1 / denominators[k]);
        NEAR(a_lo[k], fma(-a[k], denominators[k], 1) / denominators[k], 1e-10);
        CHECK(power[k] == (k > 0) && error[k] >= 0 && error[k] < 100 * U);
        CHECK(sensitivity[k] > 0 && isfinite(sensitivity[k]));
    }
    EQUAL(a[6], UNTOUCHED);

    /* The Pade approximants [0/0], [1/0], [1/1], ... [3/2] at 1. */
    const double convergents[] = {1, 2, 3, 11.0 / 4, 19.0 / 7, 106.0 / 39};
    for (size_t terms = 0; terms <= 6; terms++) {
        double value;
        OK(compqd_fraction_eval(f, terms, (double[]){1}, 1, &value));
        NEAR(value, convergents[terms ? terms - 1 : 5], 2 * U);
    }
    compqd_fraction_free(f);
}

/* 1 / (1 - z^2) = 1 + z^2 / (1 - z^2), whose fraction has higher powers, an end and poles. */
static void rational(void)
{
    double a[3], value[4];
    size_t power[3];
    compqd_fraction *f;
    OK(compqd_fraction_build((double[]){1, 0, 1, 0, 1, 0, 1, 0, 1}, NULL, 9, NULL, &f));
    CHECK(compqd_fraction_len(f) == 3);
    OK(compqd_fraction_terms(f, a, NULL, power, NULL, NULL, 3));
    CHECK(a[0] == 1 && a[1] == 1 && a[2] == -1 && power[0] == 0 && power[1] == 2 && power[2] == 2);

    value[3] = UNTOUCHED;
    FAILS(compqd_fraction_eval(f, 0, (double[]){0, -1, 3}, 3, value), COMPQD_UNDEFINED, "x[1] is a pole");
    CHECK(value[0] == 1 && isnan(value[1]) && value[2] == -0.125 && value[3] == UNTOUCHED);

    compqd_complex z[] = {{0, 1}, {1, 1}, {1, 0}};
    FAILS(compqd_fraction_eval_complex(f, 0, z, 3, z), COMPQD_UNDEFINED, "z[2] is a pole");
    CHECK(z[0].re == 0.5 && z[0].im == 0 && isnan(z[2].re) && isnan(z[2].im));
    NEAR(z[1].re, 0.2, 2 * U);
    NEAR(z[1].im, 0.4, 2 * U);

    FAILS(compqd_fraction_sum(f, (compqd_complex[]){{3, 0}, {1, 0}}, 2, z, value), COMPQD_UNDEFINED, "z[1] is a pole");
    CHECK(z[0].re == -0.125 && value[0] < 1e-14 && isnan(z[1].re));

    OK(compqd_fraction_eval(f, 0, NULL, 0, NULL));
    OK(compqd_fraction_eval_complex(f, 0, NULL, 0, NULL));

    compqd_fraction *failed = f;
    FAILS(compqd_fraction_build((double[]){1, 1e-300, 1e300}, NULL, 3, NULL, &failed), COMPQD_UNDEFINED, "a[2]");
    CHECK(failed == NULL);
    compqd_fraction_free(f);
}

static void from_terms(void)
{
    /* 1 + 2 x^2 / (1 + 3 x) and 1 + 2 x / (1 + 3 x). */
    const double a[] = {1, 2, 3}, x = -3;
    double value, error[3];
    compqd_fraction *f;
    OK(compqd_fraction_from_terms(a, NULL, (size_t[]){0, 2, 1}, 3, &f));
    OK(compqd_fraction_eval(f, 0, &x, 1, &value));
    EQUAL(value, -1.25);
    compqd_fraction_free(f);
    OK(compqd_fraction_from_terms(a, NULL, NULL, 3, &f));
    OK(compqd_fraction_eval(f, 0, &x, 1, &value));
    EQUAL(value, 1.75);
    OK(compqd_fraction_terms(f, NULL, NULL, NULL, error, NULL, 3));
    CHECK(isinf(error[2]));
    compqd_fraction_free(f);

    INVALID(compqd_fraction_from_terms(a, NULL, (size_t[]){1, 1, 1}, 3, &f), "power[0]");
    INVALID(compqd_fraction_from_terms(a, NULL, (size_t[]){0, 1, 0}, 3, &f), "power[2]");
    INVALID(compqd_fraction_from_terms(a, NULL, (size_t[]){0, (size_t)-1, 1}, 3, &f), "power[1]");
    INVALID(compqd_fraction_from_terms((double[]){1, 0}, NULL, NULL, 2, &f), "a[1] is zero");
    INVALID(compqd_fraction_from_terms(NULL, NULL, NULL, 2, &f), "a is NULL");
    INVALID(compqd_fraction_from_terms(a, NULL, NULL, 0, &f), "len is 0");
    INVALID(compqd_fraction_from_terms(a, NULL, NULL, 3, NULL), "out is NULL");
    FAILS(compqd_fraction_from_terms(a, (double[]){0, NAN}, NULL, 2, &f), COMPQD_NOT_FINITE, "a_lo[1]");
    FAILS(compqd_fraction_from_terms(a, NULL, NULL, (size_t)-1, &f), COMPQD_TOO_LARGE, "len is");
    CHECK(f == NULL);
}

/* The series of log(1+z) diverges at all but the first point, and the last is on its cut. */
static void sums(void)
{
    const compqd_complex z[] = {{0.5, 0}, {3, 0}, {0, 2}, {100, 0}, {-3, 0}};
    const double limit[] = {1e-15, 1e-9, 1e-8, 0.1, INFINITY};
    double c[41] = {0}, error[6] = {[5] = UNTOUCHED};
    compqd_complex value[5];
    compqd_fraction *f;
    for (size_t k = 1; k < COUNT(c); k++)
        c[k] = (k % 2 ? 1 : -1) / (double)k;
    OK(compqd_fraction_build(c, NULL, COUNT(c), NULL, &f));
    OK(compqd_fraction_sum(f, z, COUNT(z), value, error));
    for (size_t i = 0; i < COUNT(z); i++) {
        const double miss = distance(value[i], log(distance(z[i], -1, 0)), atan2(z[i].im, 1 + z[i].re));
        CHECK(miss <= 10 * error[i] + U && miss < limit[i]);
    }
    CHECK(error[0] < 1e-14 && error[5] == UNTOUCHED);
    OK(compqd_fraction_sum(f, NULL, 0, NULL, NULL));
    compqd_fraction_free(f);

    /* 1 + iz / (1 - iz). */
    OK(compqd_fraction_from_terms_complex((compqd_complex[]){{1, 0}, {0, 1}, {0, -1}}, NULL, NULL, 3, &f));
    OK(compqd_fraction_sum(f, (compqd_complex[]){{0.001, 0}}, 1, value, NULL));
    CHECK(distance(value[0], 1 / 1.000001, 0.001 / 1.000001) <= 4 * U);
    compqd_fraction_free(f);
}

int main(void)
{
    from_terms();
    regular();
    rational();
    sums();
    return 0;
}
