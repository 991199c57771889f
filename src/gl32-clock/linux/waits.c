/* The functions that wait. They wait in earnest, so that other threads and the X server get their time, and then move the clock. */
#include "system.h"

#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/time.h>
#include <sys/timerfd.h>
#include <unistd.h>

/* Makes a call that has a time limit, which counts if the call's result says that it ran out. */
#define TIMED(limit, call, has_run_out) ({ \
    Nanoseconds length = (limit); \
    if (length > 0) \
        clock_begin_wait(); \
    int result = (call); \
    if (length > 0) \
        clock_end_wait((has_run_out) ? length : 0); \
    result; \
})

static bool is_valid(const struct timespec *time)
{
    return time && time->tv_sec >= 0 && time->tv_nsec >= 0 && time->tv_nsec < SECOND;
}

static Nanoseconds length_of(const struct timespec *limit)
{
    return is_valid(limit) ? from_timespec(*limit) : 0;
}

static Nanoseconds time_until(clockid_t clock, const struct timespec *deadline)
{
    Nanoseconds left = from_timespec(*deadline) - start_of(clock) - clock_now();
    return left > 0 ? left : 0;
}

/* The kernel knows only the real clocks, so a deadline is restated on them. */
static struct timespec real_deadline(clockid_t clock, Nanoseconds left)
{
    struct timespec now;
    REAL(clock_gettime)(clock, &now);
    return to_timespec(from_timespec(now) + left);
}

static int sleep_for(Nanoseconds asked, struct timespec *left)
{
    struct timespec time = to_timespec(clock_sleep_length(asked));
    return TIMED(from_timespec(time), REAL(nanosleep)(&time, left), result == 0);
}

REPLACEMENT int nanosleep(const struct timespec *time, struct timespec *left)
{
    return CALLER_IS_VIRTUAL && is_valid(time) ? sleep_for(from_timespec(*time), left) : REAL(nanosleep)(time, left);
}

REPLACEMENT int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left)
{
    if (!CALLER_IS_VIRTUAL || start_of(clock) < 0 || !is_valid(time))
        return REAL(clock_nanosleep)(clock, flags, time, left);
    int result = flags & TIMER_ABSTIME ? sleep_for(time_until(clock, time), NULL) : sleep_for(from_timespec(*time), left);
    return result == 0 ? 0 : errno;
}

REPLACEMENT int usleep(useconds_t microseconds)
{
    return CALLER_IS_VIRTUAL ? sleep_for(microseconds * MICROSECOND, NULL) : REAL(usleep)(microseconds);
}

REPLACEMENT unsigned sleep(unsigned seconds)
{
    if (!CALLER_IS_VIRTUAL)
        return REAL(sleep)(seconds);
    struct timespec left = {0};
    return sleep_for(seconds * SECOND, &left) == 0 ? 0 : left.tv_sec;
}

REPLACEMENT int select(int count, fd_set *reading, fd_set *writing, fd_set *failing, struct timeval *limit)
{
    if (!CALLER_IS_VIRTUAL || !limit || limit->tv_sec < 0 || limit->tv_usec < 0)
        return REAL(select)(count, reading, writing, failing, limit);

    struct timespec asked;
    TIMEVAL_TO_TIMESPEC(limit, &asked);
    if (count != 0)
        return TIMED(from_timespec(asked), REAL(select)(count, reading, writing, failing, limit), result == 0);

    // With nothing to watch, this is the oldest way to sleep.
    struct timespec left = {0};
    int result = sleep_for(from_timespec(asked), &left);
    TIMESPEC_TO_TIMEVAL(limit, &left);
    return result;
}

REPLACEMENT int pselect(int count, fd_set *reading, fd_set *writing, fd_set *failing, const struct timespec *limit, const sigset_t *mask)
{
    return TIMED(CALLER_IS_VIRTUAL ? length_of(limit) : 0, REAL(pselect)(count, reading, writing, failing, limit, mask), result == 0);
}

REPLACEMENT int poll(struct pollfd *files, nfds_t count, int milliseconds)
{
    return TIMED(CALLER_IS_VIRTUAL ? milliseconds * MILLISECOND : 0, REAL(poll)(files, count, milliseconds), result == 0);
}

REPLACEMENT int ppoll(struct pollfd *files, nfds_t count, const struct timespec *limit, const sigset_t *mask)
{
    return TIMED(CALLER_IS_VIRTUAL ? length_of(limit) : 0, REAL(ppoll)(files, count, limit, mask), result == 0);
}

REPLACEMENT int epoll_wait(int set, struct epoll_event *events, int count, int milliseconds)
{
    return TIMED(CALLER_IS_VIRTUAL ? milliseconds * MILLISECOND : 0, REAL(epoll_wait)(set, events, count, milliseconds), result == 0);
}

/* A condition or a timer does not tell which clock it was made for, but a date is far larger than an uptime. */
static clockid_t clock_of(const struct timespec *deadline)
{
    return from_timespec(*deadline) > START_DATE / 2 ? CLOCK_REALTIME : CLOCK_MONOTONIC;
}

static int wait_for_condition(pthread_cond_t *condition, pthread_mutex_t *mutex, const struct timespec *deadline)
{
    // Plain dlsym can give the version from before 2003, whose conditions are laid out differently.
    static __typeof__(pthread_cond_timedwait) *wait;
    if (!wait)
        wait = dlvsym(RTLD_NEXT, "pthread_cond_timedwait", "GLIBC_2.3.2");
    return wait(condition, mutex, deadline);
}

REPLACEMENT int pthread_cond_timedwait(pthread_cond_t *condition, pthread_mutex_t *mutex, const struct timespec *deadline)
{
    if (!CALLER_IS_VIRTUAL || !is_valid(deadline))
        return wait_for_condition(condition, mutex, deadline);
    Nanoseconds left = time_until(clock_of(deadline), deadline);
    struct timespec real = real_deadline(clock_of(deadline), left);
    return TIMED(left, wait_for_condition(condition, mutex, &real), result == ETIMEDOUT);
}

REPLACEMENT int pthread_cond_clockwait(pthread_cond_t *condition, pthread_mutex_t *mutex, clockid_t clock, const struct timespec *deadline)
{
    if (!CALLER_IS_VIRTUAL || !is_valid(deadline))
        return REAL(pthread_cond_clockwait)(condition, mutex, clock, deadline);
    Nanoseconds left = time_until(clock, deadline);
    struct timespec real = real_deadline(clock, left);
    return TIMED(left, REAL(pthread_cond_clockwait)(condition, mutex, clock, &real), result == ETIMEDOUT);
}

REPLACEMENT int pthread_mutex_timedlock(pthread_mutex_t *mutex, const struct timespec *deadline)
{
    if (!CALLER_IS_VIRTUAL || !is_valid(deadline))
        return REAL(pthread_mutex_timedlock)(mutex, deadline);
    Nanoseconds left = time_until(CLOCK_REALTIME, deadline);
    struct timespec real = real_deadline(CLOCK_REALTIME, left);
    return TIMED(left, REAL(pthread_mutex_timedlock)(mutex, &real), result == ETIMEDOUT);
}

REPLACEMENT int sem_timedwait(sem_t *semaphore, const struct timespec *deadline)
{
    if (!CALLER_IS_VIRTUAL || !is_valid(deadline))
        return REAL(sem_timedwait)(semaphore, deadline);
    Nanoseconds left = time_until(CLOCK_REALTIME, deadline);
    struct timespec real = real_deadline(CLOCK_REALTIME, left);
    return TIMED(left, REAL(sem_timedwait)(semaphore, &real), result != 0 && errno == ETIMEDOUT);
}

REPLACEMENT int sem_clockwait(sem_t *semaphore, clockid_t clock, const struct timespec *deadline)
{
    if (!CALLER_IS_VIRTUAL || !is_valid(deadline))
        return REAL(sem_clockwait)(semaphore, clock, deadline);
    Nanoseconds left = time_until(clock, deadline);
    struct timespec real = real_deadline(clock, left);
    return TIMED(left, REAL(sem_clockwait)(semaphore, clock, &real), result != 0 && errno == ETIMEDOUT);
}

REPLACEMENT int timerfd_settime(int timer, int flags, const struct itimerspec *setting, struct itimerspec *earlier)
{
    bool has_deadline = (flags & TFD_TIMER_ABSTIME) && length_of(&setting->it_value) > 0;
    if (!CALLER_IS_VIRTUAL || !has_deadline)
        return REAL(timerfd_settime)(timer, flags, setting, earlier);

    // Zero would switch the timer off.
    Nanoseconds left = time_until(clock_of(&setting->it_value), &setting->it_value);
    struct itimerspec relative = {.it_interval = setting->it_interval, .it_value = to_timespec(left > 0 ? left : 1)};
    return REAL(timerfd_settime)(timer, 0, &relative, earlier);
}
