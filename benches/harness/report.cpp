#include "harness/report.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <sstream>

void print_heading(const char *title, const char *method) {
    std::cout << "\n## " << title << "\n\n" << method << std::endl;
}

void print_columns(const Cells &names) {
    std::cout << '\n';
    print_row(names);
    print_row(Cells(names.size(), "---"));
}

void print_row(const Cells &cells) {
    for (const std::string &cell : cells) std::cout << "| " << cell << ' ';
    std::cout << '|' << std::endl;
}

std::string figure(double value) {
    const int decimals = value > 0 ? std::max(0, 2 - static_cast<int>(std::floor(std::log10(value)))) : 0;
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

std::string scientific(double value) {
    std::ostringstream text;
    text << std::scientific << std::setprecision(1) << value;
    return value == 0 ? "0" : text.str();
}

std::string duration(double seconds) {
    for (const char *unit : {" s", " ms", " µs"}) {
        if (seconds >= 1) return figure(seconds) + unit;
        seconds *= 1000;
    }
    return figure(seconds) + " ns";
}

std::string grouped(size_t count) {
    std::string digits = std::to_string(count);
    for (size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
    return digits;
}

std::string ratio_text(double ratio) { return ratio < 0.5 ? "1/" + figure(1 / ratio) : figure(ratio); }

std::string ratio_with_spread(const Times &ours, const Times &theirs) {
    const std::vector<double> rounds = ratios(ours, theirs);
    return ratio_text(median(rounds)) + " (" + ratio_text(quantile(rounds, 0.25)) + " to " +
           ratio_text(quantile(rounds, 0.75)) + ")";
}

std::string verdict(double measured, Target target, std::string (*text)(double)) {
    return target ? text(*target) + (measured <= *target ? ": met" : ": missed") : "none";
}

Cells comparison_columns(const char *work, const char *difference) {
    return {work, "Peer", "Our time", "Peer's time", "Ratio (quartiles)", "Target", difference};
}

Cells comparison_cells(const std::string &work, const char *peer, const Comparison &result, Target target) {
    const auto &[ours, theirs, difference] = result;
    return {work, peer, duration(median(ours)), duration(median(theirs)), ratio_with_spread(ours, theirs),
            verdict(median(ratios(ours, theirs)), target, ratio_text), scientific(difference)};
}
