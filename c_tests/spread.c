/* How far the coefficients' own error moves the roots. */
#include "support/check.h"

static compqd_complex z[3];
static double radius[3], spread[4];
static size_t count;

/* The spreads cover the distance to the root that was meant within 3 times, and are not 1,000 times too large. */
static void check_spreads(compqd_complex meant)
{
    CHECK(count == 3);
    for (size_t i = 0; i < count; i++) {
        const double distance = hypot(z[i].re - meant.re, z[i].im - meant.im);
        CHECK(radius[i] < 1e-15 && distance > 1e-7);
        CHECK(3 * spread[i] >= distance && spread[i] < 1000 * distance);
    }
}

static void rounded_cubes(void)
{
    const double a[] = {-1.331, 3.63, -3.3, 1};
    spread[3] = UNTOUCHED;
    OK(compproqd_roots(a, NULL, 4, NULL, z, radius, &count));
    OK(compproqd_spread(a, NULL, 4, 0, z, count, spread));
    check_spreads((compqd_complex){1.1, 0});

    const compqd_complex c[] = {{0, 1.331}, {-3.63, 0}, {0, -3.3}, {1, 0}};
    OK(compproqd_roots_complex(c, NULL, 4, NULL, z, radius, &count));
    OK(compproqd_spread_complex(c, NULL, 4, 0, z, count, spread));
    check_spreads((compqd_complex){0, 1.1});
    EQUAL(spread[3], UNTOUCHED);
}

/* x (x - 2). Relative changes of d leave the root 0 alone, and move the other by up to 4d. */
static const double a[] = {0, -2, 1};
static const compqd_complex roots[] = {{2, 0}, {0, 0}};

static void stated_accuracy(void)
{
    OK(compproqd_spread(a, NULL, 3, 1e-6, roots, 2, spread));
    CHECK(spread[0] > 4e-6 / 3 && spread[0] < 3 * 4e-6 && spread[1] == 0);
    OK(compproqd_spread((double[]){5}, NULL, 1, 0, NULL, 0, NULL));
}

static void refusals(void)
{
    const compqd_complex c[] = {{0, 0}, {0, -2}, {0, 1}};
    const double accuracies[] = {-1e-9, 1, INFINITY, NAN};
    spread[0] = UNTOUCHED;
    for (size_t i = 0; i < COUNT(accuracies); i++) {
        INVALID(compproqd_spread(a, NULL, 3, accuracies[i], roots, 2, spread), "accuracy is");
        INVALID(compproqd_spread_complex(c, NULL, 3, accuracies[i], roots, 2, spread), "accuracy is");
    }
    INVALID(compproqd_spread(a, NULL, 3, 0, roots, 1, spread), "count is 1, but the polynomial has 2 roots");
    INVALID(compproqd_spread_complex(c, NULL, 3, 0, roots, 1, spread), "count is 1, but the polynomial has 2 roots");
    INVALID(compproqd_spread(a, NULL, 1, 0, NULL, 0, NULL), "a is the zero polynomial");
    INVALID(compproqd_spread(a, NULL, 3, 0, (compqd_complex[]){{2, 0}, {1, 0}}, 2, spread), "roots does not have");
    EQUAL(spread[0], UNTOUCHED);
}

int main(void)
{
    rounded_cubes();
    stated_accuracy();
    refusals();
    return 0;
}
