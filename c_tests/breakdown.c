/* What a table's readers give for entries that do not exist. */
#include "support/check.h"

static void zero_coefficient(const compqd_options *opts)
{
    const double c[] = {1, 2, 0, 4, 12};
    double value, column[4], lo[4];
    compqd_entry entry;
    compqd_complex pole = {UNTOUCHED, UNTOUCHED};
    compqd_table *t;
    OK(compqd_build(c, NULL, COUNT(c), opts, &t));

    FAILS(compqd_get_q(t, 1, 2, &value), COMPQD_UNDEFINED, "q_1^(2) is undefined because c[2] is zero");
    CHECK(isnan(value));
    OK(compqd_get_e(t, 1, 0, &value));
    EQUAL(value, -2);
    FAILS(compqd_get_e(t, 1, 1, &value), COMPQD_UNDEFINED, "e_1^(1) is undefined because c[2] is zero");
    CHECK(isnan(value));

    FAILS(compqd_get_column(t, COMPQD_Q, 1, column, lo, 4), COMPQD_UNDEFINED, "q_1^(2) is undefined");
    CHECK(column[0] == 2 && column[1] == 0 && isnan(column[2]) && column[3] == 3);
    CHECK(lo[0] == 0 && lo[1] == 0 && isnan(lo[2]) && lo[3] == 0);

    FAILS(compqd_get_entry(t, COMPQD_Q, 2, 0, &entry), COMPQD_UNDEFINED, "q_2^(0) is undefined because c[2]");
    CHECK(isnan(entry.value) && isnan(entry.lo));
    CHECK(isinf(entry.cond) && isinf(entry.bound) && isinf(entry.error) && isinf(entry.sensitivity));

    FAILS(compqd_pole_group(t, 0, 1, 2, &pole), COMPQD_UNDEFINED, "q_1^(2) is undefined");
    FAILS(compqd_pole_group(t, 0, 1, 1, &pole), COMPQD_UNDEFINED, "a q entry of the group is zero");
    EQUAL(pole.re, UNTOUCHED);
    compqd_free(t);
}

static void zero_entry_and_overflow(const compqd_options *opts)
{
    double value;
    compqd_table *t;
    OK(compqd_build((double[]){1, 2, 4, 8}, NULL, 4, opts, &t));
    FAILS(compqd_get_q(t, 2, 0, &value), COMPQD_UNDEFINED, "q_2^(0) is undefined because e_1^(0) is zero");
    OK(compqd_rebuild(t, (double[]){1e-300, 1e300, 1}, NULL, 3));
    FAILS(compqd_get_e(t, 1, 0, &value), COMPQD_UNDEFINED, "e_1^(0) is undefined because q_1^(0) overflows");
    CHECK(isnan(value));
    compqd_free(t);
}

int main(void)
{
    for (int32_t method = 0; method < 3; method++) {
        zero_coefficient(&(compqd_options){.method = method});
        zero_entry_and_overflow(&(compqd_options){.method = method});
    }
    return 0;
}
