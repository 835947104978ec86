/* Series arithmetic and a continued fraction in ordinary doubles, as a C programmer would write them. */

#include <stddef.h>

void plain_mul(const double *a, const double *b, size_t len, double *out)
{
    for (size_t n = 0; n < len; n++) {
        double sum = 0;
        for (size_t k = 0; k <= n; k++)
            sum += a[k] * b[n - k];
        out[n] = sum;
    }
}

void plain_div(const double *a, const double *b, size_t len, double *out)
{
    for (size_t n = 0; n < len; n++) {
        double rest = a[n];
        for (size_t k = 0; k < n; k++)
            rest -= out[k] * b[n - k];
        out[n] = rest / b[0];
    }
}

/* a[0] + a[1] x / (1 + a[2] x / (1 + ...)), from the last term backward. */
double plain_fraction(const double *a, size_t len, double x)
{
    double tail = 0;
    for (size_t k = len - 1; k > 0; k--)
        tail = a[k] * x / (1 + tail);
    return a[0] + tail;
}
