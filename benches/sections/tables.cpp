// compqd_rebuild against the plain loop and libqd.

#include "harness/contenders.hpp"
#include "harness/report.hpp"
#include "sections/sections.hpp"

namespace {

void compare(size_t len, Target plain_target = {}, Target libqd_target = {}) {
    const Series series(len);
    TableLoop<double> plain(plain_qd, series), plain_native(plain_qd_native, series);
    TableLoop<dd_real> libqd(libqd_qd, series), libqd_native(libqd_qd_native, series);
    const auto times =
        race({rebuilding(series), plain.work(), libqd.work(), plain_native.work(), libqd_native.work()}, {1.5});
    print_comparison(grouped(len), "plain loop", {times[0], times[1], plain.difference()}, plain_target);
    print_comparison(grouped(len), "libqd", {times[0], times[2], libqd.difference()}, libqd_target);
    print_comparison(grouped(len), "native plain loop", {times[0], times[3], plain_native.difference()});
    print_comparison(grouped(len), "native libqd", {times[0], times[4], libqd_native.difference()});
}

}  // namespace

void tables_section() {
    print_heading("Tables",
                  "Compensated compqd_rebuild against qd loops that store the whole table, on random coefficients in\n"
                  "(-1, 1). They are built at -O2, and the native ones at -O3 -march=native, libqd with fused\n"
                  "products. The plain loops' entries are compared with our plain method's, and libqd's with our\n"
                  "compensated ones.");
    print_comparison_columns("Coefficients", "Largest relative difference");
    compare(10);
    compare(36, 1.3);
    compare(100);
    for (size_t len : {200, 1000}) compare(len, 0.75, 1.0 / 15);
}
