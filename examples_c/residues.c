/* Recovers the decay rates, frequencies and amplitudes of a signal that was recorded with six decimals. */
#include <compqd.h>
#include <math.h>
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
    enum { LEN = 200, MOST = 8 };
    double signal[LEN];
    for (int k = 0; k < LEN; k++)
        signal[k] = round(1e6 * (2 * exp(-0.01 * k) * cos(0.3 * k) + 0.5 * exp(-0.03 * k))) / 1e6;

    /* With no tolerance given, the call finds the noise level itself. */
    compqd_complex poles[MOST], residues[MOST];
    double error[MOST];
    size_t count;
    check(compqd_residues(signal, NULL, LEN, NULL, poles, residues, error, MOST, &count));

    /* A term A p^-k has the pole p and the residue -A p. A cosine is two terms, each of half its amplitude. */
    printf("%zu terms\n", count);
    for (size_t i = 0; i < count; i++) {
        const double modulus = hypot(poles[i].re, poles[i].im);
        printf("rate %.5f  frequency %8.5f  amplitude %.4f  pole good to about %.0e\n", log(modulus),
               atan2(poles[i].im, poles[i].re), hypot(residues[i].re, residues[i].im) / modulus, error[i]);
    }
    return 0;
}
