#include "harness/timing.hpp"

#include <algorithm>
#include <cmath>
#include <ctime>

namespace {

double now() {
    timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

class Runner {
  public:
    Runner(const Work &work, double turn) : work(work) {
        while (run(batch) < 0.7 * turn) batch *= 2;
    }

    double take_turn() {
        if (batch > 1) run(1);  // wins the caches back from the previous contender
        return run(batch) / static_cast<double>(batch);
    }

  private:
    double run(size_t count) {
        const double start = now();
        for (size_t k = 0; k < count; k++) work(calls++);
        return now() - start;
    }

    const Work &work;
    size_t batch = 1, calls = 0;
};

}  // namespace

std::vector<Times> race(const std::vector<Work> &contenders, Schedule schedule) {
    std::vector<Runner> runners;
    for (const Work &work : contenders) runners.emplace_back(work, schedule.turn);

    std::vector<Times> times(runners.size());
    const double end = now() + schedule.seconds;
    for (size_t round = 0; round < schedule.least_rounds || now() < end; round++)
        for (size_t k = 0; k < runners.size(); k++) times[k].push_back(runners[k].take_turn());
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
