#include "harness/timing.hpp"

#include <algorithm>
#include <cmath>

namespace {

double now(clockid_t clock = CLOCK_PROCESS_CPUTIME_ID) {
    timespec time;
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

class Runner {
  public:
    Runner(const Work &work, const Schedule &schedule) : work(work), clock(schedule.clock) {
        while (run(batch) < 0.7 * schedule.turn) batch *= 2;
    }

    double take_turn() {
        if (batch > 1) run(1);  // wins the caches back from the previous contender
        return run(batch) / static_cast<double>(batch);
    }

  private:
    double run(size_t count) {
        const double start = now(clock);
        for (size_t k = 0; k < count; k++) work(calls++);
        return now(clock) - start;
    }

    const Work &work;
    clockid_t clock;
    size_t batch = 1, calls = 0;
};

}  // namespace

std::vector<Times> race(const std::vector<Work> &contenders, Schedule schedule) {
    std::vector<Runner> runners;
    for (const Work &work : contenders) runners.emplace_back(work, schedule);

    std::vector<Times> times(runners.size());
    const double end = now() + schedule.seconds;
    for (size_t round = 0; round < schedule.least_rounds || now() < end; round++)
        for (size_t k = 0; k < runners.size(); k++) times[k].push_back(runners[k].take_turn());
    return times;
}

Times each_of(size_t items, Times times) {
    for (double &seconds : times) seconds /= static_cast<double>(items);
    return times;
}

double seconds_of(const std::function<void()> &once) {
    const double start = now();
    once();
    return now() - start;
}

double quantile(std::vector<double> values, double fraction) {
    const auto item = values.begin() + std::lround(fraction * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), item, values.end());
    return *item;
}

std::vector<double> ratios(const Times &ours, const Times &theirs) {
    std::vector<double> quotients(ours.size());
    std::transform(ours.begin(), ours.end(), theirs.begin(), quotients.begin(), std::divides<>());
    return quotients;
}
