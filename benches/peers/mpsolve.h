/* MPSolve behind a small C interface, which keeps its macros out of the C++ files. */
#pragma once

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Finds the roots of a[0] + ... + a[degree] z^degree to `bits` guaranteed bits, by the secular algorithm or the
   classic one. `a_lo` is NULL, or is added to `a` exactly. `hi` and `lo` each receive `degree` (re, im) pairs, and a
   root is their sum. Zero on failure. */
int mpsolve_roots(const double *a, const double *a_lo, size_t degree, long bits, int secular, double *hi, double *lo);

#ifdef __cplusplus
}
#endif
