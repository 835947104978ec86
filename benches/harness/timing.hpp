// Interleaved timing. Contenders take short turns, so that a change in the machine's speed reaches them all.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

// One call of a contender. Its argument counts the calls, for cycling through inputs.
using Work = std::function<void(size_t call)>;

// Seconds a call, with one item for each round.
using Times = std::vector<double>;

struct Schedule {
    double seconds = 1.5;  // rounds continue for this long
    size_t least_rounds = 3;
    double turn = 0.004;  // a turn repeats its work for about this long
};

// The times of each contender, in order. They are processor times, which leave out other programs' turns.
std::vector<Times> race(const std::vector<Work> &contenders, Schedule schedule = {});

double seconds_of(const std::function<void()> &once);

double quantile(std::vector<double> values, double fraction);
inline double median(const std::vector<double> &values) { return quantile(values, 0.5); }

// The quotients, round by round.
std::vector<double> ratios(const Times &ours, const Times &theirs);
