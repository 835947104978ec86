/* An fma that rounds twice, as MinGW's does. The harness links it into digest.c, whose output must not change. */
#include <math.h>

double fma(double a, double b, double c)
{
    const volatile double product = a * b;
    return product + c;
}
