// compproqd_roots against GSL.

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

void roots_section() {
    print_heading(
        "Roots",
        "compproqd_roots, radii included, against gsl_poly_complex_solve with its workspace reused. Both\n"
        "cycle through random polynomials: 1,000 up to degree 20, 40 at degree 100 and 4 at degree 1,000.");
    print_comparison_columns("Degree", "Largest relative difference");
    const std::pair<size_t, double> targets[] = {{5, 1}, {10, 1}, {20, 1 / 2.5}, {100, 0.1}, {1000, 0.01}};
    for (const auto &[degree, target] : targets) {
        const Inputs polynomials = random_polynomials(degree);
        Solving ours(compqd_solver(degree), polynomials), gsl(gsl_solver(degree), polynomials);
        const auto times = race({ours.work(), gsl.work()});
        print_comparison(degree, "GSL", times[0], times[1], target, ours.difference(gsl));
    }
}
