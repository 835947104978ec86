// Root finders behind one signature. Each is made for one degree, and keeps what workspace it can.
#pragma once

#include <complex>
#include <functional>
#include <vector>

#include "harness/inputs.hpp"

using Roots = std::vector<std::complex<double>>;

// Fills `roots`, which already has one item per degree, or throws.
using Solver = std::function<void(const Coefficients &a, Roots &roots)>;

Solver compqd_solver(size_t degree);
Solver gsl_solver(size_t degree);
Solver lapack_solver(size_t degree);
Solver mpsolve_solver(size_t degree, bool secular);

// Root k is hi[k] + lo[k].
struct ReferenceRoots {
    Roots hi, lo;
};

// MPSolve's roots to 128 guaranteed bits.
ReferenceRoots reference_roots(const Coefficients &a);
