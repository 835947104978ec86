/* Prints the qd table of Euler's series, the sum of k! z^k. Its entries are q_m^(n) = m + n and e_m^(n) = m. */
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

enum { LEN = 8 };

static void print_column(const compqd_table *table, int32_t kind, size_t m)
{
    double column[LEN];
    check(compqd_get_column(table, kind, m, column, NULL, LEN));
    printf("%c_%zu:", kind == COMPQD_Q ? 'q' : 'e', m);
    for (size_t n = 0; n < compqd_column_len(table, kind, m); n++)
        printf(" %g", column[n]);
    printf("\n");
}

int main(void)
{
    const double c[LEN] = {1, 1, 2, 6, 24, 120, 720, 5040};
    compqd_table *table;
    check(compqd_build(c, NULL, LEN, NULL, &table));
    for (size_t m = 1; m <= compqd_columns(table, COMPQD_Q); m++) {
        print_column(table, COMPQD_Q, m);
        if (m <= compqd_columns(table, COMPQD_E))
            print_column(table, COMPQD_E, m);
    }

    /* A rebuild reuses the table's memory. A zero divisor spoils only the entries that depend on it. */
    const double with_zero[] = {1, 2, 0, 4, 12};
    check(compqd_rebuild(table, with_zero, NULL, 5));
    for (size_t n = 0; n < compqd_column_len(table, COMPQD_Q, 1); n++) {
        double q;
        if (compqd_get_q(table, 1, n, &q) == COMPQD_OK)
            printf("q_1^(%zu) = %g\n", n, q);
        else
            printf("%s\n", compqd_last_error());
    }
    compqd_free(table);
    return 0;
}
