/* The pole finder's outputs. */
#include "support/samples.h"

enum { LEN = 34 };

int main(void)
{
    double c[LEN], c_lo[LEN], error[8];
    compqd_complex z[8];
    size_t count;
    paper_series(c, c_lo, LEN);
    for (size_t capacity = 1; capacity < 7; capacity++) {
        z[capacity].re = error[capacity] = UNTOUCHED;
        OK(compqd_poles(c, c_lo, LEN, NULL, z, error, capacity, &count));
        CHECK(count == (capacity < 4 ? capacity : 4));
        CHECK(z[capacity].re == UNTOUCHED && error[capacity] == UNTOUCHED);
        for (size_t i = 0; i < count; i++) {
            NEAR(z[i].re, i + 1, 1e-12);
            CHECK(z[i].im == 0 && fabs(z[i].re - (double)(i + 1)) <= 10 * error[i] && error[i] < 1e-8);
        }
    }
    OK(compqd_poles(c, c_lo, LEN, NULL, NULL, NULL, 0, &count));
    CHECK(count == 0);

    /* 1 / (z^2 - 2z + 2) has poles at 1 - i and 1 + i. */
    OK(compqd_series_div((double[]){1}, NULL, 1, (double[]){2, -2, 1}, NULL, 3, c, c_lo, LEN));
    OK(compqd_poles(c, NULL, LEN, NULL, z, NULL, 8, &count));
    CHECK(count == 2 && z[0].re == z[1].re && z[0].im == -z[1].im);
    NEAR(z[0].re, 1, 4 * U);
    NEAR(fabs(z[0].im), 1, 4 * U);

    exp_series(c, c_lo, LEN);
    OK(compqd_poles(c, c_lo, LEN, NULL, z, error, 8, &count));
    CHECK(count == 0);
    return 0;
}
