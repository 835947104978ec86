#include "harness/inputs.hpp"

#include <qd/qd_real.h>

#include <algorithm>
#include <random>

namespace {

Pairs split(const std::vector<dd_real> &values) {
    Pairs pairs;
    for (const dd_real &value : values) {
        pairs.hi.push_back(value.x[0]);
        pairs.lo.push_back(value.x[1]);
    }
    return pairs;
}

}  // namespace

Inputs random_inputs(size_t len, size_t count) {
    // The standard fixes the engine's output, but not that of its distributions.
    std::mt19937_64 engine(len);
    Inputs inputs(count, Coefficients(len));
    for (Coefficients &input : inputs)
        for (double &c : input) c = static_cast<double>(engine() >> 11 | 1) * 0x1p-52 - 1.0;
    return inputs;
}

std::vector<Numbers> complex_inputs(size_t len, size_t count) {
    std::vector<Numbers> inputs;
    for (const Coefficients &parts : random_inputs(2 * len, count)) {
        Numbers &c = inputs.emplace_back();
        for (size_t k = 0; k < len; k++) c.emplace_back(parts[2 * k], parts[2 * k + 1]);
    }
    return inputs;
}

Coefficients end_to_end(const Inputs &inputs) {
    Coefficients all;
    for (const Coefficients &input : inputs) all.insert(all.end(), input.begin(), input.end());
    return all;
}

Inputs random_polynomials(size_t degree) {
    return random_inputs(degree + 1, std::clamp<size_t>(400000 / (degree * degree), 4, 1000));
}

Pairs laguerre(size_t degree) {
    std::vector<dd_real> a{1.0};
    for (size_t k = 1; k <= degree; k++) a.push_back(-a.back() * double(degree + 1 - k) / double(k * k));
    return split(a);
}

Pairs wilkinson(size_t degree) {
    std::vector<dd_real> a{1.0};
    for (size_t root = 1; root <= degree; root++) {
        a.insert(a.begin(), 0.0);
        for (size_t k = 0; k < root; k++) a[k] -= a[k + 1] * double(root);
    }
    return split(a);
}

Pairs mandelbrot(size_t degree) {
    // No term is negative, so four doubles leave enough digits to round to two.
    std::vector<qd_real> p{1.0};
    while (p.size() <= degree) {
        std::vector<qd_real> next(2 * p.size(), 0.0);
        next[0] = 1.0;
        for (size_t i = 0; i < p.size(); i++)
            for (size_t j = 0; j < p.size(); j++) next[i + j + 1] += p[i] * p[j];
        p = next;
    }
    std::vector<dd_real> rounded;
    for (const qd_real &a : p) rounded.push_back(to_dd_real(a));
    return split(rounded);
}

Pairs four_pole_series(size_t len) {
    std::vector<dd_real> c{1.0};
    for (size_t k = 1; k < len; k++) c.push_back(c.back() / double(k));
    for (double pole : {1.0, 2.0, 3.0, 4.0}) {
        dd_real before = 0.0;
        for (dd_real &term : c) before = term = (before - term) / pole;
    }
    return split(c);
}
