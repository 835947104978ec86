/* Inputs that between them reach the library's ordinary, rare and failing paths. */
#ifndef PROBLEMS_H
#define PROBLEMS_H

#include "check.h"

enum { MAX_LEN = 301, MAX_COMPLEX_LEN = 35 };

typedef struct {
    char name[40];
    size_t len;
    double c[MAX_LEN], lo[MAX_LEN];
    const double *c_lo;       /* `lo`, or NULL */
    char decimal[64];         /* the last coefficient, written out */
    char ratio[2 * 4000 + 2]; /* longer for a longer problem, up to the limit */
} problem;

typedef struct {
    char name[40];
    size_t len;
    compqd_complex c[MAX_COMPLEX_LEN], lo[MAX_COMPLEX_LEN];
    const compqd_complex *c_lo; /* `lo`, or NULL */
} complex_problem;

/* Makes the problems, and returns how many there are. Call each once, in the default floating-point environment. */
size_t make_problems(const problem **all);
size_t make_complex_problems(const complex_problem **all);

#endif
