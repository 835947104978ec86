// compqd_poles against the SVD that a matrix pencil starts with, and on the slowest inputs at its limit.

#include <qd/dd_real.h>

#include <algorithm>
#include <cmath>

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "peers/lapack.hpp"
#include "sections/sections.hpp"

namespace {

const size_t LIMIT = 4096;
const double NOISE = 1e-6;

// `count` poles just outside the unit circle, one in each of as many equal parts of the angles up to `arc`.
Numbers ring_of_poles(size_t count, double arc, size_t len) {
    Numbers poles;
    for (const Coefficients &random : random_inputs(2, count))
        poles.push_back(std::polar(std::exp((2 + random[0]) / double(len)),
                                   arc * (double(poles.size()) + 0.5 + 0.3 * random[1]) / double(count)));
    return poles;
}

// The sum of p^-k over the poles, with uniform noise of this size in each part.
Numbers signal(const Numbers &poles, size_t len, double noise) {
    Numbers c = complex_inputs(len, 1)[0];
    for (size_t k = 0; k < len; k++) {
        c[k] *= noise;
        for (const auto &pole : poles) c[k] += std::pow(pole, -double(k));
    }
    return c;
}

// Runs compqd_poles or its twin, with the tolerance unset.
template <class Number, class Call>
Numbers poles_by(Call call, const Number *c, const Number *c_lo, size_t len) {
    Numbers poles(len);
    std::vector<double> error(len);
    size_t count;
    check(call(c, c_lo, len, nullptr, c_array(poles), error.data(), len, &count));
    poles.resize(count);
    return poles;
}

double pole_error(const Numbers &found, const Numbers &poles) {
    require(found.size() == poles.size(), "compqd_poles gave the wrong number of poles");
    const double error = poles.empty() ? 0 : root_error(found, {poles, Numbers(poles.size())});
    require(error <= NOISE, "compqd_poles gave a wrong pole");
    return error;
}

void compare(size_t len, Target target = {}) {
    Numbers poles = ring_of_poles(3, M_PI, len), found;
    Coefficients c;
    for (const auto &sample : signal(poles, len, NOISE)) c.push_back(sample.real());
    for (size_t k = 0; k < 3; k++) poles.push_back(std::conj(poles[k]));

    HankelSvd values(len, false), vectors(len, true);
    const auto times = race({[&](size_t) { found = poles_by<double>(compqd_poles, c.data(), nullptr, len); },
                             [&](size_t) { values(c.data()); }, [&](size_t) { vectors(c.data()); }});
    for (const HankelSvd *svd : {&values, &vectors})
        require(svd->sigma[5] > 100 * svd->sigma[6], "the singular values do not show six modes");
    const double error = pole_error(found, poles);
    print_comparison(grouped(len), "SVD, values alone", {times[0], times[1], error}, target);
    print_comparison(grouped(len), "SVD with vectors", {times[0], times[2], error}, target);
}

// The series of the sum of sqrt(1 - w z), for four w's near the unit circle: the high parts, and the low.
std::pair<Numbers, Numbers> four_cuts() {
    std::vector<dd_real> re(LIMIT, 0.0), im(LIMIT, 0.0);
    for (double angle : {0.3, 1.7, 2.9, 4.4}) {
        const double w_re = std::cos(angle), w_im = std::sin(angle);
        dd_real x = 1.0, y = 0.0;
        for (size_t k = 0; k < LIMIT; k++) {
            re[k] += x, im[k] += y;
            const dd_real step = dd_real(double(k) - 0.5) / double(k + 1), next_x = (x * w_re - y * w_im) * step;
            y = (x * w_im + y * w_re) * step;
            x = next_x;
        }
    }
    Numbers hi, lo;
    for (size_t k = 0; k < LIMIT; k++) hi.emplace_back(re[k].x[0], im[k].x[0]), lo.emplace_back(re[k].x[1], im[k].x[1]);
    return {hi, lo};
}

void time_at_limit(const char *input, const Numbers &poles, const std::function<Numbers()> &find) {
    Numbers found;
    const double seconds = seconds_of([&] { found = find(); });
    pole_error(found, poles);
    print_row({input, grouped(found.size()), duration(seconds), verdict(seconds, 2, duration)});
}

void time_complex(const char *input, const Numbers &poles, const Numbers &c, const compqd_complex *c_lo = nullptr) {
    time_at_limit(input, poles, [&] { return poles_by(compqd_poles_complex, c_array(c), c_lo, LIMIT); });
}

}  // namespace

void poles_section() {
    print_heading("Poles",
                  "compqd_poles, errors included, on three damped oscillations with noise of 1e-6 that it is not told\n"
                  "of, against LAPACK's dgesdd on their squarest Hankel matrix.");
    print_comparison_columns("Samples", "Our largest error");
    for (size_t len : {100, 300}) compare(len);
    compare(1000, 1);

    print_heading("Poles at the limit", "One call on 4,096 coefficients, with the tolerance unset.");
    print_columns({"Input", "Poles", "Time", "Target"});
    const Coefficients noise = random_inputs(LIMIT, 1)[0];
    time_at_limit("Real noise", {}, [&] { return poles_by<double>(compqd_poles, noise.data(), nullptr, LIMIT); });
    time_complex("Complex noise", {}, signal({}, LIMIT, 1));
    const Numbers many = ring_of_poles(250, 2 * M_PI, LIMIT);
    time_complex("250 complex modes, rounding errors alone", many, signal(many, LIMIT, 0));
    time_complex("250 complex modes, noise of 1e-6", many, signal(many, LIMIT, NOISE));
    const auto [hi, lo] = four_cuts();
    time_complex("Four square-root cuts, as complex pairs", {}, hi, c_array(lo));
}
