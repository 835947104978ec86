// Markdown output, a row at a time.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/timing.hpp"

using Cells = std::vector<std::string>;

// Each table has a heading of its own, by which paper/performance.py finds it.
void print_heading(const char *title, const char *method);
void print_columns(const Cells &names);
void print_row(const Cells &cells);

// Three significant digits, without an exponent.
std::string figure(double value);
std::string scientific(double value);
std::string duration(double seconds);
std::string grouped(size_t count);

// Below one half, a ratio is written as 1/x.
std::string ratio_text(double ratio);

// The median of the ratios of the rounds, then their quartiles.
std::string ratio_with_spread(const Times &ours, const Times &theirs);

// The largest time or ratio that is wanted, if any is.
using Target = std::optional<double>;
std::string verdict(double measured, Target target, std::string (*text)(double));

// A table of our time over a peer's. One with further columns starts from the cells.
Cells comparison_columns(const char *work, const char *difference);
Cells comparison_cells(const std::string &work, const char *peer, const Comparison &result, Target target);

inline void print_comparison_columns(const char *work, const char *difference) {
    print_columns(comparison_columns(work, difference));
}

inline void print_comparison(const std::string &work, const char *peer, const Comparison &result, Target target = {}) {
    print_row(comparison_cells(work, peer, result, target));
}
