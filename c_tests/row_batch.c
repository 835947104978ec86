/* Batches of rows: exact values, breakdown, and the bits of compqd_build. */
#include "support/samples.h"

enum { MOST = 17, LEN = FACTORIALS, ROW = LEN - 1, BROKEN = 2, SPOILT = 4 };

static int is_complex;
static compqd_complex c[MOST][LEN], row[MOST][ROW], row_lo[MOST][ROW];
static int32_t status[MOST];

static compqd_status find_rows(size_t batch, const compqd_options *opts)
{
    if (is_complex)
        return compqd_row_batch_complex(*c, NULL, LEN, batch, opts, *row, *row_lo, status);
    double real[MOST][LEN] = {{0}}, out[2][MOST][ROW];
    for (size_t i = 0; i < batch; i++)
        real_parts(c[i], real[i], LEN);
    const compqd_status first = compqd_row_batch(*real, NULL, LEN, batch, opts, *out[0], *out[1], status);
    for (size_t i = 0; i < batch; i++)
        for (size_t k = 0; k < ROW; k++) {
            row[i][k] = (compqd_complex){out[0][i][k], 0};
            row_lo[i][k] = (compqd_complex){out[1][i][k], 0};
        }
    return first;
}

/* The row of k! s^k is s, s, 2s, 2s, 3s, ... Entry k needs the coefficients up to k + 1, and divides by c[k]. */
static void scaled_factorials(size_t batch, const compqd_options *opts)
{
    for (size_t i = 0; i < batch; i++)
        for (size_t k = 0; k < LEN; k++) {
            const compqd_complex z = is_complex ? complex_factorials[k] : (compqd_complex){factorials[k], 0};
            c[i][k] = (compqd_complex){ldexp(z.re, (int)(5 * i * k)), ldexp(z.im, (int)(5 * i * k))};
        }
    c[BROKEN][6] = (compqd_complex){0, 0};
    c[SPOILT][LEN - 1].re = INFINITY;
    CHECK(find_rows(batch, opts) == (batch > BROKEN ? COMPQD_UNDEFINED : COMPQD_OK));
    CHECK(batch <= BROKEN || strstr(compqd_last_error(), ": problem 2: "));
    for (size_t i = 0; i < batch; i++) {
        CHECK(status[i] == (i == BROKEN ? COMPQD_UNDEFINED : i == SPOILT ? COMPQD_NOT_FINITE : COMPQD_OK));
        for (size_t k = 0; k < ROW; k++) {
            const double want = ldexp((double)(k / 2 + 1), (int)(5 * i));
            if (i == SPOILT || (i == BROKEN && k >= 6))
                CHECK(isnan(row[i][k].re));
            else if (i != BROKEN || k < 5)
                EQUAL_PARTS(row[i][k], want, is_complex * want);
        }
    }
}

static void same_bits_as_a_table(const compqd_options *opts)
{
    uint64_t state = 11;
    for (size_t i = 0; i < MOST; i++)
        for (size_t k = 0; k < LEN; k++) {
            c[i][k].re = uniform(&state);
            c[i][k].im = is_complex * uniform(&state);
        }
    OK(find_rows(MOST, opts));
    for (size_t i = 0; i < MOST; i++) {
        double real[LEN];
        compqd_table *t;
        real_parts(c[i], real, LEN);
        OK(is_complex ? compqd_build_complex(c[i], NULL, LEN, opts, &t) : compqd_build(real, NULL, LEN, opts, &t));
        for (size_t k = 0; k < ROW; k++) {
            compqd_complex value[LEN], lo[LEN];
            OK(compqd_get_column_complex(t, k % 2 ? COMPQD_E : COMPQD_Q, k / 2 + 1, value, lo, LEN));
            EQUAL_PARTS(row[i][k], value[0].re, value[0].im);
            EQUAL_PARTS(row_lo[i][k], lo[0].re, lo[0].im);
        }
        compqd_free(t);
    }
}

int main(void)
{
    const size_t sizes[] = {1, 2, 3, 4, 5, 7, 8, 9, MOST};
    for (is_complex = 0; is_complex < 2; is_complex++)
        for (int32_t method = 0; method < 3; method++) {
            const compqd_options opts = {.method = method};
            for (size_t i = 0; i < COUNT(sizes); i++)
                scaled_factorials(sizes[i], &opts);
            same_bits_as_a_table(&opts);
        }

    /* Low parts count, and the optional outputs may be left out. */
    double q[3] = {[2] = UNTOUCHED};
    OK(compqd_row_batch((double[]){1, 1, 2, 1}, (double[]){1, 5, 2, 0}, 2, 2, NULL, q, NULL, NULL));
    CHECK(q[0] == 3 && q[1] == 0.25 && q[2] == UNTOUCHED);
    OK(compqd_row_batch(NULL, NULL, 2, 0, NULL, NULL, NULL, NULL));
    OK(compqd_row_batch_complex(NULL, NULL, 2, 0, NULL, NULL, NULL, NULL));
    return 0;
}
