// Each instruction set. The library reads COMPQD_ISA once, so each gets a process, with its own peers.

#include "harness/contenders.hpp"
#include "harness/process.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

std::string time_and_ratio(Work ours, Work peer) {
    const auto times = race({ours, peer}, {0.6});
    return duration(median(times[0])) + " (" + ratio_text(median(ratios(times[0], times[1]))) + ")";
}

}  // namespace

void isa_row(const std::string &name) {
    if (name != compqd_isa()) return;  // this processor does not have it

    Cells cells{name};
    for (size_t len : {36, 200, 1000}) {
        const Series series(len);
        TableLoop<double> plain(plain_qd, series);
        cells.push_back(time_and_ratio(rebuilding(series), plain.work()));
        plain.difference();
    }
    for (size_t degree : {5, 20, 100}) {
        const Inputs polynomials = random_polynomials(degree);
        Solving ours(compqd_solver(degree), polynomials), gsl(gsl_solver(degree), polynomials);
        cells.push_back(time_and_ratio(ours.work(), gsl.work()));
        ours.difference(gsl);
    }
    print_row(cells);
}

void isa_section() {
    print_heading(
        "Instruction sets",
        "Compensated compqd_rebuild and compproqd_roots on each set that this processor has. In brackets\n"
        "is the ratio to the plain loop at -O2, or to GSL.");
    print_columns(
        {"Set", "Table of 36", "Table of 200", "Table of 1,000", "Degree 5", "Degree 20", "Degree 100"});
    for (const char *name : {"avx512", "avx2", "neon", "scalar"}) run_child({"--isa-row", name}, name);
}
