/* A team of threads that can wait for each other. */
#ifndef TEAM_H
#define TEAM_H

#include "check.h"

enum { THREADS = 8 };

/* Runs work(0) to work(THREADS - 1), each on a thread of its own, and waits for them. */
void run_team(void (*work)(size_t member));

/* Returns when every member has called it. */
void meet(void);

#endif
