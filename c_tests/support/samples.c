#include "samples.h"

const double factorials[FACTORIALS] = {1, 1, 2, 6, 24, 120, 720, 5040, 40320, 362880, 3628800, 39916800};

compqd_table *factorial_table(size_t len, const compqd_options *opts)
{
    compqd_table *t;
    OK(compqd_build(factorials, NULL, len, opts, &t));
    return t;
}

void check_factorial_table(const compqd_table *t, size_t len)
{
    CHECK(compqd_columns(t, COMPQD_Q) == len / 2 && compqd_columns(t, COMPQD_E) == (len - 1) / 2);
    for (size_t depth = 1; depth < len; depth++) {
        const int32_t kind = depth % 2 ? COMPQD_Q : COMPQD_E;
        const size_t m = (depth + 1) / 2, rows = len - depth;
        double column[FACTORIALS], lo[FACTORIALS], value;
        CHECK(compqd_column_len(t, kind, m) == rows);
        column[rows] = lo[rows] = UNTOUCHED;
        OK(compqd_get_column(t, kind, m, column, lo, FACTORIALS));
        CHECK(column[rows] == UNTOUCHED && lo[rows] == UNTOUCHED);
        for (size_t n = 0; n < rows; n++) {
            compqd_entry entry;
            OK((kind == COMPQD_Q ? compqd_get_q : compqd_get_e)(t, m, n, &value));
            OK(compqd_get_entry(t, kind, m, n, &entry));
            EQUAL(value, kind == COMPQD_Q ? m + n : m);
            CHECK(column[n] == value && entry.value == value && entry.lo == lo[n]);
            CHECK(value + lo[n] == value);
        }
    }
}

compqd_fraction *factorial_fraction(size_t len)
{
    compqd_fraction *f;
    OK(compqd_fraction_build(factorials, NULL, len, NULL, &f));
    return f;
}

const compqd_complex complex_factorials[FACTORIALS] = {
    {1, 0},     {1, 1},          {0, 4},      {-12, 12},          {-96, 0},       {-480, -480},
    {0, -5760}, {40320, -40320}, {645120, 0}, {5806080, 5806080}, {0, 116121600}, {-1277337600, 1277337600}};

compqd_table *complex_factorial_table(size_t len, const compqd_options *opts)
{
    compqd_table *t;
    OK(compqd_build_complex(complex_factorials, NULL, len, opts, &t));
    return t;
}

compqd_fraction *complex_factorial_fraction(size_t len)
{
    compqd_fraction *f;
    OK(compqd_fraction_build_complex(complex_factorials, NULL, len, NULL, &f));
    return f;
}

void check_complex_factorial_table(const compqd_table *t, size_t len, double im)
{
    CHECK(compqd_columns(t, COMPQD_Q) == len / 2 && compqd_columns(t, COMPQD_E) == (len - 1) / 2);
    for (size_t depth = 1; depth < len; depth++) {
        const int32_t kind = depth % 2 ? COMPQD_Q : COMPQD_E;
        const size_t m = (depth + 1) / 2, rows = len - depth;
        compqd_complex column[FACTORIALS], lo[FACTORIALS], value;
        CHECK(compqd_column_len(t, kind, m) == rows);
        column[rows].re = lo[rows].re = UNTOUCHED;
        OK(compqd_get_column_complex(t, kind, m, column, lo, FACTORIALS));
        CHECK(column[rows].re == UNTOUCHED && lo[rows].re == UNTOUCHED);
        for (size_t n = 0; n < rows; n++) {
            const double re = (double)(kind == COMPQD_Q ? m + n : m);
            compqd_entry_complex entry;
            OK((kind == COMPQD_Q ? compqd_get_q_complex : compqd_get_e_complex)(t, m, n, &value));
            OK(compqd_get_entry_complex(t, kind, m, n, &entry));
            EQUAL_PARTS(value, re, re * im);
            EQUAL_PARTS(column[n], re, re * im);
            EQUAL_PARTS(entry.value, re, re * im);
            EQUAL_PARTS(entry.lo, lo[n].re, lo[n].im);
            CHECK(hypot(lo[n].re, lo[n].im) <= U * re);
        }
    }
}

void from_roots(const compqd_complex *roots, size_t degree, compqd_complex *a, compqd_complex *a_lo)
{
    a[0] = (compqd_complex){1, 0};
    a_lo[0] = (compqd_complex){0, 0};
    for (size_t k = 0; k < degree; k++) {
        const compqd_complex factor[] = {{-roots[k].re, -roots[k].im}, {1, 0}};
        OK(compqd_series_mul_complex(a, a_lo, k + 1, factor, NULL, 2, a, a_lo, k + 2));
    }
}

void binomial_power(double a, double b, size_t power, double *c, double *c_lo)
{
    c[0] = 1;
    c_lo[0] = 0;
    for (size_t k = 0; k < power; k++)
        OK(compqd_series_mul(c, c_lo, k + 1, (double[]){a, b}, NULL, 2, c, c_lo, k + 2));
}

/* numerator / k!, with the factorial written out in decimal after leading zeros. */
static void over_factorial(long long numerator, size_t k, double *hi, double *lo)
{
    char text[128];
    const int end = snprintf(text, sizeof text, "%lld/%0100d", numerator, 1);
    for (size_t factor = 2; factor <= k; factor++) {
        size_t carry = 0;
        for (char *digit = text + end - 1; *digit != '/'; digit--) {
            carry += (size_t)(*digit - '0') * factor;
            *digit = (char)('0' + carry % 10);
            carry /= 10;
        }
        CHECK(carry == 0);
    }
    OK(compqd_parse(text, hi, lo));
}

void exp_series(double *c, double *c_lo, size_t len)
{
    for (size_t k = 0; k < len; k++)
        over_factorial(1, k, &c[k], &c_lo[k]);
}

void paper_series(double *c, double *c_lo, size_t len)
{
    const double denominator[] = {24, -50, 35, -10, 1};
    exp_series(c, c_lo, len);
    OK(compqd_series_div(c, c_lo, len, denominator, NULL, COUNT(denominator), c, c_lo, len));
}

void laguerre(double *a, double *a_lo, size_t len)
{
    long long signed_binomial = 1;
    for (size_t k = 0; k < len; k++) {
        over_factorial(signed_binomial, k, &a[k], &a_lo[k]);
        signed_binomial = -signed_binomial * (long long)(len - 1 - k) / (long long)(k + 1);
    }
}

/* From a[0] = +-1 and (j + 1)(j + 2) a[j+2] = (j^2 - n^2) a[j]. */
void chebyshev(double *a, double *a_lo, size_t n)
{
    memset(a, 0, (n + 1) * sizeof *a);
    memset(a_lo, 0, (n + 1) * sizeof *a_lo);
    a[0] = 1;
    for (size_t j = 0; j < n; j += 2) {
        const double factor = -(double)(n * n - j * j), divisor = (double)((j + 1) * (j + 2));
        OK(compqd_series_mul(&a[j], &a_lo[j], 1, &factor, NULL, 1, &a[j + 2], &a_lo[j + 2], 1));
        OK(compqd_series_div(&a[j + 2], &a_lo[j + 2], 1, &divisor, NULL, 1, &a[j + 2], &a_lo[j + 2], 1));
    }
    CHECK(a[n] == ldexp(1, (int)n - 1) && a_lo[n] == 0);
}

const double lopsided[6] = {1e-90, 3e90, -2e-90, 1e90, 1e-90, -5e90};

void real_parts(const compqd_complex *z, double *re, size_t len)
{
    for (size_t k = 0; k < len; k++)
        re[k] = z[k].re;
}

double distance(compqd_complex z, double re, double im)
{
    return hypot(z.re - re, z.im - im);
}

double uniform(uint64_t *state)
{
    *state = *state * 6364136223846793005u + 1442695040888963407u;
    return (double)(*state >> 11 | 1) * 0x1p-52 - 1;
}
