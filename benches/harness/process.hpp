// The machine and this process, as Linux describes them.
#pragma once

#include <string>
#include <vector>

void print_machine();

// The largest resident size so far.
double peak_bytes();

// Runs this program again with these arguments and waits for it, with COMPQD_ISA set unless `isa` is null.
void run_child(std::vector<std::string> arguments, const char *isa = nullptr);
