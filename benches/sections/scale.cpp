// Time and peak memory at the usual size and at ten times that. A peak needs a fresh process for each row.

#include "harness/contenders.hpp"
#include "harness/process.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

// Each job returns the time of the part that its title names.

double first_build(const Coefficients &c) {
    Table table(nullptr, compqd_free);
    return seconds_of([&] { table = build(c); });
}

double rebuild_in_place(const Coefficients &c) {
    const Table table = build(c);
    return seconds_of([&] { rebuild(table, c); });
}

template <void (*read)(const Table &)>
double first_read(const Coefficients &c) {
    const Table table = build(c);
    return seconds_of([&] { read(table); });
}

double plain_loop(const Coefficients &c) {
    std::vector<double> table(table_entries(c.size()));
    return seconds_of([&] { plain_qd(c.data(), c.size(), table.data()); });
}

double all_roots(const Coefficients &a) {
    Roots roots(a.size() - 1);
    const Solver solve = compqd_solver(roots.size());
    return seconds_of([&] { solve(a, roots); });
}

struct Job {
    const char *title;
    double (*time)(const Coefficients &);
    size_t len;
};

const Job JOBS[] = {
    {"compqd_build", first_build, 1000},
    {"compqd_build", first_build, 10000},
    {"compqd_rebuild", rebuild_in_place, 1000},
    {"compqd_rebuild", rebuild_in_place, 10000},
    {"plain loop at -O2, table already allocated", plain_loop, 1000},
    {"plain loop at -O2, table already allocated", plain_loop, 10000},
    {"first request for low parts", first_read<read_low_parts>, 1000},
    {"first request for low parts", first_read<read_low_parts>, 10000},
    {"compqd_get_entry on every entry", first_read<read_every_entry>, 1000},
    {"compproqd_roots", all_roots, 1001},
    {"compproqd_roots", all_roots, 10001},
};

}  // namespace

void scale_row(size_t index) {
    require(index < std::size(JOBS), "there is no such row");
    const Job &job = JOBS[index];
    const Inputs inputs = random_inputs(job.len, 3);

    // Pages of code count as resident once they have run, so a small call comes before the baseline.
    job.time(random_inputs(40, 1)[0]);
    const double baseline = peak_bytes();
    Times times{job.time(inputs[0])};
    const double bytes = peak_bytes() - baseline;
    for (size_t k = 1; k < inputs.size(); k++) times.push_back(job.time(inputs[k]));

    const std::string share = job.time == all_roots
                                  ? figure(bytes / double(job.len - 1)) + " a root"
                                  : figure(bytes / double(table_entries(job.len))) + " an entry";
    print_row({job.title, grouped(job.len), duration(median(times)), figure(bytes / 1e6) + " MB", share});
}

void scale_section() {
    print_heading(
        "Ten times the size",
        "The median of three random inputs, not interleaved. Memory is the growth of the process's peak\n"
        "resident size, the table included, and is good to a few hundred kilobytes.");
    print_columns({"Work", "Coefficients", "Time", "Peak memory", "Bytes"});
    for (size_t index = 0; index < std::size(JOBS); index++)
        run_child({"--scale-row", std::to_string(index)});
}
