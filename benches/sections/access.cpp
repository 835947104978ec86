// What compqd_rebuild leaves out: allocation, copying, low parts and the error analysis.

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

void compare(size_t len) {
    const Series series(len);
    const Table table = build(series[0]);
    TableLoop<double> plain(plain_qd, series);
    std::vector<double> column(len);

    const auto rebuild_then = [&](std::function<void(const Table &)> read) -> Work {
        return [&, read](size_t call) {
            rebuild(table, series[call]);
            read(table);
        };
    };
    const auto copy_values = [&](const Table &) {
        for_each_column(table, [&](compqd_kind kind, size_t m, size_t) {
            check(compqd_get_column(table.get(), kind, m, column.data(), nullptr, len));
        });
    };
    const std::pair<const char *, Work> jobs[] = {
        {"compqd_rebuild", rebuilding(series)},
        {"compqd_build and compqd_free", [&](size_t call) { build(series[call]); }},
        {"rebuild, then copy every column's values", rebuild_then(copy_values)},
        {"rebuild, then read the last column's low parts", rebuild_then(read_low_parts)},
        {"rebuild, then compqd_get_entry on every entry", rebuild_then(read_every_entry)},
    };

    std::vector<Work> contenders{plain.work()};
    for (const auto &job : jobs) contenders.push_back(job.second);
    const auto times = race(contenders);
    plain.difference();

    for (size_t k = 0; k < std::size(jobs); k++) {
        const double time = median(times[k + 1]);
        print_row({grouped(len), jobs[k].first, duration(time), duration(time / double(table_entries(len))),
                   ratio_with_spread(times[k + 1], times[0])});
    }
}

}  // namespace

void access_section() {
    print_heading(
        "Building and reading a table",
        "A rebuild stores the values alone. Low parts and the error analysis are computed on request.");
    print_columns(
        {"Coefficients", "Work", "Time", "Per entry", "Ratio to the plain loop at -O2 (quartiles)"});
    for (size_t len : {36, 200, 1000}) compare(len);
}
