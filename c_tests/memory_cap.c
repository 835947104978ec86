/* Under a cap on the address space, a call that needs too much says so, and the process carries on. */
#include "support/samples.h"

#include <sys/resource.h>

/* The whole table takes 2 GiB, and its first four columns under 1 MiB. */
enum { LEN = 23170, CAP = 256 << 20 };
static double c[LEN];

static void cap_memory(void)
{
    struct rlimit limit;
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    limit.rlim_cur = CAP;
    const int refused = setrlimit(RLIMIT_AS, &limit);
    void *volatile too_much = malloc(CAP);
    if (refused || too_much)
        skip("this system does not enforce RLIMIT_AS");
}

int main(void)
{
    uint64_t state = 3;
    for (size_t k = 0; k < LEN; k++)
        c[k] = uniform(&state);
    cap_memory();

    compqd_table *small = factorial_table(FACTORIALS, NULL), *t = small;
    FAILS(compqd_build(c, NULL, LEN, NULL, &t), COMPQD_OUT_OF_MEMORY, "could not allocate");
    CHECK(t == NULL);
    FAILS(compqd_rebuild(small, c, NULL, LEN), COMPQD_OUT_OF_MEMORY, "could not allocate");
    check_factorial_table(small, FACTORIALS);

    OK(compqd_build(c, NULL, LEN, &(compqd_options){.max_columns = 2}, &t));
    CHECK(compqd_column_len(t, COMPQD_E, 2) == LEN - 4);
    compqd_free(t);

    /* This table takes 137 MiB, so there is room for neither a copy nor its low parts. */
    compqd_table *copy = small;
    compqd_entry entry = {.value = UNTOUCHED};
    double q;
    OK(compqd_build(c, NULL, 6000, NULL, &t));
    FAILS(compqd_clone(t, &copy), COMPQD_OUT_OF_MEMORY, "could not allocate");
    FAILS(compqd_get_entry(t, COMPQD_Q, 3000, 0, &entry), COMPQD_OUT_OF_MEMORY, "could not allocate");
    CHECK(copy == NULL && entry.value == UNTOUCHED);
    OK(compqd_get_q(t, 1, 0, &q));
    EQUAL(q, c[1] / c[0]);
    compqd_free(t);
    compqd_free(small);
    return 0;
}
