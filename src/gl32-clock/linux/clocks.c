/* The functions that tell the time. A program that draws is taken to be busy all the time, so its processor time is virtual too. */
#include "system.h"

#include <sys/time.h>
#include <sys/timeb.h>
#include <sys/times.h>
#include <unistd.h>

// Old programs call ftime; and the headers promise gettimeofday a pointer that the kernel lets be null.
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#pragma GCC diagnostic ignored "-Wnonnull-compare"

Nanoseconds start_of(clockid_t clock)
{
    switch (clock) {
    case CLOCK_REALTIME:
    case CLOCK_REALTIME_COARSE:
    case CLOCK_TAI:
        return START_DATE;
    case CLOCK_MONOTONIC:
    case CLOCK_MONOTONIC_COARSE:
    case CLOCK_MONOTONIC_RAW:
    case CLOCK_BOOTTIME:
        return START_UPTIME;
    case CLOCK_PROCESS_CPUTIME_ID:
    case CLOCK_THREAD_CPUTIME_ID:
        return 0;
    default:
        return -1;
    }
}

static struct timespec read_date(void)
{
    return to_timespec(START_DATE + clock_read());
}

REPLACEMENT int clock_gettime(clockid_t clock, struct timespec *time)
{
    if (!CALLER_IS_VIRTUAL || start_of(clock) < 0)
        return REAL(clock_gettime)(clock, time);
    *time = to_timespec(start_of(clock) + clock_read());
    return 0;
}

REPLACEMENT int gettimeofday(struct timeval *time, void *zone)
{
    int result = REAL(gettimeofday)(time, zone);
    if (result == 0 && time && CALLER_IS_VIRTUAL) {
        struct timespec date = read_date();
        TIMESPEC_TO_TIMEVAL(time, &date);
    }

    return result;
}

REPLACEMENT time_t time(time_t *copy)
{
    time_t seconds = CALLER_IS_VIRTUAL ? read_date().tv_sec : REAL(time)(NULL);
    if (copy)
        *copy = seconds;
    return seconds;
}

REPLACEMENT int timespec_get(struct timespec *time, int base)
{
    if (!CALLER_IS_VIRTUAL || base != TIME_UTC)
        return REAL(timespec_get)(time, base);
    *time = read_date();
    return base;
}

REPLACEMENT int ftime(struct timeb *time)
{
    if (!CALLER_IS_VIRTUAL)
        return REAL(ftime)(time);
    struct timespec date = read_date();
    *time = (struct timeb){.time = date.tv_sec, .millitm = date.tv_nsec / MILLISECOND};
    return 0;
}

REPLACEMENT clock_t clock(void)
{
    return CALLER_IS_VIRTUAL ? clock_read() / (SECOND / CLOCKS_PER_SEC) : REAL(clock)();
}

REPLACEMENT clock_t times(struct tms *used)
{
    if (!CALLER_IS_VIRTUAL)
        return REAL(times)(used);

    Nanoseconds tick = SECOND / sysconf(_SC_CLK_TCK);
    Nanoseconds time = clock_read();
    if (used)
        *used = (struct tms){.tms_utime = time / tick};
    return (START_UPTIME + time) / tick;
}
