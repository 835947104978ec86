// The inputs, which are the same on every run and every platform. Powers ascend.
#pragma once

#include <complex>
#include <cstddef>
#include <vector>

using Coefficients = std::vector<double>;
using Inputs = std::vector<Coefficients>;
using Numbers = std::vector<std::complex<double>>;

// `count` different sets of `len` coefficients, uniform in (-1, 1).
Inputs random_inputs(size_t len, size_t count);

// As random_inputs, with both parts uniform in (-1, 1).
std::vector<Numbers> complex_inputs(size_t len, size_t count);

// The inputs as one batch.
Coefficients end_to_end(const Inputs &inputs);

// Enough random polynomials that the branch predictor cannot learn them, and fewer as the degree grows.
Inputs random_polynomials(size_t degree);

// Coefficients computed in double-double.
struct Pairs {
    Coefficients hi, lo;
};

Pairs laguerre(size_t degree);
Pairs wilkinson(size_t degree);

// p <- z p^2 + 1 from p = 1, until it has this degree, which is one less than a power of two.
Pairs mandelbrot(size_t degree);

// The series of exp(z) / ((z - 1)(z - 2)(z - 3)(z - 4)).
Pairs four_pole_series(size_t len);
