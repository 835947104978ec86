// Calls that have no peer.

#include <cmath>

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

void print_time(const char *call, const std::string &input, const Work &work, size_t items = 1) {
    print_row({call, input, duration(median(race({work}, {0.3})[0]) / double(items))});
}

void time_poles(const char *format, const Coefficients &c, const double *c_lo) {
    print_time(
        "compqd_poles", grouped(c.size()) + format + " of exp(z) / ((z-1)(z-2)(z-3)(z-4))", [&](size_t) {
            compqd_complex poles[8];
            size_t count;
            check(compqd_poles(c.data(), c_lo, c.size(), nullptr, poles, nullptr, std::size(poles), &count));
            require(count > 0 && std::abs(poles[0].re - 1) < 1e-10, "compqd_poles missed the pole at 1");
        });
}

// Zeros among the coefficients break the qd table, so the terms come from elimination.
void time_general_fraction(size_t len) {
    Inputs inputs = random_inputs(len, 8);
    for (Coefficients &c : inputs)
        for (double &term : c)
            if (std::abs(term) < 0.25) term = 0;
    print_time("compqd_fraction_build", grouped(len) + " coefficients, a random quarter of them zero",
               [&](size_t call) { expand(inputs[call % inputs.size()]); });
}

void time_fraction(size_t len) {
    const Series series(len);
    print_time("compqd_fraction_build", grouped(len) + " random coefficients",
               [&](size_t call) { expand(series[call]); });
    time_general_fraction(len);

    const Fraction fraction = expand(series[0]);
    const std::string terms = grouped(compqd_fraction_len(fraction.get())) + " terms, ";
    for (size_t count : {1, 256}) {
        const Coefficients x = random_inputs(count, 1)[0];
        std::vector<double> y(count);
        std::vector<compqd_complex> z, w(count);
        for (double re : x) z.push_back({re, 0.25});

        const std::string input =
            terms + (count == 1 ? "one point" : "each of " + grouped(count) + " points");
        if (count > 1)  // the series section has one real point
            print_time(
                "compqd_fraction_eval", input,
                [&](size_t) { check(compqd_fraction_eval(fraction.get(), 0, x.data(), count, y.data())); },
                count);
        print_time(
            "compqd_fraction_eval_complex", input,
            [&](size_t) {
                check(compqd_fraction_eval_complex(fraction.get(), 0, z.data(), count, w.data()));
            },
            count);
    }
}

}  // namespace

void applications_section() {
    print_heading("Calls without a peer", "Each time includes the call's allocations.");
    print_columns({"Call", "Input", "Time"});
    const Pairs series = four_pole_series(60);
    time_poles(" doubles", series.hi, nullptr);
    time_poles(" pairs", series.hi, series.lo.data());
    for (size_t len : {36, 1000}) time_fraction(len);
}
