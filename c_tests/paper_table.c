/* The exact rows of the paper's two pole tables, for 24 coefficients of exp(z) / ((z-1)(z-2)(z-3)(z-4)). */
#include "support/samples.h"

enum { LEN = 24 };

static const double from_last_entries[] = {1.999360213958358, 2.993916792495087, 4.019757154976143};
static const double from_group[] = {1.999999129884058, 2.999452305326858, 4.001220145895103};

/* Half a unit of the paper's last digit on a pole near 2, and two roundings. */
#define TOLERANCE (2.5e-16 + 2 * U)

int main(void)
{
    double c[LEN], c_lo[LEN], q;
    paper_series(c, c_lo, LEN);
    for (int32_t method = 0; method < 3; method++) {
        compqd_table *t;
        compqd_complex single, group[3];
        OK(compqd_build(c, c_lo, LEN, &(compqd_options){.method = method}, &t));
        OK(compqd_pole_group(t, 1, 3, LEN - 10, group));
        for (size_t m = 2; m <= 4; m++) {
            OK(compqd_get_q(t, m, LEN - 2 * m, &q));
            OK(compqd_pole_group(t, m - 1, 1, LEN - 2 * m, &single));
            if (method == COMPQD_PLAIN) {
                CHECK(fabs(1 / q - from_last_entries[m - 2]) > 1e-12);
                continue;
            }
            NEAR(1 / q, from_last_entries[m - 2], TOLERANCE);
            NEAR(single.re, from_last_entries[m - 2], TOLERANCE);
            NEAR(group[m - 2].re, from_group[m - 2], TOLERANCE);
            CHECK(single.im == 0 && group[m - 2].im == 0);
        }
        compqd_free(t);
    }
    return 0;
}
