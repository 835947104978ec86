/* De Hoog, Knight and Stokes's inversion in ordinary doubles, as a C programmer would write it from their paper: one
 * table for all the times, Wallis's recurrence and the square-root remainder at each, and no error estimate. */

#include <complex.h>
#include <math.h>
#include <stddef.h>

/* F holds 2M + 1 samples at gamma + i k pi / T. */
void de_hoog(const double complex *F, size_t M, double gamma, double T, const double *t, size_t times, double *f)
{
    const size_t n = 2 * M;
    double complex q[n], e[n + 1], d[n + 1];

    d[0] = F[0] / 2;
    for (size_t k = 0; k < n; k++) {
        q[k] = F[k + 1] / (k ? F[k] : d[0]);
        e[k] = 0;
    }
    for (size_t m = 1; m <= M; m++) {
        const size_t rows = n - 2 * m + 1;
        for (size_t k = 0; k < rows; k++)
            e[k] = q[k + 1] - q[k] + e[k + 1];
        d[2 * m - 1] = -q[0];
        d[2 * m] = -e[0];
        for (size_t k = 0; k + 1 < rows; k++)
            q[k] = q[k + 1] * e[k + 1] / e[k];
    }

    for (size_t i = 0; i < times; i++) {
        const double complex z = cexp(I * (3.141592653589793 * t[i] / T));
        double complex A_before = 0, A = d[0], B_before = 1, B = 1;
        for (size_t k = 1; k < n; k++) {
            const double complex dz = d[k] * z, A_next = A + dz * A_before, B_next = B + dz * B_before;
            A_before = A;
            A = A_next;
            B_before = B;
            B = B_next;
        }
        const double complex h = (1 + (d[n - 1] - d[n]) * z) / 2, R = -h * (1 - csqrt(1 + d[n] * z / (h * h)));
        f[i] = exp(gamma * t[i]) / T * creal((A + R * A_before) / (B + R * B_before));
    }
}
