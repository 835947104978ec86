#include "hosts.h"

#include <fenv.h>

const host hosts[HOSTS] = {
    {"no flags", FE_TONEAREST, 0, 0, 0},
    {"some flags", FE_TONEAREST, 0, 0, FE_DIVBYZERO | FE_INVALID},
    {"all flags", FE_TONEAREST, 0, 0, FE_ALL_EXCEPT},
    {"rounding up", FE_UPWARD, 0, 0, 0},
    {"rounding down", FE_DOWNWARD, 0, 0, 0},
    {"rounding to zero", FE_TOWARDZERO, 0, 0, 0},
    {"flush to zero", FE_TONEAREST, 1, 0, 0},
    {"traps", FE_TONEAREST, 0, 1, 0},
    {"rounding down, flush to zero and traps", FE_DOWNWARD, 1, 1, 0},
};

#if defined(__x86_64__)
#include <xmmintrin.h>

static void set_modes(int flush, int traps)
{
    const unsigned ftz_and_daz = 0x8040, masks = 0x1f80;
    _mm_setcsr((_mm_getcsr() | (flush ? ftz_and_daz : 0)) & ~(traps ? masks : 0));
}

uint64_t fp_state(void)
{
    uint16_t x87_control, x87_status;
    __asm__ volatile("fnstcw %0\n\tfnstsw %1" : "=m"(x87_control), "=m"(x87_status));
    return (uint64_t)x87_control << 48 | (uint64_t)(x87_status & 0x3f) << 32 | _mm_getcsr();
}

#elif defined(__aarch64__)

static void set_modes(int flush, int traps)
{
    const uint64_t fz = 1 << 24, enables = 0x9f00;
    const uint64_t control = fp_state() >> 32 | (flush ? fz : 0) | (traps ? enables : 0);
    __asm__ volatile("msr fpcr, %0" : : "r"(control) : "memory");
}

uint64_t fp_state(void)
{
    uint64_t control, status;
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(control), "=r"(status) : : "memory");
    return control << 32 | status;
}

#else

static void set_modes(int flush, int traps)
{
    (void)flush;
    (void)traps;
#ifdef __GLIBC__
    if (traps)
        feenableexcept(FE_ALL_EXCEPT);
#endif
}

uint64_t fp_state(void)
{
    return (uint64_t)fegetround() << 32 | (unsigned)fetestexcept(FE_ALL_EXCEPT);
}

#endif

void enter_host(const host *h)
{
    leave_host();
    CHECK(fesetround(h->rounding) == 0);
    CHECK(feraiseexcept(h->flags) == 0);
    set_modes(h->flush, h->traps);
}

void leave_host(void)
{
    CHECK(fesetenv(FE_DFL_ENV) == 0);
}
