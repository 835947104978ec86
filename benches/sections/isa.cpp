// The narrower instruction sets. The library reads COMPQD_ISA once, so each gets a process, with its own peers.

#include "harness/contenders.hpp"
#include "harness/process.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

void isa_rows(const std::string &name) {
    if (name != compqd_isa()) return;  // this processor does not have it

    const Schedule brief{0.3};
    const auto print = [&](const std::string &work, const char *peer, const Times &ours, const Times &theirs) {
        print_row({name, work, peer, duration(median(ours)), ratio_with_spread(ours, theirs)});
    };
    const auto print_batch = [&](const std::string &work, const char *peer, const Comparison &result) {
        print("Batch of " + work, peer, result.ours, result.theirs);
    };

    for (size_t len : {36, 200, 1000}) {
        const Series series(len);
        TableLoop<double> plain(plain_qd, series);
        const auto times = race({rebuilding(series), plain.work()}, brief);
        plain.difference();
        print("Table of " + grouped(len), "plain loop", times[0], times[1]);
    }
    for (size_t degree : {5, 20, 100}) {
        const Inputs polynomials = random_polynomials(degree);
        Solving ours(compqd_solver(degree), polynomials), gsl(gsl_solver(degree), polynomials);
        const auto times = race({ours.work(), gsl.work()}, brief);
        ours.difference(gsl);
        print("Roots, degree " + grouped(degree), "GSL", times[0], times[1]);
    }
    for (size_t degree : {3, 4, 5, 10})
        print_batch("roots, degree " + grouped(degree), "GSL", compare_root_batch(degree, brief));
    print_batch("rows, 36 coefficients", "plain loop", compare_row_batch(36, brief));
    print_batch("Laplace transforms", "plain de Hoog", compare_laplace(1000, brief));
    for (size_t n : {3, 5})
        print_batch("Gauss rules, " + grouped(n) + " nodes", "Wheeler and dsteqr", compare_gauss(n, false, brief));
}

void isa_section() {
    print_heading("Instruction sets", "Comparisons of the other sections, on each other set that this processor has.");
    print_columns({"Set", "Work", "Peer", "Our time", "Ratio (quartiles)"});
    for (const std::string name : {"avx512", "avx2", "neon", "scalar"})
        if (name != compqd_isa()) run_child({"--isa-rows", name}, name.c_str());
}
