/* Coefficients with ten digits give compqd_pade false poles. compqd_pade_robust finds the type that they support. */
#include <compqd.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void check(compqd_status status)
{
    if (status != COMPQD_OK) {
        fprintf(stderr, "%s\n", compqd_last_error());
        exit(EXIT_FAILURE);
    }
}

enum { DEGREE = 6, LEN = 2 * DEGREE + 1 };

static int degree_of(const double *p)
{
    int degree = DEGREE;
    while (degree > 0 && p[degree] == 0)
        degree--;
    return degree;
}

int main(void)
{
    /* The series of 3 / (3 - z) + 7 / (7 - z), as a table would print it. */
    double c[LEN], num[DEGREE + 1], den[DEGREE + 1], error;
    for (int k = 0; k < LEN; k++) {
        char text[32];
        snprintf(text, sizeof text, "%.9e", pow(3, -k) + pow(7, -k));
        c[k] = strtod(text, NULL);
    }
    check(compqd_pade(c, NULL, LEN, DEGREE, DEGREE, num, den));
    printf("compqd_pade: type [%d/%d]\n", degree_of(num), degree_of(den));

    const compqd_options opts = {.tolerance = 5e-10};
    check(compqd_pade_robust(c, NULL, LEN, DEGREE, DEGREE, &opts, num, den, &error));
    printf("compqd_pade_robust: type [%d/%d], den good to about %.0e\n", degree_of(num), degree_of(den), error);

    /* The series diverges at the last two points. */
    enum { POINTS = 3 };
    const double x[POINTS] = {1, 5, -7};
    double value[POINTS];
    check(compqd_pade_eval(num, DEGREE, den, DEGREE, x, POINTS, value));
    for (int i = 0; i < POINTS; i++)
        printf("f(%g) = %.5f\n", x[i], value[i]);
    return 0;
}
