/* Inputs that between them reach the library's ordinary, rare and failing paths. */
#ifndef PROBLEMS_H
#define PROBLEMS_H

#include "check.h"

enum { MAX_LEN = 301 };

typedef struct {
    char name[40];
    size_t len;
    double c[MAX_LEN], lo[MAX_LEN];
    const double *c_lo;       /* `lo`, or NULL */
    char decimal[64];         /* the last coefficient, written out */
    char ratio[2 * 4000 + 2]; /* longer for a longer problem, up to the limit */
} problem;

/* Makes the problems, and returns how many there are. Call it once, in the default floating-point environment. */
size_t make_problems(const problem **all);

#endif
