/* A program that uses the system's libm beside compqd and, with -DOTHER_RUST, beside another Rust library. */
#include <compqd.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>

int other_catches_its_panic(void);

static int failures;

static void expect(int holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "host.c: %s\n", what);
        failures++;
    }
}

int main(void)
{
    volatile double zero = 0, four = 4, eight = 8;
    expect(cbrt(eight) == 2 && sqrt(four) == 2 && floor(four / eight) == 0 && fma(four, eight, four) == 36,
           "libm gave a wrong value");
    /* Rust's fmod, unlike the system's, leaves errno alone. */
    errno = 0;
    expect(isnan(fmod(four, zero)), "fmod(4, 0) is not NaN");
    expect(!(math_errhandling & MATH_ERRNO) || errno == EDOM, "fmod(4, 0) did not set errno");

    const double a[] = {-4, 0, 1};
    compqd_complex z[2];
    size_t count = 0;
    expect(compproqd_roots(a, NULL, 3, NULL, z, NULL, &count) == COMPQD_OK && count == 2 && z[0].re == -2 &&
               z[1].re == 2,
           "the roots of x^2 - 4 are wrong");
#ifdef OTHER_RUST
    expect(other_catches_its_panic(), "the other library did not unwind");
#endif
    return failures != 0;
}
