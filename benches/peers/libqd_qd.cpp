// The qd table on libqd's double-double type, with the operators that Debian's build selects.

#include "peers/table_loops.hpp"

void libqd_qd(const double *c, size_t len, dd_real *table) {
    for (size_t n = 0; n + 1 < len; n++) table[n] = dd_real(c[n + 1]) / c[n];

    // Every further column comes from the two before it.
    const dd_real *second_last = nullptr;
    dd_real *last = table;
    for (size_t depth = 2; depth < len; depth++) {
        const size_t rows = len - depth;
        dd_real *next = last + rows + 1;
        if (depth == 2)
            for (size_t n = 0; n < rows; n++) next[n] = last[n + 1] - last[n];
        else if (depth % 2 == 0)
            for (size_t n = 0; n < rows; n++) next[n] = last[n + 1] - last[n] + second_last[n + 1];
        else
            for (size_t n = 0; n < rows; n++) next[n] = last[n + 1] / last[n] * second_last[n + 1];
        second_last = last;
        last = next;
    }
}
