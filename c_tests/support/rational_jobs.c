/* Jobs on continued fractions, Pade approximants and poles. */
#include "calls.h"

/* The calls that weigh a series against its noise are slow, and longer series take them nowhere new. */
enum { MOST_WEIGHED = 66, MOST_POLES = 16 };

static const double x[] = {0, 1, -1, 0.1, -0.75, 3, 1e-310, 1e-160, 1e160, -1e300, 10};
static const compqd_complex points[] = {{0, 0},      {1, 0},         {0, 1},     {0.3, -0.4}, {-2, 5},
                                        {1e-310, 1}, {1e160, 1e160}, {1, 1e300}, {-1e-160, 0}};

void read_sums(digest *d, const compqd_fraction *f)
{
    compqd_complex value[COUNT(points)];
    double error[COUNT(points)];
    CALL(d, compqd_fraction_sum(f, points, COUNT(points), value, error))
    ABSORB(d, value, COUNT(points));
    ABSORB(d, error, COUNT(points));
}

void read_fraction(digest *d, const compqd_fraction *f)
{
    const size_t len = compqd_fraction_len(f);
    double terms[4][MAX_LEN], at_x[COUNT(x)];
    compqd_complex at_z[COUNT(points)];
    size_t power[MAX_LEN];
    CALL(d, compqd_fraction_terms(f, terms[0], terms[1], power, terms[2], terms[3], len))
    for (size_t i = 0; i < 4; i++)
        ABSORB(d, terms[i], len);
    ABSORB(d, power, len);
    for (size_t used = len; used > 0; used /= 2) {
        CALL(d, compqd_fraction_eval(f, used, x, COUNT(x), at_x))
        CALL(d, compqd_fraction_eval_complex(f, used, points, COUNT(points), at_z))
        ABSORB(d, at_x, COUNT(x));
        ABSORB(d, at_z, COUNT(points));
    }
}

void fraction_job(digest *d, const problem *p)
{
    compqd_fraction *f, *copy;
    CALL(d, compqd_fraction_build(p->c, p->c_lo, p->len, &(compqd_options){.tolerance = p->noise}, &f))
    if (!f)
        return;
    read_fraction(d, f);
    if (p->len <= MOST_WEIGHED)
        read_sums(d, f);
    CALL(d, compqd_fraction_clone(f, &copy))
    compqd_fraction_free(f);
    read_fraction(d, copy);
    compqd_fraction_free(copy);
    CALL(d, compqd_fraction_from_terms(p->c, p->c_lo, NULL, p->len, &f))
    if (!f)
        return;
    read_fraction(d, f);
    read_sums(d, f);
    compqd_fraction_free(f);
}

void read_complex_fraction(digest *d, const compqd_fraction *f)
{
    const size_t len = compqd_fraction_len(f);
    compqd_complex terms[2][MAX_LEN], at_z[COUNT(points)];
    double estimates[2][MAX_LEN];
    size_t power[MAX_LEN];
    CALL(d, compqd_fraction_terms_complex(f, terms[0], terms[1], power, estimates[0], estimates[1], len))
    for (size_t i = 0; i < 2; i++) {
        ABSORB(d, terms[i], len);
        ABSORB(d, estimates[i], len);
    }
    ABSORB(d, power, len);
    CALL(d, compqd_fraction_eval_complex(f, 0, points, COUNT(points), at_z))
    ABSORB(d, at_z, COUNT(points));
}

void complex_fraction_job(digest *d, const complex_problem *p)
{
    compqd_fraction *f, *copy;
    CALL(d, compqd_fraction_build_complex(p->c, p->c_lo, p->len, NULL, &f))
    if (!f)
        return;
    CALL(d, compqd_fraction_clone(f, &copy))
    compqd_fraction_free(f);
    read_complex_fraction(d, copy);
    read_sums(d, copy);
    compqd_fraction_free(copy);
    CALL(d, compqd_fraction_from_terms_complex(p->c, p->c_lo, NULL, p->len, &f))
    if (f)
        read_complex_fraction(d, f);
    compqd_fraction_free(f);
}

void pade_job(digest *d, const problem *p)
{
    /* The time grows fast with the denominator's degree, so long series get only the lowest. */
    for (size_t quarters = 1; quarters <= (p->len > 100 ? 1 : 3); quarters++) {
        const size_t m = (p->len - 1) * quarters / 4;
        double out[2][MAX_LEN] = {{0}};
        CALL(d, compqd_pade(p->c, p->c_lo, p->len, p->len - 1 - m, m, out[0], out[1]))
        ABSORB(d, out, 2);
    }
}

void robust_pade_job(digest *d, const problem *p)
{
    const size_t len = at_most(p->len, MOST_WEIGHED), m = at_most(len / 2, 8), l = at_most(len - 1 - m, 9);
    double num[10] = {0}, den[9] = {0}, error = 0, value[COUNT(x)] = {0};
    CALL(d, compqd_pade_robust(p->c, p->c_lo, len, l, m, &(compqd_options){.tolerance = p->noise}, num, den, &error))
    CALL(d, compqd_pade_eval(num, l, den, m, x, COUNT(x), value))
    ABSORB(d, &num, 1);
    ABSORB(d, &den, 1);
    ABSORB(d, &error, 1);
    ABSORB(d, &value, 1);
    /* The coefficients themselves are higher in degree and wilder in size. */
    CALL(d, compqd_pade_eval(p->c, p->len - 1, p->c + p->len / 2, (p->len - 1) / 2, x, COUNT(x), value))
    ABSORB(d, &value, 1);
}

void complex_pade_job(digest *d, const complex_problem *p)
{
    const size_t m = at_most(p->len / 2, 4), l = at_most(p->len - 1 - m, 5);
    compqd_complex num[6] = {{0, 0}}, den[5] = {{0, 0}}, value[COUNT(points)] = {{0, 0}};
    double error = 0;
    CALL(d, compqd_pade_robust_complex(p->c, p->c_lo, p->len, l, m, NULL, num, den, &error))
    CALL(d, compqd_pade_eval_complex(num, l, den, m, points, COUNT(points), value))
    ABSORB(d, &num, 1);
    ABSORB(d, &den, 1);
    ABSORB(d, &error, 1);
    ABSORB(d, &value, 1);
}

/* Residues take all the steps that poles do, so only noisy problems get both calls: told of the noise, and not. */
void poles_job(digest *d, const problem *p)
{
    const size_t len = at_most(p->len, MOST_WEIGHED);
    compqd_complex found[MOST_POLES], residues[MOST_POLES];
    double error[MOST_POLES];
    size_t count;
    CALL(d, compqd_residues(p->c, p->c_lo, len, NULL, found, residues, error, MOST_POLES, &count))
    ABSORB(d, found, count);
    ABSORB(d, residues, count);
    ABSORB(d, error, count);
    if (!p->is_noisy)
        return;
    const compqd_options opts = {.tolerance = p->noise};
    CALL(d, compqd_poles(p->c, p->c_lo, len, &opts, found, error, MOST_POLES, &count))
    ABSORB(d, found, count);
    ABSORB(d, error, count);
}

void complex_poles_job(digest *d, const complex_problem *p)
{
    compqd_complex found[MOST_POLES], residues[MOST_POLES];
    double error[MOST_POLES];
    size_t count;
    CALL(d, compqd_residues_complex(p->c, p->c_lo, p->len, NULL, found, residues, error, MOST_POLES, &count))
    ABSORB(d, found, count);
    ABSORB(d, residues, count);
    ABSORB(d, error, count);
    if (!p->is_noisy)
        return;
    const compqd_options opts = {.tolerance = p->noise};
    CALL(d, compqd_poles_complex(p->c, p->c_lo, p->len, &opts, found, error, MOST_POLES, &count))
    ABSORB(d, found, count);
    ABSORB(d, error, count);
}
