/* Jobs that make coefficients. */
#include "calls.h"

void parse_job(digest *d, const problem *p)
{
    double pairs[4] = {0};
    CALL(d, compqd_parse(p->decimal, &pairs[0], &pairs[1]))
    CALL(d, compqd_parse(p->ratio, &pairs[2], &pairs[3]))
    ABSORB(d, pairs, 4);
}

void series_job(digest *d, const problem *p)
{
    const double b[] = {0.7, -0.3, 0.1}, b_lo[] = {1e-17, 0, -1e-18};
    double out[2][MAX_LEN] = {{0}};
    CALL(d, compqd_series_mul(p->c, p->c_lo, p->len, b, b_lo, 3, out[0], out[1], p->len))
    ABSORB(d, out, 2);
    CALL(d, compqd_series_div(b, b_lo, 3, p->c, p->c_lo, p->len, out[0], out[1], p->len))
    ABSORB(d, out, 2);
    /* Two long inputs fill the vectors. */
    const size_t len = at_most(p->len, 40);
    CALL(d, compqd_series_mul(p->c, p->c_lo, len, p->c, NULL, len, out[0], out[1], len))
    ABSORB(d, out, 2);
    CALL(d, compqd_series_div(p->c, NULL, len, p->c, p->c_lo, len, out[0], out[1], len))
    ABSORB(d, out, 2);
}

void complex_series_job(digest *d, const complex_problem *p)
{
    const compqd_complex b[] = {{0.7, 0.2}, {-0.3, 0}, {0, 0.1}}, b_lo[] = {{1e-17, 0}, {0, 0}, {0, -1e-18}};
    compqd_complex out[2][MAX_COMPLEX_LEN] = {{{0, 0}}};
    CALL(d, compqd_series_mul_complex(p->c, p->c_lo, p->len, b, b_lo, 3, out[0], out[1], p->len))
    ABSORB(d, out, 2);
    CALL(d, compqd_series_div_complex(b, b_lo, 3, p->c, p->c_lo, p->len, out[0], out[1], p->len))
    ABSORB(d, out, 2);
    CALL(d, compqd_series_mul_complex(p->c, p->c_lo, p->len, p->c, NULL, p->len, out[0], out[1], p->len))
    ABSORB(d, out, 2);
}
