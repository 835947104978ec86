/* Jobs on the roots of one polynomial. */
#include "calls.h"

void roots_job(digest *d, const problem *p)
{
    compqd_complex found[MAX_LEN];
    double radius[MAX_LEN];
    size_t count;
    for (size_t limit = 0; limit <= 2; limit += 2) {
        const compqd_options opts = {.max_sweeps = limit};
        CALL(d, compproqd_roots(p->c, p->c_lo, p->len, &opts, found, radius, &count))
        ABSORB(d, found, count);
        ABSORB(d, radius, count);
    }
}

void spread_job(digest *d, const problem *p)
{
    compqd_complex found[MAX_LEN];
    double moves[MAX_LEN] = {0};
    size_t count;
    /* Three sweeps are cheap, and leave clusters as clouds. */
    CALL(d, compproqd_roots(p->c, p->c_lo, p->len, &(compqd_options){.max_sweeps = 3}, found, NULL, &count))
    CALL(d, compproqd_spread(p->c, p->c_lo, p->len, p->len % 3 ? 0 : 1e-3, found, count, moves))
    ABSORB(d, moves, count);
}

void complex_roots_job(digest *d, const complex_problem *p)
{
    compqd_complex found[MAX_COMPLEX_LEN];
    double radius[MAX_COMPLEX_LEN], moves[MAX_COMPLEX_LEN] = {0};
    size_t count;
    for (size_t limit = 0; limit <= 2; limit += 2) {
        const compqd_options opts = {.max_sweeps = limit};
        CALL(d, compproqd_roots_complex(p->c, p->c_lo, p->len, &opts, found, radius, &count))
        CALL(d, compproqd_spread_complex(p->c, p->c_lo, p->len, limit ? 1e-3 : 0, found, count, moves))
        ABSORB(d, found, count);
        ABSORB(d, radius, count);
        ABSORB(d, moves, count);
    }
}
