// Each section prints a heading and its tables.
#pragma once

#include <cstddef>
#include <string>

void tables_section();
void roots_section();
void complex_section();
void native_section();
void methods_section();
void access_section();
void isa_section();
void solvers_section();
void scale_section();
void applications_section();
void laplace_section();
void gauss_section();

// Rows that need a process of their own: `bench --isa-row NAME` and `bench --scale-row INDEX`.
void isa_row(const std::string &name);
void scale_row(size_t index);
