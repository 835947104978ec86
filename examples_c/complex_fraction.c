/* Makes a complex series, expands it as a continued fraction, and makes that again from its saved terms. */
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
    /* 1 / ((1 - iz) (1 - (1+i) z)). */
    enum { LEN = 12 };
    const compqd_complex one = {1, 0}, first[] = {{1, 0}, {0, -1}}, second[] = {{1, 0}, {-1, -1}};
    compqd_complex den[3], den_lo[3], c[LEN], c_lo[LEN];
    check(compqd_series_mul_complex(first, NULL, 2, second, NULL, 2, den, den_lo, 3));
    check(compqd_series_div_complex(&one, NULL, 1, den, den_lo, 3, c, c_lo, LEN));

    compqd_fraction *f;
    compqd_complex a[LEN], a_lo[LEN];
    size_t power[LEN];
    check(compqd_fraction_build_complex(c, c_lo, LEN, NULL, &f));
    check(compqd_fraction_terms_complex(f, a, a_lo, power, NULL, NULL, LEN));
    const size_t terms = compqd_fraction_len(f);
    compqd_fraction_free(f);

    /* The series diverges at this point. */
    const compqd_complex z = {3, 0};
    compqd_complex value;
    check(compqd_fraction_from_terms_complex(a, a_lo, power, terms, &f));
    check(compqd_fraction_eval_complex(f, 0, &z, 1, &value));
    printf("%zu terms; f(3) = %.15f %+.15fi\n", terms, value.re, value.im);
    compqd_fraction_free(f);
    return 0;
}
