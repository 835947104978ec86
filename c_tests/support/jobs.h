/*
 * Jobs that between them make every call that returns a status, and digest the bits of all its results.
 * They allocate nothing and do no floating-point arithmetic, so whatever a test sees of either is the library's.
 */
#ifndef JOBS_H
#define JOBS_H

#include "problems.h"

/* Sees each call's text and status as it returns. If it answers nonzero, the call is made again. */
typedef int observer(const char *call, compqd_status status);

typedef struct {
    uint64_t hash;
    observer *observe; /* or NULL */
} digest;

typedef struct {
    const char *name;
    void (*run)(digest *, const problem *);
} job;

enum { JOBS = 8 };
extern const job jobs[JOBS];

uint64_t digest_of(const job *job, const problem *p, observer *observe);

/* The parts of the jobs that only read a handle. */
void read_column(digest *d, const compqd_table *t, int32_t kind, size_t m);
void read_table(digest *d, const compqd_table *t);
void read_fraction(digest *d, const compqd_fraction *f);

#endif
