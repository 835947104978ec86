/* The table of a complex series. Arrays of C99's double complex are passed by casting their pointers. */
#include <complex.h>
#include <compqd.h>
#include <stdio.h>
#include <stdlib.h>

static void check(compqd_status status)
{
    if (status != COMPQD_OK) {
        fprintf(stderr, "%s\n", compqd_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void)
{
    /* c[k] = k! w^k, whose table is q_m^(n) = (m + n) w and e_m^(n) = m w. */
    enum { LEN = 6 };
    double complex c[LEN] = {1}, column[LEN];
    for (int k = 1; k < LEN; k++)
        c[k] = c[k - 1] * k * (1 + 2 * I);

    compqd_table *t;
    check(compqd_build_complex((const compqd_complex *)c, NULL, LEN, NULL, &t));
    check(compqd_get_column_complex(t, COMPQD_Q, 2, (compqd_complex *)column, NULL, LEN));
    printf("q_2:");
    for (size_t n = 0; n < compqd_column_len(t, COMPQD_Q, 2); n++)
        printf(" %g%+gi", creal(column[n]), cimag(column[n]));

    compqd_entry_complex entry;
    check(compqd_get_entry_complex(t, COMPQD_Q, 3, 0, &entry));
    printf("\nq_3^(0) = %g%+gi, with a relative error of %.0e\n", entry.value.re, entry.value.im, entry.error);

    for (int k = 0; k < LEN; k++)
        c[k] = conj(c[k]);
    compqd_complex q, e;
    check(compqd_rebuild_complex(t, (const compqd_complex *)c, NULL, LEN));
    check(compqd_get_q_complex(t, 1, 0, &q));
    check(compqd_get_e_complex(t, 2, 0, &e));
    printf("conjugated: q_1^(0) = %g%+gi, e_2^(0) = %g%+gi\n", q.re, q.im, e.re, e.im);
    compqd_free(t);

    /* Row 0 alone needs no table. This batch is c[0..2] and c[3..5]. */
    double complex row[2][2];
    check(compqd_row_batch_complex((const compqd_complex *)c, NULL, 3, 2, NULL, (compqd_complex *)row, NULL, NULL));
    for (int i = 0; i < 2; i++)
        printf("series %d: q_1^(0) = %g%+gi\n", i, creal(row[i][0]), cimag(row[i][0]));
    return 0;
}
