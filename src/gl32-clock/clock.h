/*
 * The virtual clock that "gl32 run --fixed-fps" puts into a program. It is C because it runs before the program's first
 * constructor, under the loader's lock and in signal handlers, and replaces functions that the .NET runtime needs to start.
 *
 * Frame k ends at k/N seconds, and in between the clock stands still. Only waiting moves it further, by amounts that depend on
 * the program's calls and not on the machine. Only the thread that draws can do so; the others just read it.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef int64_t Nanoseconds;

#define MICROSECOND INT64_C(1000)
#define MILLISECOND (1000 * MICROSECOND)
#define SECOND (1000 * MILLISECOND)

/* What the clocks show at the start: noon on 1 January 2000, counted from 1970, on a machine that has been up for 100 s. */
#define START_DATE (946728000 * SECOND)
#define START_UPTIME (100 * SECOND)

/* False if the run wants only input, and the real clocks. The first call must come from the main thread. */
bool clock_is_virtual(void);

/* The time since the start. */
Nanoseconds clock_now(void);

/* The same for the program, which may be spinning on it. */
Nanoseconds clock_read(void);

/* How long a sleep should last: one that would pass the end of the frame is cut short there. */
Nanoseconds clock_sleep_length(Nanoseconds asked);

/* These surround a real wait that has a time limit. One that ends early, for an event, counts as no time. */
void clock_begin_wait(void);
void clock_end_wait(Nanoseconds counted);

void clock_end_frame(void);

/* Each system supplies the rest. */

uintptr_t system_thread(void);
Nanoseconds system_real_time(void);

/* Chooses the calling thread as the one whose processor time is told. */
void system_watch_thread(void);
Nanoseconds system_watched_thread_time(void);
