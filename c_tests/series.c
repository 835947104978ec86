/* Products and quotients of series. */
#include "support/check.h"

int main(void)
{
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
