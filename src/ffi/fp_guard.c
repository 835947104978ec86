/*
 * Runs a function in the default floating-point environment (round to nearest, subnormals kept, traps off) and
 * then restores the caller's, flags included. This is C because Rust code may not run in any other environment,
 * not even to change it.
 */
#include <stdint.h>

#if defined(__GNUC__) && !defined(_WIN32)
__attribute__((visibility("hidden")))
#endif
void cqd_in_default_fp_environment(void (*work)(void *), void *context);

#if (defined(__x86_64__) || defined(_M_X64)) && !defined(COMPQD_PORTABLE_FP_GUARD)
#include <xmmintrin.h>

/* The library has no x87 code, so MXCSR is all of its environment. Writing it is slow, hence the tests. */
void cqd_in_default_fp_environment(void (*work)(void *), void *context)
{
    const unsigned flags = 0x003f, standard = 0x1f80;
    const unsigned saved = _mm_getcsr();
    if ((saved & ~flags) != standard)
        _mm_setcsr(standard);
    work(context);
    if (_mm_getcsr() != saved)
        _mm_setcsr(saved);
}

#elif defined(__aarch64__) && defined(__GNUC__) && !defined(COMPQD_PORTABLE_FP_GUARD)

/* An FPCR of zero is the default environment; FPSR holds the flags. */
void cqd_in_default_fp_environment(void (*work)(void *), void *context)
{
    uint64_t control, status;
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(control), "=r"(status) : : "memory");
    if (control != 0)
        __asm__ volatile("msr fpcr, xzr" : : : "memory");
    work(context);
    if (control != 0)
        __asm__ volatile("msr fpcr, %0" : : "r"(control) : "memory");
    __asm__ volatile("msr fpsr, %0" : : "r"(status) : "memory");
}

#else
#include <fenv.h>

void cqd_in_default_fp_environment(void (*work)(void *), void *context)
{
    fenv_t saved;
    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    work(context);
    fesetenv(&saved);
}

#endif
