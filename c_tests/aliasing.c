/* Where the header lets an output be an input's array, the result is the same as with separate arrays. */
#include "support/samples.h"

enum { LEN = 19 };

static void series(int divide, size_t output, size_t second)
{
    double in[2][2][LEN], apart[2][LEN];
    exp_series(in[0][0], in[0][1], LEN);
    paper_series(in[1][0], in[1][1], LEN);
    double(*a)[LEN] = in[0], (*b)[LEN] = in[second], (*targets[])[LEN] = {apart, in[output]};
    for (size_t i = 0; i < 2; i++) {
        double(*out)[LEN] = targets[i];
        OK((divide ? compqd_series_div : compqd_series_mul)(a[0], a[1], LEN, b[0], b[1], LEN, out[0], out[1], LEN));
    }
    CHECK(memcmp(in[output], apart, sizeof apart) == 0);
}

static void complex_series(int divide, size_t output, size_t second)
{
    compqd_complex in[2][2][LEN], apart[2][LEN];
    uint64_t state = 5;
    for (size_t i = 0; i < 4 * LEN; i++) {
        compqd_complex *z = &in[i % 2][i / 2 % 2][i / 4];
        z->re = uniform(&state);
        z->im = uniform(&state);
    }
    compqd_complex(*a)[LEN] = in[0], (*b)[LEN] = in[second], (*targets[])[LEN] = {apart, in[output]};
    for (size_t i = 0; i < 2; i++)
        OK((divide ? compqd_series_div_complex : compqd_series_mul_complex)(a[0], a[1], LEN, b[0], b[1], LEN,
                                                                            targets[i][0], targets[i][1], LEN));
    CHECK(memcmp(in[output], apart, sizeof apart) == 0);
}

static void evaluation(void)
{
    compqd_fraction *f = factorial_fraction(FACTORIALS);
    double x[LEN], at_x[LEN];
    compqd_complex z[LEN], at_z[LEN];
    for (size_t i = 0; i < LEN; i++) {
        x[i] = -0.125 * (double)i;
        z[i] = (compqd_complex){x[i], 0.5};
    }
    OK(compqd_fraction_eval(f, 0, x, LEN, at_x));
    OK(compqd_fraction_eval(f, 0, x, LEN, x));
    OK(compqd_fraction_eval_complex(f, 0, z, LEN, at_z));
    OK(compqd_fraction_eval_complex(f, 0, z, LEN, z));
    CHECK(memcmp(x, at_x, sizeof x) == 0 && memcmp(z, at_z, sizeof z) == 0);
    compqd_fraction_free(f);
}

static void overlapping_outputs_are_refused(void)
{
    double out[8];
    compqd_table *t = factorial_table(5, NULL);
    INVALID(compqd_get_column(t, COMPQD_Q, 1, out, out + 3, 4), "lo overlaps value");
    OK(compqd_get_column(t, COMPQD_Q, 1, out, out + 4, 4));
    INVALID(compqd_series_mul(factorials, NULL, 4, factorials, NULL, 4, out, out, 4), "out_lo overlaps out");

    const compqd_complex *c = complex_factorials;
    compqd_complex z[8];
    INVALID(compqd_get_column_complex(t, COMPQD_Q, 1, z, z + 3, 4), "lo overlaps value");
    OK(compqd_get_column_complex(t, COMPQD_Q, 1, z, z + 4, 4));
    INVALID(compqd_series_mul_complex(c, NULL, 4, c, NULL, 4, z, z + 3, 4), "out_lo overlaps out");
    INVALID(compqd_series_div_complex(c, NULL, 4, c, NULL, 4, z + 3, z, 4), "out_lo overlaps out");
    compqd_free(t);
}

int main(void)
{
    for (int divide = 0; divide < 2; divide++) {
        series(divide, 0, 1);
        series(divide, 1, 1);
        series(divide, 0, 0);
        complex_series(divide, 0, 1);
        complex_series(divide, 1, 1);
        complex_series(divide, 0, 0);
    }
    evaluation();
    overlapping_outputs_are_refused();
    return 0;
}
