/* Gauss rules from moments: values, statuses, messages and refusals. */
#include "support/check.h"

#include <stdint.h>

static double node[500], weight[500], error[3];
static size_t count[3];
static int32_t status[3];

#define SHORT(call, message) FAILS(call, COMPQD_INACCURATE, "problem 0: " message)

static void closed_forms(void)
{
    const double normal[] = {1, 0, 1, 0, 3, 0, 15};
    node[3] = weight[3] = UNTOUCHED;
    OK(compqd_gauss(normal, NULL, 7, 1, -INFINITY, INFINITY, NULL, node, weight, count, error, status));
    CHECK(count[0] == 3 && status[0] == COMPQD_OK && error[0] >= U && error[0] < 10 * U);
    EQUAL(node[0], -sqrt(3));
    EQUAL(node[1], 0);
    EQUAL(node[2], sqrt(3));
    NEAR(weight[0], 1.0 / 6, 8 * U);
    NEAR(weight[1], 2.0 / 3, 8 * U);
    CHECK(node[3] == UNTOUCHED && weight[3] == UNTOUCHED);

    /* A point on each bound, with the moments split between their two parts. */
    const double hi[] = {3, 0, 1, 0.5, 1, 1}, lo[] = {1, 1, 0, 0.5, 0, 0};
    OK(compqd_gauss(hi, lo, 6, 1, 0, 1, NULL, node, weight, count, NULL, NULL));
    CHECK(count[0] == 2 && node[0] == 0 && node[1] == 1 && node[2] == 0 && weight[2] == 0);
    NEAR(weight[0], 3, 8 * U);
    NEAR(weight[1], 1, 8 * U);
}

static void degenerate_cells(void)
{
    const double empty[5] = {0}, negative[5] = {-8.1956e-109}, single[] = {3.125e12, 6.25e6, 12.5, 2.5e-5, 5e-11};
    OK(compqd_gauss(empty, NULL, 5, 1, 0, INFINITY, NULL, node, weight, count, error, NULL));
    CHECK(count[0] == 0 && node[0] == 0 && weight[0] == 0 && error[0] == 0);
    SHORT(compqd_gauss(negative, NULL, 5, 1, 0, INFINITY, NULL, node, weight, count, error, NULL),
          "m[0] is impossible: no positive measure has one so small; the rule has 0 nodes");
    CHECK(count[0] == 0);
    OK(compqd_gauss(single, NULL, 5, 1, 0, INFINITY, NULL, node, weight, count, error, NULL));
    CHECK(count[0] == 1 && node[0] == 2e-6 && weight[0] == 3.125e12);

    /* The later moments of a tiny size underflow. */
    OK(compqd_gauss((double[]){1, 1e-200, 0, 0}, NULL, 4, 1, 0, 1, NULL, node, weight, count, error, NULL));
    CHECK(count[0] == 1 && node[0] == 1e-200);

    const double drifted[] = {1.00000001612, 1.00000001635, 1.00000001637, 1.00000001619, 1.000000016};
    const compqd_options opts = {.tolerance = 1e-8};
    SHORT(compqd_gauss(drifted, NULL, 5, 1, 0, INFINITY, NULL, node, weight, count, error, NULL), "m[2] is impossible");
    CHECK(count[0] == 1 && node[0] == drifted[1] / drifted[0]);
    OK(compqd_gauss(drifted, NULL, 5, 1, 0, INFINITY, &opts, node, weight, count, error, NULL));
    CHECK(count[0] == 1 && error[0] > 1e-8 && error[0] < 1e-7);
    OK(compqd_gauss(drifted, NULL, 5, 1, 0, 1, &opts, node, weight, count, error, NULL));
    CHECK(count[0] == 1 && node[0] == 1);
}

static void reasons(void)
{
    /* Points at 1 and 3. */
    const double m[] = {1, 2, 5, 14};
    SHORT(compqd_gauss(m, NULL, 4, 1, 0, 2.9, NULL, node, weight, count, NULL, NULL),
          "m[3] is impossible for a measure within the bounds; the rule has 1 node");
    CHECK(count[0] == 1 && node[0] == 2);
    SHORT(compqd_gauss(m, NULL, 4, 1, 1.5, 2.5, NULL, node, weight, count, NULL, NULL), "m[2] is impossible for a");
    SHORT(compqd_gauss(m, NULL, 4, 1, 0, 1, NULL, node, weight, count, NULL, NULL), "m[1] is impossible for a");
    SHORT(compqd_gauss((double[]){1, 0, 1, 0}, NULL, 4, 1, 0, INFINITY, NULL, node, weight, count, NULL, NULL),
          "m[2] is impossible for a");
    SHORT(compqd_gauss((double[]){1, 2, 4, 7}, NULL, 4, 1, 0, INFINITY, NULL, node, weight, count, NULL, NULL),
          "m[3] is impossible after the earlier moments");

    static double uniform[1000];
    for (size_t k = 0; k < COUNT(uniform); k++)
        uniform[k] = 1.0 / (double)(k + 1);
    const size_t lengths[] = {40, 258, 1000};
    for (size_t i = 0; i < COUNT(lengths); i++) {
        SHORT(compqd_gauss(uniform, NULL, lengths[i], 1, 0, 1, NULL, node, weight, count, error, NULL), "m[");
        CHECK(strstr(compqd_last_error(), "the digits ran out") && count[0] >= 11 && count[0] <= 13);
        CHECK(node[0] > 0 && node[count[0] - 1] < 1 && node[lengths[i] / 2 - 1] == 0);
    }
}

static void batches(void)
{
    double m[] = {1, 2, 5, 14, 1, 2, NAN, 14, 1, 2, 3, 4};
    FAILS(compqd_gauss(m, NULL, 4, 3, 0, 9, NULL, node, weight, count, error, status), COMPQD_NOT_FINITE,
          "problem 1: m[2] is NaN");
    CHECK(status[0] == COMPQD_OK && status[1] == COMPQD_NOT_FINITE && status[2] == COMPQD_INACCURATE);
    CHECK(count[0] == 2 && count[1] == 0 && count[2] == 1);
    CHECK(node[0] == 1 && node[1] == 3 && node[4] == 2 && node[5] == 0);
    CHECK(isnan(node[2]) && isnan(node[3]) && isnan(weight[2]) && isnan(weight[3]) && isnan(error[1]));
    FAILS(compqd_gauss(m, (double[]){0, INFINITY, 0, 0}, 4, 1, 0, 9, NULL, node, weight, count, NULL, NULL),
          COMPQD_NOT_FINITE, "problem 0: m_lo[1] is infinite");
    FAILS(compqd_gauss((double[]){DBL_MAX}, (double[]){DBL_MAX}, 1, 1, 0, 9, NULL, NULL, NULL, count, NULL, NULL),
          COMPQD_NOT_FINITE, "problem 0: m[0] + m_lo[0] overflows");

    /* Outputs may overwrite moments that are still to be read. */
    enum { CELLS = 50 };
    double cells[2 * CELLS];
    size_t counts[CELLS];
    for (size_t i = 0; i < CELLS; i++)
        cells[2 * i] = 2, cells[2 * i + 1] = 2 * (double)i;
    OK(compqd_gauss(cells, NULL, 2, CELLS, 0, INFINITY, NULL, cells + CELLS, cells, counts, NULL, NULL));
    for (size_t i = 0; i < CELLS; i++)
        CHECK(counts[i] == 1 && cells[i] == 2 && cells[CELLS + i] == (double)i);

    OK(compqd_gauss(NULL, NULL, 4, 0, 0, 1, NULL, NULL, NULL, NULL, NULL, NULL));
    OK(compqd_gauss(NULL, NULL, 0, 3, 0, 1, NULL, NULL, NULL, count, error, status));
    CHECK(count[0] == 0 && count[2] == 0 && error[1] == 0 && status[1] == COMPQD_OK);
}

static void refusals(void)
{
    const double m[] = {1, 2, 5, 14};
    const compqd_options negative = {.tolerance = -1};
    node[0] = weight[0] = error[0] = UNTOUCHED;
    count[0] = 77, status[0] = 77;
    INVALID(compqd_gauss(m, NULL, 4, 1, NAN, 1, NULL, node, weight, count, error, status), "lower is NaN");
    INVALID(compqd_gauss(m, NULL, 4, 1, 0, NAN, NULL, node, weight, count, error, status), "upper is NaN");
    INVALID(compqd_gauss(m, NULL, 4, 1, 1, 1, NULL, node, weight, count, error, status), "lower is not below upper");
    INVALID(compqd_gauss(m, NULL, 4, 0, INFINITY, 0, NULL, node, weight, count, error, status), "lower is not below");
    INVALID(compqd_gauss(m, NULL, 4, 1, 0, 9, &negative, node, weight, count, error, status), "opts->tolerance");
    INVALID(compqd_gauss(NULL, NULL, 4, 1, 0, 9, NULL, node, weight, count, error, status), "m is NULL");
    INVALID(compqd_gauss(m, NULL, 4, 1, 0, 9, NULL, NULL, weight, count, error, status), "node is NULL");
    INVALID(compqd_gauss(m, NULL, 4, 1, 0, 9, NULL, node, NULL, count, error, status), "weight is NULL");
    INVALID(compqd_gauss(m, NULL, 4, 1, 0, 9, NULL, node, weight, NULL, error, status), "count is NULL");
    FAILS(compqd_gauss(m, NULL, 1001, 1, 0, 9, NULL, node, weight, count, error, status), COMPQD_TOO_LARGE,
          "len is 1001, above the limit of 1000");
    FAILS(compqd_gauss(m, NULL, 4, SIZE_MAX / 4, 0, 9, NULL, node, weight, count, error, status), COMPQD_TOO_LARGE,
          "batch is");
    CHECK(node[0] == UNTOUCHED && weight[0] == UNTOUCHED && error[0] == UNTOUCHED && count[0] == 77 && status[0] == 77);
}

int main(void)
{
    closed_forms();
    degenerate_cells();
    reasons();
    batches();
    refusals();
    return 0;
}
