// Markdown output, a row at a time.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/timing.hpp"

using Cells = std::vector<std::string>;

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

// A table of our time over a peer's, against the largest ratio that is wanted.
void print_comparison_columns(const char *size, const char *difference);
void print_comparison(size_t size, const char *peer, const Times &ours, const Times &theirs,
                      std::optional<double> target, double difference);
