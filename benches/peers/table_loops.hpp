// The peers of compqd_rebuild. Each fills `table` with the columns q_1, e_1, q_2, ..., one after another.
// The `_native` functions are the same sources at -O3 -march=native.
#pragma once

#include <qd/dd_real.h>

#include <complex>
#include <cstddef>

extern "C" {
void plain_qd(const double *c, size_t len, double *table);
void plain_qd_native(const double *c, size_t len, double *table);
void plain_qd_complex(const std::complex<double> *c, size_t len, std::complex<double> *table);
void libqd_qd(const double *c, size_t len, dd_real *table);
void libqd_qd_native(const double *c, size_t len, dd_real *table);
}

constexpr size_t table_entries(size_t len) { return len * (len - 1) / 2; }
