// Every root finder's time and error.

#include <algorithm>

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

// References are slow, so errors come from the first few polynomials of a set.
const size_t CHECKED = 20;

void compare(const std::string &title, const Inputs &polynomials) {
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
    const auto times = race(contenders, {1.0});

    std::vector<ReferenceRoots> references;
    for (size_t k = 0; k < std::min(CHECKED, polynomials.size()); k++)
        references.push_back(reference_roots(polynomials[k]));

    for (size_t s = 0; s < std::size(solvers); s++) {
        double error = 0;
        for (size_t k = 0; k < references.size(); k++)
            error = std::max(error, root_error(solvers[s].second.roots(k), references[k]));
        print_row({s == 0 ? title : "", solvers[s].first, duration(median(times[s])),
                   s == 0 ? "" : ratio_with_spread(times[0], times[s]), scientific(error)});
    }
}

}  // namespace

void solvers_section() {
    print_heading(
        "Root finders, time and error",
        "LAPACK is dgebal and dhseqr on the companion matrix. MPSolve is asked for 53 bits, and its time\n"
        "includes making a context. Every solver gets the same doubles. The error is the largest relative\n"
        "one, over up to 20 polynomials, against MPSolve's roots of those doubles to 128 guaranteed bits.");
    print_columns({"Polynomial", "Solver", "Time", "Ratio (quartiles)", "Error"});
    for (size_t degree : {5, 20, 100, 1000})
        compare("random, degree " + grouped(degree), random_polynomials(degree));
    compare("Laguerre, degree 35", {laguerre(35).hi});
    compare("Wilkinson, degree 20", {wilkinson(20).hi});
}
