/* Floating-point environments that a host program may have. */
#ifndef HOSTS_H
#define HOSTS_H

#include "check.h"

typedef struct {
    const char *name;
    int rounding;
    int flush; /* flush-to-zero and denormals-are-zero, on x86-64 and AArch64 */
    int traps; /* all of them, where the processor has any */
    int flags; /* already raised */
} host;

enum { HOSTS = 9 };
extern const host hosts[HOSTS];

void enter_host(const host *h);
void leave_host(void);

/* The control and status registers, or elsewhere the rounding mode and flags. */
uint64_t fp_state(void);

#endif
