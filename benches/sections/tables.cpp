// compqd_rebuild against the plain loop and libqd.

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

struct Case {
    size_t len;
    std::optional<double> plain_target = {}, libqd_target = {};
};

void compare(TableLoop<double>::Function *plain_loop, TableLoop<dd_real>::Function *libqd_loop,
             const std::vector<Case> &cases) {
    print_comparison_columns("Coefficients", "Largest relative difference");
    for (const auto &[len, plain_target, libqd_target] : cases) {
        const Series series(len);
        TableLoop<double> plain(plain_loop, series);
        TableLoop<dd_real> libqd(libqd_loop, series);
        const auto times = race({rebuilding(series), plain.work(), libqd.work()});
        print_comparison(len, "plain loop", times[0], times[1], plain_target, plain.difference());
        print_comparison(len, "libqd", times[0], times[2], libqd_target, libqd.difference());
    }
}

}  // namespace

void tables_section() {
    print_heading(
        "Tables",
        "Compensated compqd_rebuild against qd loops at -O2 that store the whole table, on random\n"
        "coefficients in (-1, 1). The plain loop's entries are compared with our plain method's, and\n"
        "libqd's with our compensated ones.");
    compare(plain_qd, libqd_qd, {{36, 1.3}, {200, 0.75, 1.0 / 15}, {1000, 0.75, 1.0 / 15}});
}

void native_section() {
    print_heading(
        "Tables against peers built for this processor",
        "Compensated compqd_rebuild against the qd loops at -O3 -march=native, libqd with fused products.");
    compare(plain_qd_native, libqd_qd_native, {{36}, {200}, {1000}});
}
