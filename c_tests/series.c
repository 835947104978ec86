/* Products and quotients of series. */
#include "support/check.h"

static void zero_divisors(void)
{
    const double z[] = {0, 1}, expm1_terms[] = {0, 1, 0.5}, square[] = {0, 0, 1};
    double out[2], lo[2];
    FAILS(compqd_series_div(z, NULL, 2, expm1_terms, NULL, 3, out, lo, 2), COMPQD_UNDEFINED,
          "b[0] is zero; a and b have the common factor z");
    FAILS(compqd_series_div(z, NULL, 2, square, NULL, 3, out, lo, 2), COMPQD_UNDEFINED,
          "b[0] is zero, and a/b has a pole of order 1 at 0");
    FAILS(compqd_series_div(z, NULL, 2, square, NULL, 2, out, lo, 2), COMPQD_UNDEFINED,
          "b[0] is zero, and so is the rest of b");
}

static void complex_series(void)
{
    const compqd_complex one[] = {{1, 0}}, b[] = {{1, 0}, {0, -1}}, b_conjugate[] = {{1, 0}, {0, 1}};
    const compqd_complex powers_of_i[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    compqd_complex out[4], lo[4];
    OK(compqd_series_mul_complex(b, NULL, 2, b_conjugate, NULL, 2, out, lo, 4));
    for (size_t k = 0; k < 4; k++)
        EQUAL_PARTS(out[k], k % 2 == 0, 0);
    OK(compqd_series_div_complex(one, NULL, 1, b, NULL, 2, out, lo, 4));
    for (size_t k = 0; k < 4; k++) {
        EQUAL_PARTS(out[k], powers_of_i[k].re, powers_of_i[k].im);
        EQUAL_PARTS(lo[k], 0, 0);
    }
    /* 1 / 3i, with the divisor given as i + 2i. */
    OK(compqd_series_div_complex(one, NULL, 1, &powers_of_i[1], &(compqd_complex){0, 2}, 1, out, lo, 1));
    EQUAL_PARTS(out[0], 0, -0x1.5555555555555p-2);
    EQUAL_PARTS(lo[0], 0, -0x1.5555555555555p-56);
    FAILS(compqd_series_div_complex(one, NULL, 1, NULL, NULL, 0, out, lo, 1), COMPQD_UNDEFINED, "b[0] is zero");
}

int main(void)
{
    zero_divisors();
    complex_series();

    double out[8], lo[8];
    const double one[] = {1}, binomial[] = {1, 2, 1}, fourth_power[] = {1, 4, 6, 4, 1, 0, 0};
    out[7] = lo[7] = UNTOUCHED;
    OK(compqd_series_mul(binomial, NULL, 3, binomial, NULL, 3, out, lo, 7));
    for (size_t k = 0; k < 7; k++)
        CHECK(out[k] == fourth_power[k] && lo[k] == 0);

    const double fibonacci[] = {1, 1, 2, 3, 5, 8, 13};
    OK(compqd_series_div(one, NULL, 1, (double[]){1, -1, -1}, NULL, 3, out, lo, 7));
    for (size_t k = 0; k < 7; k++)
        CHECK(out[k] == fibonacci[k] && lo[k] == 0);
    CHECK(out[7] == UNTOUCHED && lo[7] == UNTOUCHED);

    /* Low parts go in and come out. */
    OK(compqd_series_mul(one, (double[]){0x1p-30}, 1, one, (double[]){0x1p-40}, 1, out, lo, 1));
    CHECK(out[0] == 1 + 0x1p-30 + 0x1p-40 && lo[0] == 0x1p-70);
    OK(compqd_series_div(one, NULL, 1, one, (double[]){2}, 1, out, lo, 1));
    CHECK(out[0] == 0x1.5555555555555p-2 && lo[0] == 0x1.5555555555555p-56);

    /* An empty array may be NULL, and as an input it is zero. */
    OK(compqd_series_mul(NULL, NULL, 0, one, NULL, 1, out, lo, 1));
    CHECK(out[0] == 0 && lo[0] == 0);
    OK(compqd_series_div(one, NULL, 1, one, NULL, 1, NULL, NULL, 0));

    const double steep[] = {1, 1e300};
    out[0] = UNTOUCHED;
    FAILS(compqd_series_div(one, NULL, 1, (double[]){0, 1}, NULL, 2, out, lo, 2), COMPQD_UNDEFINED, "b[0] is zero");
    FAILS(compqd_series_mul(steep, NULL, 2, steep, NULL, 2, out, lo, 3), COMPQD_UNDEFINED, "out[2] overflows");
    FAILS(compqd_series_div(one, NULL, 1, NULL, NULL, 0, out, lo, 2), COMPQD_UNDEFINED, "b[0] is zero");
    FAILS(compqd_series_div(one, NULL, 1, steep, NULL, 2, out, lo, 3), COMPQD_UNDEFINED, "out[2] overflows");
    EQUAL(out[0], UNTOUCHED);
    return 0;
}
