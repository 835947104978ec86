/* Nodes and weights for a batch of cells, some of them degenerate. */
#include <compqd.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    enum { LEN = 6, PLACES = LEN / 2, CELLS = 4 };
    const double m[CELLS][LEN] = {
        {1, 1, 2, 6, 24, 120},                    /* the density exp(-x) */
        {0, 0, 0, 0, 0, 0},                       /* empty */
        {1e9, 2e3, 4e-3, 8e-9, 1.6e-14, 3.2e-20}, /* a single size */
        {2, 4, 10, 28, 80, 244},                  /* sizes 1 and 3, but m[4] should be 82 */
    };
    double node[CELLS][PLACES], weight[CELLS][PLACES], error[CELLS];
    size_t count[CELLS];
    int32_t status[CELLS];

    /* COMPQD_INACCURATE still leaves a usable rule in every cell. */
    const compqd_status first =
        compqd_gauss(*m, NULL, LEN, CELLS, 0, INFINITY, NULL, *node, *weight, count, error, status);
    if (first != COMPQD_OK && first != COMPQD_INACCURATE) {
        fprintf(stderr, "%s\n", compqd_last_error());
        return EXIT_FAILURE;
    }

    for (int cell = 0; cell < CELLS; cell++) {
        printf("cell %d: status %d, error %.0e, count %zu\n", cell, (int)status[cell], error[cell], count[cell]);
        for (size_t i = 0; i < count[cell]; i++)
            printf("    node %-15.12g weight %.12g\n", node[cell][i], weight[cell][i]);
    }
    if (first != COMPQD_OK)
        printf("%s\n", compqd_last_error());
    return 0;
}
