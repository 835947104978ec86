/* Whatever the host's floating-point environment, every call gives the same bits and leaves it as it was. */
#include "support/hosts.h"
#include "support/jobs.h"

static const host *current;
static uint64_t state;

static void enter(const host *h)
{
    enter_host(h);
    current = h;
    state = fp_state();
}

static int check_state(const char *call, compqd_status status)
{
    if (fp_state() != state)
        FAIL("with %s, %s changed the environment (status %d)", current->name, call, (int)status);
    return 0;
}

/* The first calls of a process also set the library up. */
static void first_calls(void)
{
    double hi, lo;
    enter(&hosts[HOSTS - 1]);
    CHECK(*compqd_isa() && *compqd_version() && *compqd_status_string(0) && !*compqd_last_error());
    check_state("compqd_parse", compqd_parse("1/3", &hi, &lo));
    leave_host();
    CHECK(hi == 0x1.5555555555555p-2 && lo == 0x1.5555555555555p-56);
}

int main(void)
{
    first_calls();
    const job *jobs;
    const size_t count = make_jobs(&jobs);
    for (const job *j = jobs; j < jobs + count; j++) {
        const uint64_t expected = digest_of(j, NULL);
        for (const host *h = hosts; h < hosts + HOSTS; h++) {
            enter(h);
            const uint64_t got = digest_of(j, check_state);
            check_state("freeing a handle", COMPQD_OK);
            leave_host();
            if (got != expected)
                FAIL("%s changes the %s job on %s", h->name, j->topic->name, j->problem_name);
        }
    }
    return 0;
}
