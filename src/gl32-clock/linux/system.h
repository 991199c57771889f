/* On Linux the library is preloaded, so its functions stand in for the C library's in the whole process. */
#pragma once

#define _GNU_SOURCE
#include <dlfcn.h>
#include <time.h>

#include "../clock.h"

#define REPLACEMENT __attribute__((visibility("default")))

/* The C library's own function. Other libraries' constructors can call before ours has run, so it is found at first use. */
#define REAL(name) ({ \
    static __typeof__(name) *found; \
    if (!found) \
        found = dlsym(RTLD_NEXT, #name); \
    found; \
})

/* Whether the caller of the enclosing function lives by the virtual clock. The renderer does not. */
#define CALLER_IS_VIRTUAL system_is_virtual(__builtin_return_address(0))

bool system_is_virtual(const void *code);

/* What a clock shows at the start, or -1 if it stays real. */
Nanoseconds start_of(clockid_t clock);

/* A time too long to count comes out as about 140 years. */
static inline Nanoseconds from_timespec(struct timespec time)
{
    const time_t longest = INT64_MAX / 2 / SECOND;
    return (time.tv_sec < longest ? time.tv_sec : longest) * SECOND + time.tv_nsec;
}

static inline struct timespec to_timespec(Nanoseconds time)
{
    return (struct timespec){.tv_sec = time / SECOND, .tv_nsec = time % SECOND};
}
