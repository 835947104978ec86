/* The root finder's outputs and statuses. */
#include "support/check.h"

static compqd_complex z[8];
static double radius[8];
static size_t count;

/* z (z + 2) (z^2 - 2z + 5), with a zero leading coefficient. */
static const double a[] = {0, 10, 1, 0, 1, 0};
static const compqd_complex truth[] = {{-2, 0}, {0, 0}, {1, -2}, {1, 2}};

static int disc_holds(size_t i, compqd_complex root)
{
    return hypot(z[i].re - root.re, z[i].im - root.im) <= radius[i];
}

static void check_every_root_is_in_a_disc(void)
{
    CHECK(count == 4);
    for (size_t k = 0; k < 4; k++)
        CHECK(disc_holds(0, truth[k]) || disc_holds(1, truth[k]) || disc_holds(2, truth[k]) ||
              disc_holds(3, truth[k]));
}

static void successes(void)
{
    z[4].re = radius[4] = UNTOUCHED;
    OK(compproqd_roots(a, NULL, COUNT(a), NULL, z, radius, &count));
    CHECK(count == 4 && z[4].re == UNTOUCHED && radius[4] == UNTOUCHED);
    for (size_t i = 0; i < count; i++)
        CHECK(disc_holds(i, truth[i]) && radius[i] <= 16 * U * hypot(truth[i].re, truth[i].im));
    CHECK(z[0].im == 0 && z[1].im == 0 && z[2].re == z[3].re && z[2].im == -z[3].im);

    OK(compproqd_roots((double[]){-27, 27, -9, 1}, NULL, 4, NULL, z, NULL, &count));
    CHECK(count == 3);
    for (size_t i = 0; i < count; i++)
        EQUAL_PARTS(z[i], 3, 0);

    OK(compproqd_roots((double[]){5}, NULL, 1, NULL, NULL, NULL, &count));
    CHECK(count == 0);
}

static void shortfalls(void)
{
    FAILS(compproqd_roots(a, NULL, COUNT(a), &(compqd_options){.tolerance = 1e-40}, z, radius, &count),
          COMPQD_INACCURATE, "radius[0] is");
    check_every_root_is_in_a_disc();
    FAILS(compproqd_roots(a, NULL, COUNT(a), &(compqd_options){.max_sweeps = 1}, z, radius, &count),
          COMPQD_NO_CONVERGENCE, "no convergence after 1 sweep");
    check_every_root_is_in_a_disc();

    /* The roots are within 2^-1200 of -1 and of -2^1200, relatively. */
    FAILS(compproqd_roots((double[]){0x1p600, 0x1p600, 0x1p-600}, NULL, 3, NULL, z, radius, &count),
          COMPQD_UNDEFINED, "roots[0] is beyond the range of doubles");
    CHECK(count == 2 && z[0].re == -INFINITY && z[1].re == -1);

    INVALID(compproqd_roots((double[]){1, 2}, (double[]){-1, -2}, 2, NULL, z, radius, &count),
            "a is the zero polynomial");
    CHECK(count == 0);
}

int main(void)
{
    successes();
    shortfalls();
    return 0;
}
