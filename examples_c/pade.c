/* Finds the [4/4] Pade approximant of cos z. Zero coefficients need no special care. */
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
    enum { L = 4, M = 4, LEN = L + M + 1 };
    const char *text[LEN] = {"1", "0", "-1/2", "0", "1/24", "0", "-1/720", "0", "1/40320"};
    double c[LEN], c_lo[LEN], num[L + 1], den[M + 1];
    for (int k = 0; k < LEN; k++)
        check(compqd_parse(text[k], &c[k], &c_lo[k]));

    check(compqd_pade(c, c_lo, LEN, L, M, num, den));
    for (int k = 0; k <= L; k++)
        printf("num[%d] = %18.15f\n", k, num[k]);
    for (int k = 0; k <= M; k++)
        printf("den[%d] = %18.15f\n", k, den[k]);
    return 0;
}
