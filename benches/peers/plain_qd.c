/* The qd table in ordinary doubles, as a C programmer would write it. The layout is in table_loops.hpp. */

#include <stddef.h>

#ifdef COMPLEX_QD
typedef double _Complex number;
#else
typedef double number;
#endif

void plain_qd(const number *restrict c, size_t len, number *restrict table)
{
    size_t rows = len - 1;
    number *q = table;
    const number *e_before = NULL;

    for (size_t n = 0; n < rows; n++)
        q[n] = c[n + 1] / c[n];

    while (rows > 1) {
        number *e = q + rows--;
        if (e_before)
            for (size_t n = 0; n < rows; n++)
                e[n] = q[n + 1] - q[n] + e_before[n + 1];
        else
            for (size_t n = 0; n < rows; n++)
                e[n] = q[n + 1] - q[n];

        number *q_next = e + rows--;
        for (size_t n = 0; n < rows; n++)
            q_next[n] = e[n + 1] / e[n] * q[n + 1];

        e_before = e;
        q = q_next;
    }
}
