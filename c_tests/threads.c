/* Many threads read one handle, from before its caches are filled, and get what one thread gets. */
#include "support/jobs.h"
#include "support/samples.h"
#include "support/team.h"

enum { LEN = 120, ROUNDS = 6 };

static compqd_table *table;
static compqd_fraction *fraction;
static uint64_t results[THREADS];

/* The members begin with different calls, so that the caches are filled in different orders. */
static uint64_t read_all(size_t member, const compqd_table *t, const compqd_fraction *f)
{
    digest d = {0, NULL};
    if (member % 4 == 0) {
        compqd_entry entry;
        OK(compqd_get_entry(t, COMPQD_Q, LEN / 2 - member, 0, &entry));
        memcpy(&d.hash, &entry.error, sizeof d.hash);
    } else if (member % 4 == 1) {
        compqd_table *t_copy;
        compqd_fraction *f_copy;
        OK(compqd_clone(t, &t_copy));
        OK(compqd_fraction_clone(f, &f_copy));
        read_column(&d, t_copy, COMPQD_E, 3);
        read_fraction(&d, f_copy);
        compqd_free(t_copy);
        compqd_fraction_free(f_copy);
    } else if (member % 4 == 2) {
        read_fraction(&d, f);
    }
    read_table(&d, t);
    read_fraction(&d, f);
    return d.hash;
}

static void read_together(size_t member)
{
    meet();
    results[member] = read_all(member, table, fraction);
}

static void build(const double *c, int32_t method)
{
    OK(compqd_build(c, NULL, LEN, &(compqd_options){.method = method}, &table));
    OK(compqd_fraction_build(c, NULL, LEN, NULL, &fraction));
}

static void release(void)
{
    compqd_free(table);
    compqd_fraction_free(fraction);
}

int main(void)
{
    uint64_t state = 7;
    for (int32_t method = 0; method < 3; method++) {
        double c[LEN];
        for (size_t k = 0; k < LEN; k++)
            c[k] = uniform(&state);
        uint64_t alone[THREADS];
        build(c, method);
        for (size_t member = 0; member < THREADS; member++)
            alone[member] = read_all(member, table, fraction);
        release();

        for (int round = 0; round < ROUNDS; round++) {
            build(c, method);
            run_team(read_together);
            CHECK(memcmp(results, alone, sizeof alone) == 0);
            release();
        }
    }
    return 0;
}
