// The paper's claims about time, for the library's three methods.

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

struct Medians {
    double plain, compensated, double_double;
};

Medians time_methods(size_t len, Schedule schedule) {
    const Series series(len);
    const auto times =
        race({rebuilding(series, COMPQD_PLAIN), rebuilding(series), rebuilding(series, COMPQD_DOUBLE_DOUBLE)},
             schedule);
    return {median(times[0]), median(times[1]), median(times[2])};
}

void print_times() {
    print_heading("The three methods", "compqd_rebuild by each method. All three use the same instruction set.");
    print_columns({"Coefficients", "Plain", "Compensated", "Double-double", "Compensated / plain",
                   "Compensated / double-double"});
    for (size_t len : {36, 200, 1000}) {
        const Medians time = time_methods(len, {0.7});
        print_row({grouped(len), duration(time.plain), duration(time.compensated), duration(time.double_double),
                   ratio_text(time.compensated / time.plain), ratio_text(time.compensated / time.double_double)});
    }
}

void print_mean_ratios() {
    double compensated = 0, double_double = 0, between = 0, count = 0;
    for (size_t degree = 50; degree <= 1000; degree += 5, count++) {
        const Medians time = time_methods(degree + 1, {0, 3, 0.001});
        compensated += time.compensated / time.plain;
        double_double += time.double_double / time.plain;
        between += time.compensated / time.double_double;
    }
    print_heading("The paper's timing table", "The same, as the mean of the ratios at the paper's degrees.");
    print_columns({"Mean over degrees 50, 55, ..., 1,000", "Compensated / plain", "Double-double / plain",
                   "Compensated / double-double"});
    print_row({"compqd", figure(compensated / count), figure(double_double / count),
               figure(100 * between / count) + "%"});
    print_row({"As printed in the paper (Core i7-4790)", "3.33", "12.11", "27.53%"});
}

void print_progressive_scheme() {
    struct Run {
        const char *title;
        compqd_method method;
        double tolerance;
        size_t sweeps = 0;
    } runs[] = {{"plain", COMPQD_PLAIN, 1e-16},
                {"compensated", COMPQD_COMPENSATED, 1e-7},
                {"compensated", COMPQD_COMPENSATED, 1e-16},
                {"double-double", COMPQD_DOUBLE_DOUBLE, 1e-16}};

    const Pairs a = laguerre(35);
    std::vector<double> q(a.hi.size() - 1);
    std::vector<Work> contenders;
    for (Run &run : runs)
        contenders.push_back([&](size_t) {
            compqd_options options{};
            options.method = run.method;
            options.tolerance = run.tolerance;
            check(compproqd_scheme(a.hi.data(), a.lo.data(), a.hi.size(), &options, q.data(), nullptr,
                                   &run.sweeps));
        });
    const auto times = race(contenders, {0.7});

    print_heading("The progressive scheme", "compproqd_scheme on Laguerre's polynomial of degree 35, as pairs.");
    print_columns({"Method", "Tolerance", "Sweeps", "Time"});
    for (size_t k = 0; k < std::size(runs); k++)
        print_row({runs[k].title, scientific(runs[k].tolerance), grouped(runs[k].sweeps),
                   duration(median(times[k]))});
}

}  // namespace

void methods_section() {
    print_times();
    print_mean_ratios();
    print_progressive_scheme();
}
