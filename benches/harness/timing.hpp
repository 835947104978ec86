// Interleaved timing. Contenders take short turns, so that a change in the machine's speed reaches them all.
#pragma once

#include <cstddef>
#include <ctime>
#include <functional>
#include <vector>

// One call of a contender. Its argument counts the calls, for cycling through inputs.
using Work = std::function<void(size_t call)>;

// Seconds a call, with one item for each round.
using Times = std::vector<double>;

struct Schedule {
    double seconds = 1.0;  // rounds continue for this long
    size_t least_rounds = 3;
    double turn = 0.004;  // a turn repeats its work for about this long
    clockid_t clock = CLOCK_PROCESS_CPUTIME_ID;  // which leaves out other programs' turns
};

// The times of each contender, in order.
std::vector<Times> race(const std::vector<Work> &contenders, Schedule schedule = {});

// Our times and a peer's in the same rounds, and a measure of the results that shows both to be right.
struct Comparison {
    Times ours, theirs;
    double difference;
};

// The times for one item, where a call handles `items`.
Times each_of(size_t items, Times times);

double seconds_of(const std::function<void()> &once);

double quantile(std::vector<double> values, double fraction);
inline double median(const std::vector<double> &values) { return quantile(values, 0.5); }

// The quotients, round by round.
std::vector<double> ratios(const Times &ours, const Times &theirs);
