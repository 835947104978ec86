// The inputs, which are the same on every run and every platform. Powers ascend.
#pragma once

#include <cstddef>
#include <vector>

using Coefficients = std::vector<double>;
using Inputs = std::vector<Coefficients>;

// `count` different sets of `len` coefficients, uniform in (-1, 1).
Inputs random_inputs(size_t len, size_t count);

// Enough random polynomials that the branch predictor cannot learn them, and fewer as the degree grows.
Inputs random_polynomials(size_t degree);

// Coefficients computed in double-double.
struct Pairs {
    Coefficients hi, lo;
};

Pairs laguerre(size_t degree);
Pairs wilkinson(size_t degree);

// The series of exp(z) / ((z - 1)(z - 2)(z - 3)(z - 4)).
Pairs four_pole_series(size_t len);
