/* MinGW's fesetenv(FE_DFL_ENV) leaves MXCSR alone, so a test that has enabled traps could not turn them off again.
   Linked with --wrap=fesetenv. The library itself does not call fesetenv on x86-64. */
#include <fenv.h>
#include <xmmintrin.h>

int __real_fesetenv(const fenv_t *environment);

int __wrap_fesetenv(const fenv_t *environment)
{
    const int status = __real_fesetenv(environment);
    if (environment == FE_DFL_ENV)
        _mm_setcsr(_MM_MASK_MASK);
    return status;
}
