// Products, quotients, Padé approximants and values of fractions, against the same in ordinary doubles.

#include <cmath>

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "peers/lapack.hpp"
#include "sections/sections.hpp"

// The functions of peers/plain_series.c.
extern "C" {
void plain_mul(const double *a, const double *b, size_t len, double *out);
void plain_div(const double *a, const double *b, size_t len, double *out);
double plain_fraction(const double *a, size_t len, double x);
}

namespace {

double median_difference(const Coefficients &ours, const Coefficients &theirs) {
    std::vector<double> differences;
    for (size_t k = 0; k < ours.size(); k++) differences.push_back(std::abs(theirs[k] / ours[k] - 1));
    require(median(differences) <= 1e-10, "a result in ordinary doubles disagrees with ours");
    return median(differences);
}

void compare_arithmetic(const std::string &name, decltype(&compqd_series_mul) call_ours, decltype(&plain_mul) loop,
                        size_t len, Target target = {}) {
    Inputs inputs = random_inputs(len, 8);
    for (Coefficients &c : inputs) c[0] = 1;  // a small one would make a quotient overflow
    const auto input = [&](size_t call) { return inputs[call % inputs.size()].data(); };
    Coefficients hi(len), lo(len), theirs(len);
    const Work ours = [&](size_t call) {
        check(call_ours(input(call), nullptr, len, input(call + 1), nullptr, len, hi.data(), lo.data(), len));
    };
    const Work plain = [&](size_t call) { loop(input(call), input(call + 1), len, theirs.data()); };
    const auto times = race({ours, plain}, {0.6});
    ours(0), plain(0);
    print_comparison(name + ", " + grouped(len) + " terms", "plain loop",
                     {times[0], times[1], median_difference(hi, theirs)}, target);
}

void compare_pade(size_t n, Target target = {}) {
    const Inputs inputs = random_inputs(2 * n + 1, 64);
    const auto input = [&](size_t call) { return inputs[call % inputs.size()].data(); };
    Coefficients found(2 * n + 2), theirs(found);  // the numerator, then the denominator
    ToeplitzPade pade(n);
    const Work ours = [&](size_t call) {
        check(compqd_pade(input(call), nullptr, 2 * n + 1, n, n, &found[0], &found[n + 1]));
    };
    const Work lapack = [&](size_t call) { pade(input(call), &theirs[0], &theirs[n + 1]); };
    const auto times = race({ours, lapack});
    ours(0), lapack(0);
    print_comparison("compqd_pade, [" + grouped(n) + "/" + grouped(n) + "]", "dgesv",
                     {times[0], times[1], median_difference(found, theirs)}, target);
}

// The processor overlaps short calls that are independent. If `chained`, each point waits for the value before.
void compare_fraction(size_t len, bool chained, Target target = {}) {
    const Fraction fraction = expand(Series(len)[0]);
    Coefficients a(len);
    check(compqd_fraction_terms(fraction.get(), a.data(), nullptr, nullptr, nullptr, nullptr, len));
    const size_t points = 256;
    const Coefficients x = random_inputs(points, 1)[0];
    Coefficients values(points), theirs(points);
    const auto point = [&](size_t call, const Coefficients &results) {
        return chained ? x[call % points] + 0 * results[(call - 1) % points] : x[call % points];
    };
    const Work ours = [&](size_t call) {
        const double at = point(call, values);
        check(compqd_fraction_eval(fraction.get(), 0, &at, 1, &values[call % points]));
    };
    const Work plain = [&](size_t call) { theirs[call % points] = plain_fraction(a.data(), len, point(call, theirs)); };
    const auto times = race({ours, plain});
    print_comparison("compqd_fraction_eval, " + grouped(len) + " terms, one point" + (chained ? ", chained" : ""),
                     "plain loop", {times[0], times[1], median_difference(values, theirs)}, target);
}

}  // namespace

void series_section() {
    print_heading("Series, Padé approximants and fractions",
                  "Random doubles, against loops at -O2, and against LAPACK's dgesv on the Toeplitz system with a\n"
                  "loop for the numerator. Factors and divisors have a constant term of 1. A chained call's point\n"
                  "waits for the value of the call before.");
    print_comparison_columns("Work", "Median relative difference");
    compare_arithmetic("compqd_series_mul", compqd_series_mul, plain_mul, 36);
    compare_arithmetic("compqd_series_mul", compqd_series_mul, plain_mul, 200, 3);
    for (size_t len : {36, 200}) compare_arithmetic("compqd_series_div", compqd_series_div, plain_div, len);
    compare_pade(5, 4);
    compare_pade(20, 2);
    compare_pade(100);
    for (bool chained : {false, true}) compare_fraction(36, chained, 1.5);
    compare_fraction(1000, false);
}
