/* Building, rebuilding, cloning and reading tables. */
#include "support/samples.h"

static void life_cycle(int32_t method)
{
    compqd_table *t = factorial_table(2, &(compqd_options){.method = method}), *copy;
    for (size_t len = 2; len <= FACTORIALS; len++) {
        OK(compqd_rebuild(t, factorials, NULL, len));
        check_factorial_table(t, len);
    }
    OK(compqd_clone(t, &copy));
    OK(compqd_rebuild(t, factorials, NULL, 5));
    check_factorial_table(t, 5);
    compqd_free(t);
    check_factorial_table(copy, FACTORIALS);
    compqd_free(copy);
}

static void options_outlive_the_call(void)
{
    compqd_options opts = {.max_columns = 2};
    compqd_table *t = factorial_table(3, &opts), *copy;
    opts.max_columns = 1;
    OK(compqd_clone(t, &copy));
    OK(compqd_rebuild(copy, factorials, NULL, FACTORIALS));
    CHECK(compqd_columns(copy, COMPQD_Q) == 2 && compqd_columns(copy, COMPQD_E) == 2);
    compqd_free(t);
    compqd_free(copy);

    t = factorial_table(FACTORIALS, &(compqd_options){.max_columns = SIZE_MAX});
    check_factorial_table(t, FACTORIALS);
    compqd_free(t);
}

/* The coefficients 3 and 1, as pairs that are not normalised, in arrays that the caller then reuses. */
static void pairs_and_estimates(int32_t method)
{
    double c[] = {1, -4}, c_lo[] = {2, 5};
    compqd_table *t;
    compqd_entry entry;
    OK(compqd_build(c, c_lo, 2, &(compqd_options){.method = method}, &t));
    c[0] = c_lo[1] = NAN;
    OK(compqd_get_entry(t, COMPQD_Q, 1, 0, &entry));
    EQUAL(entry.value, 1.0 / 3);
    NEAR(entry.lo, method == COMPQD_PLAIN ? 0 : 0x1p-54 / 3, 4 * U);
    /* The true relative error of the double nearest 1/3 is u/2. */
    CHECK(entry.bound >= U / 2 && entry.bound < 100 * U && entry.error >= U / 20 && entry.error < 100 * U);
    CHECK(entry.cond >= 1 && isfinite(entry.cond) && entry.sensitivity > 0 && isfinite(entry.sensitivity));

    OK(compqd_rebuild(t, (double[]){4, 1}, NULL, 2));
    OK(compqd_get_entry(t, COMPQD_Q, 1, 0, &entry));
    CHECK(entry.value == 0.25 && entry.lo == 0);
    compqd_free(t);
}

static void failed_rebuild_changes_nothing(int32_t method)
{
    compqd_table *t = factorial_table(7, &(compqd_options){.method = method});
    const double good[] = {5, 4, 3, 2, 1, 2, 3, 4, 5}, bad[] = {5, 4, 3, 2, 1, 2, 3, 4, NAN};
    FAILS(compqd_rebuild(t, bad, NULL, 9), COMPQD_NOT_FINITE, "c[8] is NaN");
    check_factorial_table(t, 7);
    FAILS(compqd_rebuild(t, good, bad, 9), COMPQD_NOT_FINITE, "c_lo[8] is NaN");
    INVALID(compqd_rebuild(t, NULL, NULL, 9), "c is NULL");
    INVALID(compqd_rebuild(t, good, NULL, 1), "len is 1");
    FAILS(compqd_rebuild(t, good, NULL, SIZE_MAX), COMPQD_TOO_LARGE, "len is");
    check_factorial_table(t, 7);
    compqd_free(t);
}

int main(void)
{
    for (int32_t method = 0; method < 3; method++) {
        life_cycle(method);
        pairs_and_estimates(method);
        failed_rebuild_changes_nothing(method);
    }
    options_outlive_the_call();
    return 0;
}
