/* Batches of polynomials with known roots, in sizes on both sides of each vector width. */
#include "support/samples.h"

enum { MOST = 17, ROOM = 12 };

/* An odd number of sorts puts each in many lanes. */
enum { EASY, MULTIPLE, LOWER_DEGREE, NOT_A_NUMBER, SCALED, ZERO, WITH_ZERO_ROOT, SORTS };

typedef struct {
    compqd_complex roots[MOST * ROOM + 1];
    double radius[MOST * ROOM + 1];
    size_t count[MOST + 1];
    int32_t status[MOST + 1];
} results;

static int is_complex;
static size_t degree;
static compqd_complex a[MOST * ROOM], a_lo[MOST * ROOM], truth[MOST][ROOM];

static size_t roots_of(size_t i)
{
    return i % SORTS == NOT_A_NUMBER || i % SORTS == ZERO ? 0 : degree - (i % SORTS == LOWER_DEGREE);
}

/* The roots ascend, and pairs hold the coefficients exactly. */
static void make_problem(size_t i)
{
    const size_t sort = i % SORTS, at = i * (degree + 1);
    for (size_t k = 0; k < degree; k++) {
        const double start = sort == WITH_ZERO_ROOT ? 0 : 0.5 - (double)i;
        const double x = sort == MULTIPLE ? 3 : sort == SCALED ? ldexp((double)k + 1, -80) : start + (double)k;
        truth[i][k] = (compqd_complex){x, is_complex ? x : 0};
    }
    for (size_t k = 0; k <= degree; k++)
        a[at + k] = a_lo[at + k] = (compqd_complex){0, 0};
    if (sort != ZERO)
        from_roots(truth[i], roots_of(i), a + at, a_lo + at);
    if (sort == NOT_A_NUMBER)
        a[at + 1].re = NAN;
}

static compqd_status solve(size_t first, size_t batch, results *r)
{
    const size_t len = degree + 1, at = first * len;
    if (is_complex)
        return compproqd_roots_batch_complex(a + at, a_lo + at, len, batch, NULL, r->roots, r->radius, r->count,
                                             r->status);
    double hi[MOST * ROOM], lo[MOST * ROOM];
    real_parts(a + at, hi, batch * len);
    real_parts(a_lo + at, lo, batch * len);
    return compproqd_roots_batch(hi, lo, len, batch, NULL, r->roots, r->radius, r->count, r->status);
}

static void check_alone(size_t i, results *r)
{
    const compqd_status want = i % SORTS == NOT_A_NUMBER ? COMPQD_NOT_FINITE
                               : i % SORTS == ZERO       ? COMPQD_INVALID_ARGUMENT
                                                         : COMPQD_OK;
    CHECK(solve(i, 1, r) == want && r->status[0] == want && r->count[0] == roots_of(i));
    for (size_t k = 0; k < degree; k++) {
        const compqd_complex z = r->roots[k], root = truth[i][k];
        if (k < roots_of(i))
            CHECK(distance(z, root.re, root.im) <= r->radius[k] && r->radius[k] <= 16 * U * distance(root, 0, 0));
        else
            CHECK(isnan(z.re) && isnan(z.im) && isnan(r->radius[k]));
        CHECK(is_complex || k >= roots_of(i) || z.im == 0);
    }
}

static void mixed_batches(void)
{
    static results alone[MOST], all;
    for (size_t i = 0; i < MOST; i++) {
        make_problem(i);
        check_alone(i, &alone[i]);
    }
    const size_t sizes[] = {2, 3, 4, 5, 7, 8, 9, MOST};
    for (const size_t *n = sizes; n < sizes + COUNT(sizes); n++) {
        all.roots[*n * degree].re = all.radius[*n * degree] = UNTOUCHED;
        all.count[*n] = 77, all.status[*n] = 77;
        CHECK(solve(0, *n, &all) == (*n > NOT_A_NUMBER ? COMPQD_NOT_FINITE : COMPQD_OK));
        CHECK(*n <= NOT_A_NUMBER || strstr(compqd_last_error(), ": problem 3: a[1] is NaN"));
        for (size_t i = 0; i < *n; i++) {
            CHECK(all.status[i] == alone[i].status[0] && all.count[i] == alone[i].count[0]);
            CHECK(memcmp(all.roots + i * degree, alone[i].roots, degree * sizeof *all.roots) == 0);
            CHECK(memcmp(all.radius + i * degree, alone[i].radius, degree * sizeof *all.radius) == 0);
        }
        CHECK(all.roots[*n * degree].re == UNTOUCHED && all.radius[*n * degree] == UNTOUCHED);
        CHECK(all.count[*n] == 77 && all.status[*n] == 77);
    }
}

static void edges(void)
{
    const double two[] = {-2, 0, 1, 0, 0, 0};
    compqd_complex z[4];
    size_t count[2];
    int32_t status[2];
    FAILS(compproqd_roots_batch(two, NULL, 3, 2, NULL, z, NULL, count, NULL), COMPQD_INVALID_ARGUMENT,
          "problem 1: a is the zero polynomial");
    EQUAL(z[1].re, sqrt(2));

    /* The first failure hides a worse one, and leaves its roots. */
    FAILS(compproqd_roots_batch(two, NULL, 3, 2, &(compqd_options){.tolerance = 1e-40}, z, NULL, count, status),
          COMPQD_INACCURATE, "problem 0: radius[0] is");
    CHECK(status[0] == COMPQD_INACCURATE && status[1] == COMPQD_INVALID_ARGUMENT && count[0] == 2);
    EQUAL(z[0].re, -sqrt(2));

    OK(compproqd_roots_batch((double[]){5, 7}, NULL, 1, 2, NULL, NULL, NULL, count, status));
    CHECK(count[0] == 0 && count[1] == 0 && status[1] == COMPQD_OK);
    OK(compproqd_roots_batch(NULL, NULL, 3, 0, NULL, NULL, NULL, NULL, NULL));
    OK(compproqd_roots_batch_complex(NULL, NULL, 3, 0, NULL, NULL, NULL, NULL, NULL));
}

int main(void)
{
    const size_t degrees[] = {2, 3, 4, 5, 10};
    for (is_complex = 0; is_complex < 2; is_complex++)
        for (size_t i = 0; i < COUNT(degrees); i++) {
            degree = degrees[i];
            mixed_batches();
        }
    edges();
    return 0;
}
