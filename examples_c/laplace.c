/* Heat enters a bar whose end is held at 1. At depth x, the temperature's transform is exp(-x sqrt s) / s. */
#include <complex.h>
#include <compqd.h>
#include <stdio.h>
#include <stdlib.h>

static void check(compqd_status status)
{
    if (status != COMPQD_OK) {
        fprintf(stderr, "%s\n", compqd_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void)
{
    enum { TIMES = 4, DEPTHS = 3, ROOM = 64 };
    const double t[TIMES] = {1, 2, 5, 10}, x[DEPTHS] = {1, 4, 700};
    double complex s[ROOM], f[DEPTHS * ROOM];
    double value[DEPTHS][TIMES], error[DEPTHS][TIMES];

    compqd_laplace *plan;
    check(compqd_laplace_plan(t, TIMES, NULL, &plan));
    check(compqd_laplace_points(plan, (compqd_complex *)s, ROOM));
    const size_t len = compqd_laplace_len(plan);
    printf("%zu points\n", len);

    /* One plan serves every depth. At the last, all the samples on the line underflow. */
    for (size_t i = 0; i < DEPTHS; i++)
        for (size_t k = 0; k < len; k++)
            f[i * len + k] = cexp(-x[i] * csqrt(s[k])) / s[k];
    check(compqd_laplace_invert(plan, (compqd_complex *)f, NULL, DEPTHS, &value[0][0], &error[0][0], NULL));

    for (size_t i = 0; i < DEPTHS; i++) {
        printf("x = %g:", x[i]);
        for (size_t j = 0; j < TIMES; j++)
            printf(" %.7f", value[i][j]);
        printf("; the last is good to about %.0e\n", error[i][TIMES - 1]);
    }
    compqd_laplace_free(plan);

    /* A code that has its samples already keeps them. These are for x = 1, at s = shift + i k step. */
    enum { SAMPLES = 41 };
    const double shift = 0.8, step = 0.25;
    for (int k = 0; k < SAMPLES; k++)
        f[k] = cexp(-csqrt(shift + I * k * step)) / (shift + I * k * step);
    check(compqd_laplace_plan_line(t, TIMES, shift, step, SAMPLES, NULL, &plan));
    check(compqd_laplace_invert(plan, (compqd_complex *)f, NULL, 1, value[0], NULL, NULL));
    printf("on its own line: %.7f at t = 5\n", value[0][2]);
    compqd_laplace_free(plan);
    return 0;
}
