// Work that keeps its results, so that after a race they can be compared with ours.
#pragma once

#include <type_traits>
#include <utility>

#include "harness/library.hpp"
#include "harness/timing.hpp"
#include "peers/solvers.hpp"
#include "peers/table_loops.hpp"

// Eight random series of one length, taken in turn.
class Series {
  public:
    explicit Series(size_t len) : inputs(random_inputs(len, 8)) {}
    const Coefficients &operator[](size_t call) const { return inputs[call % inputs.size()]; }

  private:
    Inputs inputs;
};

// compqd_rebuild on a table of its own.
Work rebuilding(const Series &series, compqd_method method = COMPQD_COMPENSATED);

// The largest relative difference between a peer's entries and ours by this method. Throws if they disagree.
double table_difference(const Coefficients &c, const std::vector<double> &entries, compqd_method method);

// One of the functions of table_loops.hpp, with its table.
template <class Number>
class TableLoop {
  public:
    using Function = void(const double *, size_t, Number *);

    TableLoop(Function *fill, const Series &series)
        : fill(fill), series(series), table(table_entries(series[0].size())) {}

    Work work() {
        return [this](size_t call) {
            last = &series[call];
            fill(last->data(), last->size(), table.data());
        };
    }

    // Compares the table of the latest call with ours of the same precision.
    double difference() const {
        std::vector<double> entries;
        for (const Number &entry : table) entries.push_back(to_double(dd_real(entry)));
        return table_difference(*last, entries,
                                std::is_same_v<Number, double> ? COMPQD_PLAIN : COMPQD_COMPENSATED);
    }

  private:
    Function *fill;
    const Series &series;
    const Coefficients *last = nullptr;
    std::vector<Number> table;
};

// The largest relative distance from a root of either set to the nearest of the other.
double root_error(const Roots &roots, const ReferenceRoots &reference);

// A solver that takes the polynomials in turn.
class Solving {
  public:
    Solving(Solver solver, const Inputs &polynomials)
        : solver(std::move(solver)),
          polynomials(polynomials),
          results(polynomials.size(), Roots(polynomials[0].size() - 1)) {}

    Work work();

    // The roots of polynomial k, found now if the race did not get that far.
    const Roots &roots(size_t k);

    // The largest root_error against another solver over all the polynomials. Throws if they disagree.
    double difference(Solving &other);

  private:
    Solver solver;
    const Inputs &polynomials;
    std::vector<Roots> results;
    size_t solved = 0;
};
