/* Checks for the test programs. A failed one prints its place and exits; a program that passes prints nothing. */
#ifndef CHECK_H
#define CHECK_H

/* This header comes first in every file, so that these reach the system's headers. */
#define _GNU_SOURCE
#define _DARWIN_C_SOURCE

#include <compqd.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define U 0x1p-53

/* What outputs hold before a call that must not write them. */
#define UNTOUCHED (-777.0)

#define FAIL(...) \
    (fprintf(stderr, "%s:%d: ", __FILE__, __LINE__), fprintf(stderr, __VA_ARGS__), fputc('\n', stderr), exit(1))

#define CHECK(condition) ((condition) ? (void)0 : FAIL("%s is false", #condition))

/* `got` is within a relative `tolerance` of `want`. */
#define NEAR(got, want, tolerance)                                 \
    do {                                                           \
        const double got_ = (got), want_ = (want);                 \
        if (!(fabs(got_ - want_) <= (tolerance) * fabs(want_)))    \
            FAIL("%s is %.17g, not %.17g", #got, got_, want_);     \
    } while (0)

#define EQUAL(got, want) NEAR(got, want, 0)

/* A compqd_complex has exactly these parts. */
#define EQUAL_PARTS(got, want_re, want_im) \
    do {                                   \
        EQUAL((got).re, want_re);          \
        EQUAL((got).im, want_im);          \
    } while (0)

#define OK(call) ((call) == COMPQD_OK ? (void)0 : FAIL("%s failed: %s", #call, compqd_last_error()))

/* The call returns `status`, and leaves a message of its function's name, ": ", `message` and perhaps more. */
#define FAILS(call, status, message)                                                  \
    do {                                                                              \
        const compqd_status status_ = (call);                                         \
        if (status_ != (status) || !message_is(#call, message))                       \
            FAIL("%s gave %d and \"%s\"", #call, (int)status_, compqd_last_error());  \
    } while (0)

#define INVALID(call, message) FAILS(call, COMPQD_INVALID_ARGUMENT, message)

static inline int message_is(const char *call, const char *message)
{
    const char *last = compqd_last_error();
    const size_t name = strcspn(call, "(");
    return strncmp(last, call, name) == 0 && strncmp(last + name, ": ", 2) == 0 &&
           strncmp(last + name + 2, message, strlen(message)) == 0;
}

/* Ends a program that cannot run on this system. */
static inline _Noreturn void skip(const char *why)
{
    puts(why);
    exit(77);
}

#endif
