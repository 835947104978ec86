// compproqd_roots against every other root finder, in time and error.

#include <algorithm>

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

// References are slow, so errors come from the first few polynomials of a set.
size_t checked(size_t degree) { return std::clamp<size_t>(1000 / degree, 1, 20); }

void compare(const std::string &title, const Inputs &polynomials, Target gsl_target = {}) {
    const size_t degree = polynomials[0].size() - 1;
    std::pair<const char *, Solving> solvers[] = {
        {"compqd", {compqd_solver(degree), polynomials}},
        {"GSL", {gsl_solver(degree), polynomials}},
        {"LAPACK", {lapack_solver(degree), polynomials}},
        {"MPSolve, classic", {mpsolve_solver(degree, false), polynomials}},
        {"MPSolve, secular", {mpsolve_solver(degree, true), polynomials}},
    };
    std::vector<Work> contenders;
    for (auto &solver : solvers) contenders.push_back(solver.second.work());
    const auto times = race(contenders);

    std::vector<double> errors(std::size(solvers));
    for (size_t k = 0; k < std::min(checked(degree), polynomials.size()); k++) {
        const ReferenceRoots reference = reference_roots(polynomials[k]);
        for (size_t s = 0; s < errors.size(); s++)
            errors[s] = std::max(errors[s], root_error(solvers[s].second.roots(k), reference));
    }
    require(errors[0] <= 1e-15, "MPSolve's roots disagree with ours");
    for (size_t s = 1; s < errors.size(); s++) {
        Cells cells = comparison_cells(title, solvers[s].first, {times[0], times[s], errors[s]},
                                       s == 1 ? gsl_target : Target());
        cells.push_back(scientific(errors[0]));
        print_row(cells);
    }
}

void print_solver_columns(const char *work) {
    Cells names = comparison_columns(work, "Peer's error");
    names.push_back("Our error");
    print_columns(names);
}

void compare_mandelbrot(size_t degree) {
    const Pairs a = mandelbrot(degree);
    const Inputs polynomials{a.hi};
    std::vector<double> radius(degree);
    Solving secular(mpsolve_solver(degree, true, a.lo.data()), polynomials);
    Solving ours(
        [&](const Coefficients &hi, Roots &roots) {
            size_t count;
            const compqd_status status =
                compproqd_roots(hi.data(), a.lo.data(), hi.size(), nullptr, c_array(roots), radius.data(), &count);
            require(status == COMPQD_INACCURATE, "the radii should show that the pairs were rounded");
        },
        polynomials);
    const auto times = race({ours.work(), secular.work()});
    print_comparison(grouped(degree), "MPSolve, secular", {times[0], times[1], ours.difference(secular)}, 0.5);
}

}  // namespace

void roots_section() {
    print_heading(
        "Roots",
        "compproqd_roots, radii included, on random polynomials: 1,000 up to degree 20, 40 at degree 100 and 4 at\n"
        "degree 1,000. GSL is gsl_poly_complex_solve with its workspace reused. LAPACK is dgebal and dhseqr on the\n"
        "companion matrix. MPSolve is asked for 53 bits, and its time includes making a context. The error is the\n"
        "largest relative one, over up to 20 polynomials, against MPSolve's roots to 128 guaranteed bits.");
    print_solver_columns("Degree");
    const std::pair<size_t, double> targets[] = {{2, 3},    {3, 1},     {5, 1},      {10, 1},
                                                 {20, 0.4}, {100, 0.1}, {1000, 0.01}};
    for (const auto &[degree, target] : targets) compare(grouped(degree), random_polynomials(degree), target);

    print_heading("Ill-conditioned roots", "The same, where every solver and the reference get the rounded doubles.");
    print_solver_columns("Polynomial");
    compare("Wilkinson 20", {wilkinson(20).hi});
    compare("Laguerre 35", {laguerre(35).hi});

    print_heading("Mandelbrot's polynomial",
                  "Both solvers get the coefficients rounded to pairs. Our status is COMPQD_INACCURATE, as the radii\n"
                  "allow for that rounding, but the roots are those of the pairs.");
    print_comparison_columns("Degree", "Largest relative difference");
    compare_mandelbrot(511);
}
