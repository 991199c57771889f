/* The functions that tell the time. Local time is UTC, so that it is the same on every machine. */
#include "hooks.h"

#include <mmsystem.h>

#define COUNTER_TICK 100

/* The C runtimes' structures, with 32 and 64 bits of seconds. */
typedef struct { int32_t seconds; uint16_t milliseconds; int16_t zone, is_summer; } TimeBuffer32;
typedef struct { int64_t seconds; uint16_t milliseconds; int16_t zone, is_summer; } TimeBuffer64;
typedef struct { int32_t seconds; long nanoseconds; } TimeSpec32;
typedef struct { int64_t seconds; long nanoseconds; } TimeSpec64;

enum { C_TIME_UTC = 1 };

static Nanoseconds read_date(void)
{
    return START_DATE + clock_read();
}

static BOOL WINAPI read_counter(LARGE_INTEGER *count)
{
    count->QuadPart = (START_UPTIME + clock_read()) / COUNTER_TICK;
    return TRUE;
}

static BOOL WINAPI read_frequency(LARGE_INTEGER *frequency)
{
    frequency->QuadPart = SECOND / COUNTER_TICK;
    return TRUE;
}

static ULONGLONG WINAPI read_uptime_64(void)
{
    return (START_UPTIME + clock_read()) / MILLISECOND;
}

static DWORD WINAPI read_uptime(void)
{
    return (DWORD)read_uptime_64();
}

static MMRESULT WINAPI read_multimedia_time(MMTIME *time, UINT size)
{
    if (size >= sizeof *time)
        *time = (MMTIME){.wType = TIME_MS, .u.ms = read_uptime()};
    return TIMERR_NOERROR;
}

static void WINAPI read_file_time(FILETIME *time)
{
    int64_t units = FILE_TIME_OF_1970 + read_date() / FILE_TIME_UNIT;
    *time = (FILETIME){.dwLowDateTime = (DWORD)units, .dwHighDateTime = (DWORD)(units >> 32)};
}

static void WINAPI read_calendar(SYSTEMTIME *calendar)
{
    FILETIME time;
    read_file_time(&time);
    FileTimeToSystemTime(&time, calendar);
}

static long read_clock(void)
{
    return (long)(clock_read() / MILLISECOND);
}

/* The C runtimes have each of these in both widths. */
#define DEFINE_RUNTIME_CLOCKS(bits) \
    static int##bits##_t read_seconds_##bits(int##bits##_t *copy) \
    { \
        int##bits##_t seconds = read_date() / SECOND; \
        if (copy) \
            *copy = seconds; \
        return seconds; \
    } \
    static int read_time_buffer_##bits(TimeBuffer##bits *time) \
    { \
        Nanoseconds date = read_date(); \
        *time = (TimeBuffer##bits){.seconds = date / SECOND, .milliseconds = date % SECOND / MILLISECOND}; \
        return 0; \
    } \
    static int read_time_spec_##bits(TimeSpec##bits *time, int base) \
    { \
        if (base != C_TIME_UTC) \
            return 0; \
        Nanoseconds date = read_date(); \
        *time = (TimeSpec##bits){.seconds = date / SECOND, .nanoseconds = date % SECOND}; \
        return base; \
    }

DEFINE_RUNTIME_CLOCKS(32)
DEFINE_RUNTIME_CLOCKS(64)

const Hook clock_hooks[] = {
    {"QueryPerformanceCounter", read_counter},
    {"QueryPerformanceFrequency", read_frequency},
    {"GetTickCount", read_uptime},
    {"GetTickCount64", read_uptime_64},
    {"GetMessageTime", read_uptime},
    {"timeGetTime", read_uptime},
    {"timeGetSystemTime", read_multimedia_time},
    {"GetSystemTimeAsFileTime", read_file_time},
    {"GetSystemTimePreciseAsFileTime", read_file_time},
    {"GetSystemTime", read_calendar},
    {"GetLocalTime", read_calendar},
    {"clock", read_clock},
#ifdef _WIN64
    {"time", read_seconds_64},
    {"_ftime", read_time_buffer_64},
#else
    {"time", read_seconds_32},
    {"_ftime", read_time_buffer_32},
#endif
    {"_time32", read_seconds_32},
    {"_time64", read_seconds_64},
    {"_ftime32", read_time_buffer_32},
    {"_ftime32_s", read_time_buffer_32},
    {"_ftime64", read_time_buffer_64},
    {"_ftime64_s", read_time_buffer_64},
    {"_timespec32_get", read_time_spec_32},
    {"_timespec64_get", read_time_spec_64},
    {0},
};
