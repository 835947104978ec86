/* Columns, rows, kinds and terms that do not exist, and buffers that are too short. Outputs stay untouched. */
#include "support/samples.h"

#define OUT_OF_RANGE(call, message) FAILS(call, COMPQD_OUT_OF_RANGE, message)

static double x[8] = {UNTOUCHED}, y[8] = {UNTOUCHED};
static compqd_entry entry = {.value = UNTOUCHED};
static compqd_complex z[4] = {{UNTOUCHED, 0}};

static void columns(const compqd_table *t)
{
    /* Twice the last of these wraps round to 2. */
    const size_t missing[] = {0, 4, SIZE_MAX, SIZE_MAX / 2 + 2};
    for (size_t i = 0; i < COUNT(missing); i++) {
        const size_t m = missing[i];
        char message[64];
        snprintf(message, sizeof message, "m is %zu, but", m);
        OUT_OF_RANGE(compqd_get_q(t, m, 0, x), message);
        OUT_OF_RANGE(compqd_get_e(t, m, 0, x), message);
        for (int32_t kind = COMPQD_Q; kind <= COMPQD_E; kind++) {
            OUT_OF_RANGE(compqd_get_column(t, kind, m, x, y, 8), message);
            OUT_OF_RANGE(compqd_get_entry(t, kind, m, 0, &entry), message);
            CHECK(compqd_column_len(t, kind, m) == 0);
        }
    }
    OUT_OF_RANGE(compqd_get_e(t, 3, 0, x), "m is 3, but the table has 2 e columns");
    FAILS(compqd_get_column(t, COMPQD_Q, 1, x, y, 4), COMPQD_BUFFER_TOO_SMALL, "capacity is 4, but 5");
    FAILS(compqd_get_column(t, COMPQD_E, 1, NULL, NULL, 0), COMPQD_BUFFER_TOO_SMALL, "capacity is 0, but 4");
}

static void rows(const compqd_table *t)
{
    OUT_OF_RANGE(compqd_get_q(t, 2, 3, x), "n is 3, but column q_2 has 3 rows");
    OUT_OF_RANGE(compqd_get_e(t, 2, 2, x), "n is 2, but column e_2 has 2 rows");
    OUT_OF_RANGE(compqd_get_entry(t, COMPQD_Q, 3, 1, &entry), "n is 1, but column q_3");
    OUT_OF_RANGE(compqd_get_q(t, 1, SIZE_MAX, x), "n is");
    OUT_OF_RANGE(compqd_get_entry(t, COMPQD_E, 1, SIZE_MAX, &entry), "n is");
}

static void kinds(const compqd_table *t)
{
    const int32_t unknown[] = {-1, 2, 256, INT32_MIN, INT32_MAX};
    for (size_t i = 0; i < COUNT(unknown); i++) {
        CHECK(compqd_columns(t, unknown[i]) == 0 && compqd_column_len(t, unknown[i], 1) == 0);
        INVALID(compqd_get_column(t, unknown[i], 1, x, y, 8), "kind is");
        INVALID(compqd_get_entry(t, unknown[i], 1, 0, &entry), "kind is");
    }
}

static void groups(const compqd_table *t)
{
    INVALID(compqd_pole_group(t, 1, 0, 0, z), "j is 0");
    OUT_OF_RANGE(compqd_pole_group(t, 1, 3, 0, z), "m is 1 and j is 3");
    OUT_OF_RANGE(compqd_pole_group(t, SIZE_MAX, 2, 0, z), "m is");
    OUT_OF_RANGE(compqd_pole_group(t, 2, SIZE_MAX, 0, z), "m is 2 and j is");
    OUT_OF_RANGE(compqd_pole_group(t, 0, 2, 3, z), "n is 3, but column q_2");
    OUT_OF_RANGE(compqd_pole_group(t, 0, 2, SIZE_MAX, z), "n is");
}

static void terms(const compqd_fraction *f)
{
    OUT_OF_RANGE(compqd_fraction_eval(f, 7, y, 1, x), "terms is 7, but the fraction has 6");
    OUT_OF_RANGE(compqd_fraction_eval_complex(f, SIZE_MAX, &z[1], 1, z), "terms is");
    FAILS(compqd_fraction_terms(f, x, NULL, NULL, y, NULL, 5), COMPQD_BUFFER_TOO_SMALL, "capacity is 5, but 6");
}

int main(void)
{
    compqd_table *t = factorial_table(6, NULL);
    compqd_fraction *f = factorial_fraction(6);
    columns(t);
    rows(t);
    kinds(t);
    groups(t);
    terms(f);
    CHECK(x[0] == UNTOUCHED && y[0] == UNTOUCHED && entry.value == UNTOUCHED && z[0].re == UNTOUCHED);
    compqd_free(t);
    compqd_fraction_free(f);
    return 0;
}
