/* src/ffi/fp_guard.c on its own. The harness builds it with and without COMPQD_PORTABLE_FP_GUARD. */
#include "support/hosts.h"

#include <fenv.h>

void cqd_in_default_fp_environment(void (*work)(void *), void *context);

/* Raises every exception, and gets these results only when rounding to nearest with subnormals kept. */
static void work(void *calls)
{
    volatile double zero = 0, one = 1, tiny = 0x1p-1074, smallest_normal = DBL_MIN, huge = DBL_MAX, result;
    result = one + 0x1p-60;
    CHECK(result == 1);
    result = one - 0x1p-60;
    CHECK(result == 1);
    result = smallest_normal / 3;
    CHECK(result * 4 > DBL_MIN);
    result = tiny * 0x1p100;
    CHECK(result == 0x1p-974);
    result = huge * huge;
    CHECK(isinf(result));
    result = one / zero;
    CHECK(isinf(result));
    result = zero / zero;
    CHECK(isnan(result));
    ++*(int *)calls;
}

/* Without this, a host that failed to take effect would pass. */
static void check_host_is_in_force(const host *h)
{
    CHECK(fegetround() == h->rounding && fetestexcept(FE_ALL_EXCEPT) == h->flags);
#if defined(__x86_64__) || defined(__aarch64__)
    if (!h->traps) {
        volatile double smallest_normal = DBL_MIN, half = smallest_normal / 2;
        CHECK((half * 2 == 0) == h->flush);
    }
#endif
}

int main(void)
{
    int calls = 0;
    for (const host *h = hosts; h < hosts + HOSTS; h++) {
        enter_host(h);
        const uint64_t before = fp_state();
        cqd_in_default_fp_environment(work, &calls);
        if (fp_state() != before)
            FAIL("with %s, the environment changed", h->name);
        check_host_is_in_force(h);
        leave_host();
    }
    CHECK(calls == HOSTS);
    return 0;
}
