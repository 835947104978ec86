/* Row 0 of the qd table of several series at once. It holds the terms of each one's continued fraction. */
#include <compqd.h>
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    enum { LEN = 6, BATCH = 3 };
    const double c[BATCH][LEN] = {
        {1, 1, 2, 6, 24, 120},   /* k! */
        {1, 2, 4, 8, 16, 32},    /* 2^k, whose table breaks down because its fraction ends */
        {1, 1, 3, 15, 105, 945}, /* 1 * 3 * ... * (2k - 1) */
    };
    double row[BATCH][LEN - 1];
    int32_t status[BATCH];

    /* COMPQD_UNDEFINED leaves a row valid up to its breakdown, and spoils no other row. */
    const compqd_status first = compqd_row_batch(*c, NULL, LEN, BATCH, NULL, *row, NULL, status);
    if (first != COMPQD_OK && first != COMPQD_UNDEFINED) {
        fprintf(stderr, "%s\n", compqd_last_error());
        return EXIT_FAILURE;
    }

    for (int i = 0; i < BATCH; i++) {
        printf("series %d, status %d:", i, (int)status[i]);
        for (int k = 0; k < LEN - 1; k++)
            printf(" %g", row[i][k]);
        printf("\n");
    }
    if (first != COMPQD_OK)
        printf("%s\n", compqd_last_error());
    return 0;
}
