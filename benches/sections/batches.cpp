// Batches of roots and rows: against loops of single calls, closed forms, and themselves on two threads.

#include <omp.h>

#include <algorithm>
#include <cmath>

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

const size_t BATCH = 4096;

class RootBatch {
  public:
    explicit RootBatch(const Inputs &polynomials)
        : degree(polynomials[0].size() - 1),
          a(end_to_end(polynomials)),
          found(degree * polynomials.size()),
          radius(found.size()),
          count(polynomials.size()),
          status(polynomials.size()) {}

    compqd_status solve(size_t first, size_t batch) {
        return compproqd_roots_batch(&a[first * (degree + 1)], nullptr, degree + 1, batch, nullptr,
                                     c_array(found) + first * degree, &radius[first * degree], &count[first],
                                     &status[first]);
    }

    Work work() {
        return [this](size_t) { check(solve(0, count.size())); };
    }

    Roots roots(size_t k) const { return {found.data() + k * degree, found.data() + (k + 1) * degree}; }

    bool operator==(const RootBatch &other) const { return found == other.found && radius == other.radius; }

  private:
    size_t degree;
    Coefficients a;
    Roots found;
    std::vector<double> radius;
    std::vector<size_t> count;
    std::vector<int32_t> status;
};

void compare_closed_form(size_t degree) {
    const Inputs polynomials = random_inputs(degree + 1, BATCH);
    RootBatch ours(polynomials);
    Solving formula(closed_form, polynomials);
    const auto times = race({ours.work(), formula.work()});

    std::vector<double> our_errors, errors;
    for (size_t k = 0; k < BATCH; k++) {
        const ReferenceRoots reference = reference_roots(polynomials[k]);
        our_errors.push_back(root_error(ours.roots(k), reference));
        errors.push_back(root_error(formula.roots(k), reference));
    }
    require(quantile(our_errors, 1) <= 1e-15 && median(errors) <= 1e-14, "a batch or a closed form is wrong");
    print_row({grouped(degree), duration(median(times[1])), ratio_with_spread(each_of(BATCH, times[0]), times[1]),
               scientific(median(errors)), scientific(quantile(errors, 1)), scientific(quantile(our_errors, 1))});
}

void compare_threads(size_t degree) {
    const size_t chunk = 1024, batch = 128 * chunk;
    const Inputs polynomials = random_inputs(degree + 1, batch);
    RootBatch alone(polynomials), shared(polynomials);
    const auto on_threads = [&](RootBatch &problems, int threads) -> Work {
        return [&, threads](size_t) {
            bool solved = true;
#pragma omp parallel for num_threads(threads) schedule(dynamic) reduction(&& : solved)
            for (size_t first = 0; first < batch; first += chunk)
                solved = problems.solve(first, chunk) == COMPQD_OK && omp_get_num_threads() == threads && solved;
            require(solved, "a chunk failed, or OpenMP withheld a thread");
        };
    };
    Schedule schedule;
    schedule.clock = CLOCK_MONOTONIC;
    const auto times = race({on_threads(alone, 1), on_threads(shared, 2)}, schedule);
    require(alone == shared, "the roots depend on the number of threads");
    print_row({grouped(degree), duration(median(each_of(batch, times[0]))), duration(median(each_of(batch, times[1]))),
               ratio_with_spread(times[1], times[0])});
}

}  // namespace

Comparison compare_root_batch(size_t degree, Schedule schedule) {
    const Inputs polynomials = random_inputs(degree + 1, BATCH);
    RootBatch ours(polynomials);
    Solving gsl(gsl_solver(degree), polynomials);
    const auto times = race({ours.work(), gsl.work()}, schedule);

    double difference = 0;
    for (size_t k = 0; k < BATCH; k++)
        difference = std::max(difference, root_error(gsl.roots(k), {ours.roots(k), Roots(degree)}));
    require(difference <= 1e-8, "GSL's roots disagree with the batch's");
    return {each_of(BATCH, times[0]), times[1], difference};
}

Comparison compare_row_batch(size_t len, Schedule schedule) {
    const Coefficients c = end_to_end(random_inputs(len, BATCH));
    std::vector<double> rows((len - 1) * BATCH), table(table_entries(len));
    std::vector<int32_t> status(BATCH);
    const Work ours = [&](size_t) {
        check(compqd_row_batch(c.data(), nullptr, len, BATCH, nullptr, rows.data(), nullptr, status.data()));
    };
    const Work plain = [&](size_t call) { plain_qd(&c[call % BATCH * len], len, table.data()); };
    const auto times = race({ours, plain}, schedule);

    std::vector<double> differences;
    for (size_t k = 0; k < BATCH; k++) {
        plain(k);
        for (size_t top = 0, height = len - 1; height > 0; top += height--)
            differences.push_back(std::abs(table[top] / rows[differences.size()] - 1));
    }
    require(median(differences) <= 1e-8, "the plain loop's rows disagree with ours");
    return {each_of(BATCH, times[0]), times[1], median(differences)};
}

void batches_section() {
    print_heading("Batches of roots",
                  "compproqd_roots_batch on 4,096 random polynomials, radii and statuses included, against a loop of\n"
                  "gsl_poly_complex_solve with its workspace reused. Times are for one polynomial.");
    print_comparison_columns("Degree", "Largest relative difference");
    const std::pair<size_t, Target> targets[] = {{2, {}},      {3, 1.0 / 3},  {4, 1.0 / 5},
                                                 {5, 1.0 / 6}, {10, 1.0 / 6}, {16, {}}};
    for (const auto &[degree, target] : targets)
        print_comparison(grouped(degree), "GSL", compare_root_batch(degree), target);

    print_heading("Closed forms",
                  "The same batches against gsl_poly_complex_solve_cubic and Ferrari's formula. A polynomial's error\n"
                  "is the largest relative one of its roots, against MPSolve's to 128 guaranteed bits.");
    print_columns({"Degree", "Formula's time", "Ratio (quartiles)", "Its median error", "Its worst error",
                   "Our worst error"});
    for (size_t degree : {3, 4}) compare_closed_form(degree);

    print_heading("Threads",
                  "An OpenMP loop of compproqd_roots_batch over 128 chunks of 1,024 polynomials. Times are elapsed\n"
                  "ones for one polynomial, so they need two idle processors.");
    print_columns({"Degree", "One thread", "Two threads", "Ratio (quartiles)"});
    for (size_t degree : {4, 10}) compare_threads(degree);

    print_heading("Batches of rows",
                  "Compensated compqd_row_batch on 4,096 random series, against the plain loop at -O2. Times are for\n"
                  "one series.");
    print_comparison_columns("Coefficients", "Median relative difference");
    print_comparison("10", "plain loop", compare_row_batch(10));
    print_comparison("36", "plain loop", compare_row_batch(36), 0.8);
}
