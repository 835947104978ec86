/* Prints the instruction set, then a digest of every job's results. The harness compares runs. */
#include "support/jobs.h"

#include <inttypes.h>

int main(void)
{
    const problem *problems;
    const size_t count = make_problems(&problems);
    puts(compqd_isa());
    for (const problem *p = problems; p < problems + count; p++)
        for (const job *j = jobs; j < jobs + JOBS; j++)
            printf("%016" PRIx64 " %s: %s\n", digest_of(j, p, NULL), j->name, p->name);
    return 0;
}
