// The complex table against a plain complex loop, and complex roots against real ones.

#include <algorithm>

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

// The median relative difference between the plain loop's entries and ours. Throws if they disagree.
double median_difference(const Table &table, const Numbers &entries) {
    std::vector<double> differences;
    for_each_column(table, [&](compqd_kind kind, size_t m, size_t rows) {
        Numbers column(rows);
        check(compqd_get_column_complex(table.get(), kind, m, c_array(column), nullptr, rows));
        for (const auto &ours : column) differences.push_back(std::abs(entries.at(differences.size()) / ours - 1.0));
    });
    require(differences.size() == entries.size() && median(differences) <= 1e-8,
            "the plain complex table disagrees with ours");
    return median(differences);
}

void compare_tables(size_t len) {
    const auto inputs = complex_inputs(len, 8);
    const Table table = build(Coefficients(2, 1.0));
    Numbers entries(table_entries(len));
    const Work ours = [&](size_t call) {
        check(compqd_rebuild_complex(table.get(), c_array(inputs[call % inputs.size()]), nullptr, len));
    };
    const Work plain = [&](size_t call) { plain_qd_complex(inputs[call % inputs.size()].data(), len, entries.data()); };
    ours(0);
    const auto times = race({ours, plain});
    ours(0);
    plain(0);
    print_comparison(grouped(len), "plain complex loop", {times[0], times[1], median_difference(table, entries)}, 1);
}

void compare_roots(size_t degree) {
    const Inputs real_polynomials = random_polynomials(degree);
    const auto polynomials = complex_inputs(degree + 1, real_polynomials.size());
    Solving real(compqd_solver(degree), real_polynomials);
    Numbers roots(degree);
    std::vector<double> radius(degree);
    const Work ours = [&](size_t call) {
        size_t count;
        check(compproqd_roots_complex(c_array(polynomials[call % polynomials.size()]), nullptr, degree + 1, nullptr,
                                      c_array(roots), radius.data(), &count));
    };
    const auto times = race({ours, real.work()});
    double widest = 0;
    for (size_t k = 0; k < polynomials.size(); k++) {
        ours(k);
        for (size_t i = 0; i < degree; i++) widest = std::max(widest, radius[i] / std::abs(roots[i]));
    }
    print_comparison(grouped(degree), "real roots", {times[0], times[1], widest}, 2);
}

}  // namespace

void complex_section() {
    print_heading("Complex tables",
                  "Compensated compqd_rebuild_complex against the plain loop in double complex, at -O2\n"
                  "-fcx-fortran-rules. Both parts of each coefficient are random in (-1, 1).");
    print_comparison_columns("Coefficients", "Median relative difference");
    for (size_t len : {200, 1000}) compare_tables(len);

    print_heading("Complex roots",
                  "compproqd_roots_complex against compproqd_roots, radii included, each on random polynomials of\n"
                  "its own kind.");
    print_comparison_columns("Degree", "Largest relative radius");
    for (size_t degree : {5, 100, 1000}) compare_roots(degree);
}
