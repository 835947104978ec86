/* The version, the status strings, and the values and layouts that other languages' bindings rely on. */
#include "support/check.h"

_Static_assert(sizeof(compqd_status) == 4, "a status is a 32-bit int");
_Static_assert(COMPQD_COMPENSATED == 0 && COMPQD_PLAIN == 1 && COMPQD_DOUBLE_DOUBLE == 2, "methods");
_Static_assert(COMPQD_Q == 0 && COMPQD_E == 1, "kinds");
_Static_assert(sizeof(compqd_complex) == 16 && offsetof(compqd_complex, im) == 8, "complex");
_Static_assert(sizeof(compqd_entry) == 48 && offsetof(compqd_entry, error) == 32, "entry");
_Static_assert(offsetof(compqd_options, method) == 2 * sizeof(size_t) + 8, "options");
_Static_assert(sizeof(compqd_options) == 2 * sizeof(size_t) + 112, "options");

int main(void)
{
    char version[32];
    snprintf(version, sizeof version, "%d.%d.%d", COMPQD_VERSION_MAJOR, COMPQD_VERSION_MINOR, COMPQD_VERSION_PATCH);
    CHECK(strcmp(compqd_version(), version) == 0);

    const int32_t statuses[] = {COMPQD_OK,           COMPQD_INVALID_ARGUMENT, COMPQD_NOT_FINITE,
                                COMPQD_OUT_OF_RANGE, COMPQD_UNDEFINED,        COMPQD_NO_CONVERGENCE,
                                COMPQD_INACCURATE,   COMPQD_BUFFER_TOO_SMALL, COMPQD_TOO_LARGE,
                                COMPQD_OUT_OF_MEMORY, COMPQD_INTERNAL};
    for (int32_t i = 0; i < (int32_t)COUNT(statuses); i++) {
        CHECK(statuses[i] == i && *compqd_status_string(i));
        for (int32_t other = -1; other < i; other++)
            CHECK(strcmp(compqd_status_string(i), compqd_status_string(other)) != 0);
    }
    const int32_t unknown[] = {-1, COMPQD_INTERNAL + 1, INT32_MIN, INT32_MAX};
    for (size_t i = 0; i < COUNT(unknown); i++)
        CHECK(strcmp(compqd_status_string(unknown[i]), "unknown status") == 0);
    return 0;
}
