/* The qd table in ordinary doubles, as a C programmer would write it. The layout is in table_loops.hpp. */

#include <stddef.h>

void plain_qd(const double *restrict c, size_t len, double *restrict table)
{
    size_t rows = len - 1;
    double *q = table;
    const double *e_before = NULL;

    for (size_t n = 0; n < rows; n++)
        q[n] = c[n + 1] / c[n];

    while (rows > 1) {
        double *e = q + rows--;
        if (e_before)
            for (size_t n = 0; n < rows; n++)
                e[n] = q[n + 1] - q[n] + e_before[n + 1];
        else
            for (size_t n = 0; n < rows; n++)
                e[n] = q[n + 1] - q[n];

        double *q_next = e + rows--;
        for (size_t n = 0; n < rows; n++)
            q_next[n] = e[n + 1] / e[n] * q[n + 1];

        e_before = e;
        q = q_next;
    }
}
