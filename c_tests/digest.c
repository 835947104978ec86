/* Prints the instruction set, then a digest of every job's results. The harness compares runs. */
#include "support/jobs.h"

#include <inttypes.h>

int main(void)
{
    const job *jobs;
    const size_t count = make_jobs(&jobs);
    puts(compqd_isa());
    for (const job *j = jobs; j < jobs + count; j++)
        printf("%016" PRIx64 " %s: %s\n", digest_of(j, NULL), j->topic->name, j->problem_name);
    return 0;
}
