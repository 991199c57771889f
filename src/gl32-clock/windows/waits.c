/* The functions that wait. They wait in earnest, so that other threads and the system get their time, and then move the clock. */
#include "hooks.h"

/* Makes a call that has a time limit, which counts if the call's result says that it ran out. */
#define TIMED(milliseconds, call, has_run_out) ({ \
    bool is_limited = (milliseconds) != 0 && (milliseconds) != INFINITE; \
    if (is_limited) \
        clock_begin_wait(); \
    DWORD result = (call); \
    if (is_limited) \
        clock_end_wait((has_run_out) ? (milliseconds) * MILLISECOND : 0); \
    result; \
})

static DWORD WINAPI sleep_alertably(DWORD milliseconds, BOOL is_alertable)
{
    if (milliseconds == 0 || milliseconds == INFINITE)
        return SleepEx(milliseconds, is_alertable);

    Nanoseconds length = clock_sleep_length(milliseconds * MILLISECOND);
    clock_begin_wait();
    DWORD result = SleepEx((DWORD)((length + MILLISECOND - 1) / MILLISECOND), is_alertable);
    clock_end_wait(result == 0 ? length : 0);
    return result;
}

static void WINAPI sleep_for(DWORD milliseconds)
{
    sleep_alertably(milliseconds, FALSE);
}

static void sleep_for_runtime(unsigned long milliseconds)
{
    sleep_alertably(milliseconds, FALSE);
}

static DWORD WINAPI wait_for_one_alertably(HANDLE object, DWORD limit, BOOL is_alertable)
{
    return TIMED(limit, WaitForSingleObjectEx(object, limit, is_alertable), result == WAIT_TIMEOUT);
}

static DWORD WINAPI wait_for_one(HANDLE object, DWORD limit)
{
    return wait_for_one_alertably(object, limit, FALSE);
}

static DWORD WINAPI wait_for_many_alertably(DWORD count, const HANDLE *objects, BOOL needs_all, DWORD limit, BOOL is_alertable)
{
    return TIMED(limit, WaitForMultipleObjectsEx(count, objects, needs_all, limit, is_alertable), result == WAIT_TIMEOUT);
}

static DWORD WINAPI wait_for_many(DWORD count, const HANDLE *objects, BOOL needs_all, DWORD limit)
{
    return wait_for_many_alertably(count, objects, needs_all, limit, FALSE);
}

static DWORD WINAPI wait_for_message_with_flags(DWORD count, const HANDLE *objects, DWORD limit, DWORD kinds, DWORD flags)
{
    return TIMED(limit, MsgWaitForMultipleObjectsEx(count, objects, limit, kinds, flags), result == WAIT_TIMEOUT);
}

static DWORD WINAPI wait_for_message(DWORD count, const HANDLE *objects, BOOL needs_all, DWORD limit, DWORD kinds)
{
    return wait_for_message_with_flags(count, objects, limit, kinds, needs_all ? MWMO_WAITALL : 0);
}

static BOOL WINAPI wait_for_condition(CONDITION_VARIABLE *condition, CRITICAL_SECTION *lock, DWORD limit)
{
    return TIMED(limit, SleepConditionVariableCS(condition, lock, limit), !result);
}

static BOOL WINAPI wait_for_slim_condition(CONDITION_VARIABLE *condition, SRWLOCK *lock, DWORD limit, ULONG flags)
{
    return TIMED(limit, SleepConditionVariableSRW(condition, lock, limit, flags), !result);
}

/* A positive time is a date, which the system would read by the real clock; a negative one counts from now. */
static BOOL WINAPI set_timer(HANDLE timer, const LARGE_INTEGER *due, LONG period, PTIMERAPCROUTINE routine, void *argument, BOOL wakes)
{
    LARGE_INTEGER relative = *due;
    if (relative.QuadPart > 0) {
        int64_t left = relative.QuadPart - FILE_TIME_OF_1970 - (START_DATE + clock_now()) / FILE_TIME_UNIT;
        relative.QuadPart = left > 0 ? -left : -1;
    }

    // Frame limiters sleep on a timer that fires once and soon.
    if (period == 0 && relative.QuadPart > -SECOND / FILE_TIME_UNIT)
        clock_end_wait(clock_sleep_length(-relative.QuadPart * FILE_TIME_UNIT));
    return SetWaitableTimer(timer, &relative, period, routine, argument, wakes);
}

const Hook wait_hooks[] = {
    {"Sleep", sleep_for},
    {"SleepEx", sleep_alertably},
    {"_sleep", sleep_for_runtime},
    {"WaitForSingleObject", wait_for_one},
    {"WaitForSingleObjectEx", wait_for_one_alertably},
    {"WaitForMultipleObjects", wait_for_many},
    {"WaitForMultipleObjectsEx", wait_for_many_alertably},
    {"MsgWaitForMultipleObjects", wait_for_message},
    {"MsgWaitForMultipleObjectsEx", wait_for_message_with_flags},
    {"SleepConditionVariableCS", wait_for_condition},
    {"SleepConditionVariableSRW", wait_for_slim_condition},
    {"SetWaitableTimer", set_timer},
    {0},
};
