// Batches of Gauss rules against Wheeler's algorithm and dsteqr.

#include <algorithm>
#include <cmath>

#include "harness/library.hpp"
#include "harness/report.hpp"
#include "peers/wheeler.hpp"
#include "sections/sections.hpp"

namespace {

const size_t CELLS = 4096;

// Each cell has n + 2 sizes, one in each of as many equal bins, in units of its own. With `degenerate`, a random half
// are instead empty, or have a single size, or have a single size and a variance of -1e-6 of its square.
Coefficients cells(size_t n, bool degenerate) {
    Coefficients m;
    for (const Coefficients &random : random_inputs(2 * n + 7, CELLS)) {
        const double unit = 1e-6 * std::pow(100, random[0]), total = 1e10 * std::pow(1e4, random[1]);
        const int kind = degenerate && random[2] < 0 ? static_cast<int>(-3 * random[2]) : 3;
        const size_t points = kind == 0 ? 0 : kind < 3 ? 1 : n + 2;
        m.resize(m.size() + 2 * n);
        double *cell = &m[m.size() - 2 * n];
        for (size_t i = 0; i < points; i++) {
            const double size = unit * (i + 0.5 + 0.4 * random[3 + 2 * i]), weight = total * (1.1 + random[4 + 2 * i]);
            for (size_t k = 0; k < 2 * n; k++) cell[k] += weight * std::pow(size, k);
        }
        if (kind == 2) cell[2] *= 1 - 1e-6;
    }
    return m;
}

struct Rules {
    explicit Rules(size_t n) : node(n * CELLS), weight(n * CELLS), count(CELLS) {}
    std::vector<double> node, weight;
    std::vector<size_t> count;
};

}  // namespace

Comparison compare_gauss(size_t n, bool degenerate, Schedule schedule) {
    const Coefficients m = cells(n, degenerate);
    Rules ours(n), theirs(n);
    std::vector<double> error(CELLS);
    std::vector<int32_t> status(CELLS);
    Wheeler wheeler(n);
    const Work batch = [&](size_t) {
        const compqd_status first =
            compqd_gauss(m.data(), nullptr, 2 * n, CELLS, 0, INFINITY, nullptr, ours.node.data(), ours.weight.data(),
                         ours.count.data(), error.data(), status.data());
        require(first == (degenerate ? COMPQD_INACCURATE : COMPQD_OK), "compqd_gauss gave the wrong status");
    };
    const Work loop = [&](size_t) {
        for (size_t c = 0; c < CELLS; c++)
            theirs.count[c] = wheeler(&m[2 * n * c], &theirs.node[n * c], &theirs.weight[n * c]);
    };
    const auto times = race({batch, loop}, schedule);

    double difference = 0;
    for (size_t i = 0; i < n * CELLS; i++)
        if (ours.weight[i] > 0)
            difference = std::max({difference, std::abs(theirs.node[i] / ours.node[i] - 1),
                                   std::abs(theirs.weight[i] / ours.weight[i] - 1)});
    require(ours.count == theirs.count && difference < 1e-6, "Wheeler's rules disagree with ours");
    return {each_of(CELLS, times[0]), each_of(CELLS, times[1]), difference};
}

void gauss_section() {
    print_heading("Gauss rules",
                  "The time for one cell in a batch of 4,096 on [0, inf), errors and statuses included, against\n"
                  "Wheeler's algorithm at -O2 and LAPACK's dsteqr. Degenerate cells are empty, of one size, or\n"
                  "slightly impossible, in equal shares and at random places.");
    print_comparison_columns("Nodes", "Largest relative difference");
    for (bool degenerate : {false, true})
        for (size_t n : {3, 5})
            print_comparison(grouped(n) + (degenerate ? ", half the cells degenerate" : ""), "Wheeler and dsteqr",
                             compare_gauss(n, degenerate), degenerate ? Target() : 0.25);
}
