/* Series and polynomials whose results are known. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include "check.h"

/* c[k] = k!, whose table is q_m^(n) = m + n and e_m^(n) = m. */
enum { FACTORIALS = 12 };
extern const double factorials[FACTORIALS];

/* The table of the first `len` factorials, and a check that `t` is all of that table. */
compqd_table *factorial_table(size_t len, const compqd_options *opts);
void check_factorial_table(const compqd_table *t, size_t len);

compqd_fraction *factorial_fraction(size_t len);

/* c[k] = k! (1+i)^k, whose table is that of the factorials times 1 + i. */
extern const compqd_complex complex_factorials[FACTORIALS];

compqd_table *complex_factorial_table(size_t len, const compqd_options *opts);
compqd_fraction *complex_factorial_fraction(size_t len);

/* Checks through the complex getters that `t` is the table of `len` factorials, times 1 + im i. */
void check_complex_factorial_table(const compqd_table *t, size_t len, double im);

/* The degree + 1 coefficients of the monic polynomial with these roots, exactly if pairs can hold them. */
void from_roots(const compqd_complex *roots, size_t degree, compqd_complex *a, compqd_complex *a_lo);

/* The power + 1 coefficients of (a + b x)^power, likewise. */
void binomial_power(double a, double b, size_t power, double *c, double *c_lo);

/* `len` terms of exp(z), as the nearest pairs. */
void exp_series(double *c, double *c_lo, size_t len);

/* `len` terms of exp(z) / ((z-1)(z-2)(z-3)(z-4)), the paper's example. */
void paper_series(double *c, double *c_lo, size_t len);

/* The Laguerre polynomial of degree len - 1, as the nearest pairs. */
void laguerre(double *a, double *a_lo, size_t len);

/* Chebyshev's polynomial T_n, for n a multiple of 4. Doubles hold it up to n = 80, and pairs to 120. */
void chebyshev(double *a, double *a_lo, size_t n);

/* A quintic with a root near -1e-180 / 3, and four of moderate size. */
extern const double lopsided[6];

void real_parts(const compqd_complex *z, double *re, size_t len);

/* |z - (re + im i)|. */
double distance(compqd_complex z, double re, double im);

/* A pseudo-random number in (-1, 1), the same on every system. */
double uniform(uint64_t *state);

#endif
