/* Each thread has its own message, which lasts until its next failure. */
#include "support/team.h"

static void fail_at_own_index(size_t member)
{
    double c[THREADS + 1] = {0}, hi, lo;
    compqd_table *t;
    char expected[64];
    snprintf(expected, sizeof expected, "compqd_build: c[%zu] is NaN", member);
    c[member] = NAN;

    CHECK(strcmp(compqd_last_error(), "") == 0);
    meet();
    CHECK(compqd_build(c, NULL, COUNT(c), NULL, &t) == COMPQD_NOT_FINITE);
    const char *message = compqd_last_error();
    meet();
    OK(compqd_parse("1", &hi, &lo));
    CHECK(compqd_columns(NULL, COMPQD_Q) == 0);
    CHECK(strcmp(message, expected) == 0 && strcmp(compqd_last_error(), expected) == 0);

    /* A batch's message also has the problem. */
    double series[THREADS][2], q[THREADS];
    for (size_t i = 0; i < THREADS; i++)
        series[i][0] = 1, series[i][1] = i < member ? 1 : NAN;
    snprintf(expected, sizeof expected, "compqd_row_batch: problem %zu: c[1] is NaN", member);
    CHECK(compqd_row_batch(*series, NULL, 2, THREADS, NULL, q, NULL, NULL) == COMPQD_NOT_FINITE);
    meet();
    CHECK(strcmp(compqd_last_error(), expected) == 0);
}

int main(void)
{
    /* The first team makes the process's first calls, all at once. */
    run_team(fail_at_own_index);
    CHECK(strcmp(compqd_last_error(), "") == 0);

    double x;
    INVALID(compqd_parse("one", &x, &x), "text is not a decimal");
    INVALID(compqd_get_q(NULL, 1, 0, &x), "t is NULL");
    run_team(fail_at_own_index);
    CHECK(strcmp(compqd_last_error(), "compqd_get_q: t is NULL") == 0);
    return 0;
}
