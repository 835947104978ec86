// Inverse Laplace transforms against plain de Hoog, each on its own line.

#include <algorithm>
#include <cmath>
#include <complex>

#include "harness/library.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

extern "C" void de_hoog(const std::complex<double> *F, size_t M, double gamma, double T, const double *t, size_t times,
                        double *f);

namespace {

// The usual settings of de Hoog's method.
constexpr size_t M = 20;
constexpr double T = 20;
const double GAMMA = -std::log(1e-9) / (2 * T);

const std::vector<double> TIMES = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
constexpr size_t TRANSFORMS = 1000;

double distance(size_t transform) { return 0.1 + 5.0 * static_cast<double>(transform) / TRANSFORMS; }

// The transforms of erfc(x / (2 sqrt t)), end to end.
Numbers sample(const Numbers &points) {
    Numbers samples;
    for (size_t k = 0; k < TRANSFORMS; k++)
        for (const auto &s : points) samples.push_back(std::exp(-distance(k) * std::sqrt(s)) / s);
    return samples;
}

double largest_error(const std::vector<double> &values) {
    double largest = 0;
    for (size_t k = 0; k < values.size(); k++) {
        const double exact = std::erfc(distance(k / TIMES.size()) / (2 * std::sqrt(TIMES[k % TIMES.size()])));
        require(std::abs(values[k] - exact) < 1e-3, "an inverse Laplace transform is wrong");
        largest = std::max(largest, std::abs(values[k] - exact));
    }
    return largest;
}

}  // namespace

Comparison compare_laplace(size_t batch, Schedule schedule) {
    compqd_laplace *made;
    check(compqd_laplace_plan(TIMES.data(), TIMES.size(), nullptr, &made));
    const std::unique_ptr<compqd_laplace, decltype(&compqd_laplace_free)> plan(made, compqd_laplace_free);
    Numbers points(compqd_laplace_len(made)), line;
    check(compqd_laplace_points(made, c_array(points), points.size()));
    for (size_t k = 0; k <= 2 * M; k++) line.emplace_back(GAMMA, static_cast<double>(k) * M_PI / T);

    const Numbers our_samples = sample(points), their_samples = sample(line);
    std::vector<double> values(TRANSFORMS * TIMES.size()), errors(values), theirs(values);
    const Work ours = [&](size_t call) {
        const size_t first = call * batch % TRANSFORMS, at = first * TIMES.size();
        const compqd_complex *f = c_array(our_samples) + first * points.size();
        check(compqd_laplace_invert(made, f, nullptr, batch, &values[at], &errors[at], nullptr));
    };
    const Work plain = [&](size_t call) {
        for (size_t first = call * batch % TRANSFORMS, k = first; k < first + batch; k++)
            de_hoog(&their_samples[k * line.size()], M, GAMMA, T, TIMES.data(), TIMES.size(),
                    &theirs[k * TIMES.size()]);
    };
    for (size_t call = 0; call < TRANSFORMS / batch; call++) ours(call), plain(call);
    largest_error(theirs);
    const auto times = race({ours, plain}, schedule);
    return {each_of(batch, times[0]), each_of(batch, times[1]), largest_error(values)};
}

void laplace_section() {
    print_heading("Inverse Laplace transforms",
                  "compqd_laplace_invert, errors included, against de Hoog's method at -O2 -fcx-fortran-rules. Each\n"
                  "transform is exp(-x sqrt s) / s, with 41 samples on a line and 10 times. Sampling is not timed.\n"
                  "Times are for one transform.");
    print_comparison_columns("Transforms a call", "Our largest error");
    print_comparison("1", "plain de Hoog", compare_laplace(1), 1);
    print_comparison(grouped(TRANSFORMS), "plain de Hoog", compare_laplace(TRANSFORMS), 0.25);
}
