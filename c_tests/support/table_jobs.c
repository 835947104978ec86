/* Jobs on tables, and the progressive scheme. */
#include "calls.h"

void read_column(digest *d, const compqd_table *t, int32_t kind, size_t m)
{
    const size_t rows = compqd_column_len(t, kind, m);
    double value[MAX_LEN], lo[MAX_LEN];
    CALL(d, compqd_get_column(t, kind, m, value, lo, rows))
    ABSORB(d, value, rows);
    ABSORB(d, lo, rows);
    CALL(d, compqd_get_q(t, m, 0, &value[0]))
    CALL(d, compqd_get_e(t, m, 0, &lo[0]))
    ABSORB(d, value, 1);
    ABSORB(d, lo, 1);
    /* Every entry of a short column, and a spread of a long one. */
    for (size_t n = 0; n < rows; n += 1 + rows / 24) {
        compqd_entry entry;
        CALL(d, compqd_get_entry(t, kind, m, n, &entry))
        ABSORB(d, &entry, 1);
    }
}

static void read_columns_and_poles(digest *d, const compqd_table *t,
                                   void (*read)(digest *, const compqd_table *, int32_t, size_t))
{
    for (int32_t kind = COMPQD_Q; kind <= COMPQD_E; kind++)
        for (size_t m = 1; m <= compqd_columns(t, kind); m++)
            read(d, t, kind, m);
    compqd_complex poles[4] = {{0, 0}};
    for (size_t j = 1; j <= COUNT(poles); j += 3) {
        CALL(d, compqd_pole_group(t, 0, j, 1, poles))
        ABSORB(d, poles, j);
    }
}

void read_table(digest *d, const compqd_table *t)
{
    read_columns_and_poles(d, t, read_column);
}

void table_job(digest *d, const problem *p)
{
    for (int32_t method = 0; method < 3; method++) {
        const compqd_options opts = {.method = method};
        compqd_table *t, *copy;
        CALL(d, compqd_build(p->c, p->c_lo, (p->len + 1) / 2, &opts, &t))
        if (!t)
            continue;
        CALL(d, compqd_clone(t, &copy))
        if (method == COMPQD_COMPENSATED)
            read_table(d, copy);
        CALL(d, compqd_rebuild(copy, p->c, p->c_lo, p->len))
        read_table(d, copy);
        compqd_free(t);
        compqd_free(copy);
    }
}

void scheme_job(digest *d, const problem *p)
{
    for (int32_t method = 0; method < 3; method++) {
        const compqd_options opts = {.method = method, .max_sweeps = p->len < 40 ? 500 : 20};
        double row[2][MAX_LEN] = {{0}};
        size_t sweeps = 0;
        CALL(d, compproqd_scheme(p->c, p->c_lo, p->len, &opts, row[0], row[1], &sweeps))
        ABSORB(d, row, 2);
        ABSORB(d, &sweeps, 1);
    }
}

void read_complex_column(digest *d, const compqd_table *t, int32_t kind, size_t m)
{
    const size_t rows = compqd_column_len(t, kind, m);
    compqd_complex value[MAX_LEN], lo[MAX_LEN];
    CALL(d, compqd_get_column_complex(t, kind, m, value, lo, rows))
    ABSORB(d, value, rows);
    ABSORB(d, lo, rows);
    CALL(d, compqd_get_q_complex(t, m, 0, &value[0]))
    CALL(d, compqd_get_e_complex(t, m, 0, &lo[0]))
    ABSORB(d, value, 1);
    ABSORB(d, lo, 1);
    for (size_t n = 0; n < rows; n += 1 + rows / 8) {
        compqd_entry_complex entry;
        CALL(d, compqd_get_entry_complex(t, kind, m, n, &entry))
        ABSORB(d, &entry, 1);
    }
}

void read_complex_table(digest *d, const compqd_table *t)
{
    read_columns_and_poles(d, t, read_complex_column);
}

/* Rebuilds change the kind both ways: the shortest problems start from a real table, and all end with one. */
void complex_table_job(digest *d, const complex_problem *p)
{
    static const double real[] = {1, 2, 5};
    for (int32_t method = 0; method < 3; method++) {
        const compqd_options opts = {.method = method};
        compqd_table *t, *copy;
        CALL(d, compqd_build_complex(p->c, p->c_lo, (p->len + 1) / 2, &opts, &t))
        if (!t)
            CALL(d, compqd_build(real, NULL, COUNT(real), &opts, &t))
        CALL(d, compqd_clone(t, &copy))
        CALL(d, compqd_rebuild_complex(copy, p->c, p->c_lo, p->len))
        read_complex_table(d, copy);
        if (method == COMPQD_COMPENSATED) {
            CALL(d, compqd_rebuild(t, real, NULL, COUNT(real)))
            read_complex_column(d, t, COMPQD_Q, 1);
        }
        compqd_free(t);
        compqd_free(copy);
    }
}
