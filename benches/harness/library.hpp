// Conveniences over the C interface. Any failure ends the run, so that no error path is ever timed.
#pragma once

#include <compqd.h>

#include <memory>
#include <stdexcept>

#include "harness/inputs.hpp"

inline void require(bool holds, const char *complaint) {
    if (!holds) throw std::runtime_error(complaint);
}

inline void check(compqd_status status) {
    if (status != COMPQD_OK) throw std::runtime_error(compqd_last_error());
}

inline const compqd_complex *c_array(const Numbers &z) { return reinterpret_cast<const compqd_complex *>(z.data()); }
inline compqd_complex *c_array(Numbers &z) { return reinterpret_cast<compqd_complex *>(z.data()); }

using Fraction = std::unique_ptr<compqd_fraction, decltype(&compqd_fraction_free)>;

inline Fraction expand(const Coefficients &c) {
    compqd_fraction *fraction;
    check(compqd_fraction_build(c.data(), nullptr, c.size(), nullptr, &fraction));
    return {fraction, compqd_fraction_free};
}

using Table = std::unique_ptr<compqd_table, decltype(&compqd_free)>;

inline Table build(const Coefficients &c, compqd_method method = COMPQD_COMPENSATED) {
    compqd_options options{};
    options.method = method;
    compqd_table *table;
    check(compqd_build(c.data(), nullptr, c.size(), &options, &table));
    return {table, compqd_free};
}

inline void rebuild(const Table &table, const Coefficients &c) {
    check(compqd_rebuild(table.get(), c.data(), nullptr, c.size()));
}

// Calls visit(kind, m, rows) for q_1, e_1, q_2, ...
template <class Visit>
void for_each_column(const Table &table, Visit visit) {
    for (size_t m = 1; m <= compqd_columns(table.get(), COMPQD_Q); m++)
        for (compqd_kind kind : {COMPQD_Q, COMPQD_E})
            if (size_t rows = compqd_column_len(table.get(), kind, m)) visit(kind, m, rows);
}

// Reads the last q column with its low parts, which makes the table compute all of them.
inline void read_low_parts(const Table &table) {
    double value[2], lo[2];
    check(compqd_get_column(table.get(), COMPQD_Q, compqd_columns(table.get(), COMPQD_Q), value, lo, 2));
}

inline void read_every_entry(const Table &table) {
    for_each_column(table, [&](compqd_kind kind, size_t m, size_t rows) {
        compqd_entry entry;
        for (size_t n = 0; n < rows; n++) check(compqd_get_entry(table.get(), kind, m, n, &entry));
    });
}
