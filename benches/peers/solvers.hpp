// Root finders behind one signature. Each is made for one degree, and keeps what workspace it can.
#pragma once

#include <functional>
#include <vector>

#include "harness/inputs.hpp"

using Roots = Numbers;

// Fills `roots`, which already has one item per degree, or throws.
using Solver = std::function<void(const Coefficients &a, Roots &roots)>;

Solver compqd_solver(size_t degree);
Solver gsl_solver(size_t degree);
Solver lapack_solver(size_t degree);
Solver mpsolve_solver(size_t degree, bool secular, const double *a_lo = nullptr);

// For degrees 3 and 4: GSL's cubic formula, and Ferrari's reduction to it. Neither polishes its roots.
void closed_form(const Coefficients &a, Roots &roots);

// Root k is hi[k] + lo[k].
struct ReferenceRoots {
    Roots hi, lo;
};

// MPSolve's roots to 128 guaranteed bits.
ReferenceRoots reference_roots(const Coefficients &a);
