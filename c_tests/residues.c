/* Poles with their residues, from real and complex series with and without noise. */
#include "support/samples.h"

enum { LEN = 60, ROOM = 6 };

static compqd_complex poles[ROOM], residues[ROOM];
static double error[ROOM];
static size_t count;

/* A term A p^-k is the series of -A p / (z - p). */
static void noisy_decays(double tolerance)
{
    const compqd_options opts = {.tolerance = tolerance};
    const double p[] = {1.05, -1.25}, amplitude[] = {2, 3};
    double c[LEN];
    uint64_t state = 6;
    for (int k = 0; k < LEN; k++)
        c[k] = (amplitude[0] * pow(p[0], -k) + amplitude[1] * pow(p[1], -k)) * (1 + 1e-7 * uniform(&state));
    OK(compqd_residues(c, NULL, LEN, &opts, poles, residues, error, ROOM, &count));
    CHECK(count == 2);
    for (size_t i = 0; i < count; i++) {
        CHECK(distance(poles[i], p[i], 0) <= 3 * error[i] && error[i] < 1e-6);
        CHECK(distance(residues[i], -amplitude[i] * p[i], 0) < 1e-5);
    }

    compqd_complex alone[ROOM];
    OK(compqd_poles(c, NULL, LEN, &opts, alone, NULL, ROOM, &count));
    CHECK(count == 2 && memcmp(alone, poles, count * sizeof *poles) == 0);
    residues[1].re = UNTOUCHED;
    OK(compqd_residues(c, NULL, LEN, &opts, poles, residues, NULL, 1, &count));
    CHECK(count == 1 && residues[1].re == UNTOUCHED);
    OK(compqd_residues(c, NULL, LEN, &opts, NULL, NULL, NULL, 0, &count));
    CHECK(count == 0);
}

/* (3z - 1) / (z - 2)^2 = 3 / (z - 2) + 5 / (z - 2)^2. */
static void double_pole(void)
{
    double c[LEN], c_lo[LEN];
    OK(compqd_series_div((double[]){-1, 3}, NULL, 2, (double[]){4, -4, 1}, NULL, 3, c, c_lo, LEN));
    OK(compqd_residues(c, c_lo, LEN, NULL, poles, residues, error, ROOM, &count));
    CHECK(count == 2);
    for (size_t j = 0; j < count; j++)
        CHECK(distance(poles[j], 2, 0) <= 4 * U && distance(residues[j], j ? 5 : 3, 0) < 1e-14);
}

/* 1 / ((z - i) (z - 2)) has residues of -(2 + i) / 5 and (2 + i) / 5. */
static void no_conjugates(void)
{
    const compqd_complex one = {1, 0}, den[] = {{0, 2}, {-2, -1}, {1, 0}};
    compqd_complex c[LEN], c_lo[LEN], alone[ROOM];
    OK(compqd_series_div_complex(&one, NULL, 1, den, NULL, 3, c, c_lo, LEN));
    OK(compqd_residues_complex(c, c_lo, LEN, NULL, poles, residues, error, ROOM, &count));
    CHECK(count == 2 && distance(poles[0], 0, 1) <= 4 * U && distance(poles[1], 2, 0) <= 8 * U);
    CHECK(distance(residues[0], -0.4, -0.2) < 1e-14 && distance(residues[1], 0.4, 0.2) < 1e-14);
    OK(compqd_poles_complex(c, c_lo, LEN, NULL, alone, NULL, ROOM, &count));
    CHECK(count == 2 && memcmp(alone, poles, count * sizeof *poles) == 0);
}

static void overflow(void)
{
    double c[12];
    for (int k = 0; k < 12; k++)
        c[k] = ldexp(1, 1000 - 40 * k);
    FAILS(compqd_residues(c, NULL, COUNT(c), NULL, poles, residues, error, ROOM, &count), COMPQD_UNDEFINED,
          "residues[0] overflows");
    CHECK(count == 1 && poles[0].re == 0x1p40);
}

int main(void)
{
    noisy_decays(0);
    noisy_decays(1e-7);
    double_pole();
    no_conjugates();
    overflow();
    return 0;
}
