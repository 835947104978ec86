/* The poles, residues and Pade approximant of a complex series. Its poles have no conjugates. */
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
    /* 1 / ((z - 1 - i) (z - 2 + i)), with the low parts dropped. */
    enum { LEN = 24, MOST = 4 };
    const compqd_complex one = {1, 0}, product[] = {{3, 1}, {-3, 0}, {1, 0}};
    compqd_complex c[LEN], c_lo[LEN], poles[MOST], residues[MOST];
    check(compqd_series_div_complex(&one, NULL, 1, product, NULL, 3, c, c_lo, LEN));

    size_t count;
    check(compqd_poles_complex(c, NULL, LEN, NULL, poles, NULL, 1, &count));
    if (count > 0)
        printf("nearest pole %g%+gi\n", poles[0].re, poles[0].im);
    check(compqd_residues_complex(c, NULL, LEN, NULL, poles, residues, NULL, MOST, &count));
    for (size_t i = 0; i < count; i++)
        printf("pole %g%+gi, residue %g%+gi\n", poles[i].re, poles[i].im, residues[i].re, residues[i].im);

    /* The series diverges at this point. */
    const compqd_complex z = {3, 0};
    compqd_complex num[MOST + 1], den[MOST + 1], value;
    check(compqd_pade_robust_complex(c, NULL, LEN, MOST, MOST, NULL, num, den, NULL));
    check(compqd_pade_eval_complex(num, MOST, den, MOST, &z, 1, &value));
    printf("f(3) = %.12f %+.12fi\n", value.re, value.im);
    return 0;
}
