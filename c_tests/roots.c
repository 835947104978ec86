/* The root finder's outputs and statuses. */
#include "support/samples.h"

static compqd_complex z[8];
static double radius[8];
static size_t count;

/* z (z + 2) (z^2 - 2z + 5), with a zero leading coefficient. */
static const double a[] = {0, 10, 1, 0, 1, 0};
static const compqd_complex truth[] = {{-2, 0}, {0, 0}, {1, -2}, {1, 2}, {0, -3}, {0, 3}};

static int disc_holds(size_t i, compqd_complex root)
{
    return distance(z[i], root.re, root.im) <= radius[i];
}

static void check_every_root_is_in_a_disc(size_t degree)
{
    CHECK(count == degree);
    for (size_t k = 0; k < degree; k++) {
        int held = 0;
        for (size_t i = 0; i < count; i++)
            held |= disc_holds(i, truth[k]);
        CHECK(held);
    }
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
    check_every_root_is_in_a_disc(4);

    /* A cubic needs no sweeps, so this is `a` times z^2 + 9. */
    const double sextic[] = {0, 90, 9, 10, 10, 0, 1};
    FAILS(compproqd_roots(sextic, NULL, COUNT(sextic), &(compqd_options){.max_sweeps = 1}, z, radius, &count),
          COMPQD_NO_CONVERGENCE, "no convergence after 1 sweep");
    check_every_root_is_in_a_disc(6);

    /* The roots are within 2^-1200 of -1 and of -2^1200, relatively. */
    FAILS(compproqd_roots((double[]){0x1p600, 0x1p600, 0x1p-600}, NULL, 3, NULL, z, radius, &count),
          COMPQD_UNDEFINED, "roots[0] is beyond the range of doubles");
    CHECK(count == 2 && z[0].re == -INFINITY && z[1].re == -1);

    INVALID(compproqd_roots((double[]){1, 2}, (double[]){-1, -2}, 2, NULL, z, radius, &count),
            "a is the zero polynomial");
    CHECK(count == 0);
}

/* The schoolbook formula loses the small root of the first, and the others have roots that are not real. */
static void low_degrees(void)
{
    OK(compproqd_roots((double[]){1, -0x1p26 - 0x1p-26, 1}, NULL, 3, NULL, z, radius, &count));
    CHECK(count == 2 && z[0].re == 0x1p-26 && z[1].re == 0x1p26);
    OK(compproqd_roots((double[]){5, -2, 1}, NULL, 3, NULL, z, radius, &count));
    CHECK(count == 2 && disc_holds(0, truth[2]) && disc_holds(1, truth[3]) && radius[0] <= 16 * U);
    OK(compproqd_roots(a + 1, NULL, 4, NULL, z, radius, &count));
    CHECK(count == 3 && disc_holds(0, truth[0]) && disc_holds(1, truth[2]) && disc_holds(2, truth[3]));
}

static void wild_scales(void)
{
    /* To 180 digits, these are the roots of 1e-90 + 3e90 z and of 3 + z^2 - 5z^4. */
    OK(compproqd_roots(lopsided, NULL, COUNT(lopsided), NULL, z, radius, &count));
    CHECK(count == 5);
    NEAR(z[4].re, sqrt((1 + sqrt(61)) / 10), 8 * U);
    int tiny = 0;
    for (size_t i = 0; i < count; i++)
        tiny += distance(z[i], -1e-180 / 3, 0) <= 4 * U * 1e-180;
    CHECK(tiny == 1);
}

int main(void)
{
    successes();
    shortfalls();
    low_degrees();
    wild_scales();
    return 0;
}
