/* Makes coefficients as hi + lo pairs, which have twice the precision of doubles: here those of tan = sin / cos. */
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
    enum { LEN = 8 };
    const char *sin_text[LEN] = {"0", "1", "0", "-1/6", "0", "1/120", "0", "-1/5040"};
    const char *cos_text[LEN] = {"1", "0", "-0.5", "0", "1/24", "0", "-1/720", "0"};
    double s[LEN], s_lo[LEN], c[LEN], c_lo[LEN], t[LEN], t_lo[LEN];
    for (int k = 0; k < LEN; k++) {
        check(compqd_parse(sin_text[k], &s[k], &s_lo[k]));
        check(compqd_parse(cos_text[k], &c[k], &c_lo[k]));
    }

    check(compqd_series_div(s, s_lo, LEN, c, c_lo, LEN, t, t_lo, LEN));
    for (int k = 1; k < LEN; k += 2)
        printf("tan   z^%d: %.17f %+.6e\n", k, t[k], t_lo[k]);

    /* The output may be an input. */
    check(compqd_series_mul(t, t_lo, LEN, t, t_lo, LEN, t, t_lo, LEN));
    for (int k = 2; k < LEN; k += 2)
        printf("tan^2 z^%d: %.17f %+.6e\n", k, t[k], t_lo[k]);
    return 0;
}
