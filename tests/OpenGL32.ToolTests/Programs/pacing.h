/* The ways in which programs wait for their next frame. For each, the program prints how long three frames took, in milliseconds. */
#include <stdio.h>

enum { FRAME_LIMIT = 30 };

static long milliseconds(void);
static void sleep_for(int length);
static void wait_for_nothing(int limit);
static void wait_for_thread(void (*work)(void));
static void draw_frame(void);

static void go_on(void)
{
}

static void sleep_briefly(void)
{
    sleep_for(5);
}

static void sleep_for_an_hour(void)
{
    sleep_for(3600 * 1000);
}

static void spin(void)
{
    for (long start = milliseconds(); milliseconds() - start < FRAME_LIMIT;)
        continue;
}

static void sleep_until_due(void)
{
    for (long start = milliseconds(); milliseconds() - start < FRAME_LIMIT;)
        sleep_for(1);
}

static void time_out(void)
{
    wait_for_nothing(FRAME_LIMIT);
}

static void leave_it_to_a_thread(void)
{
    wait_for_thread(sleep_until_due);
}

static void pace(const char *name, void (*wait)(void))
{
    printf("%s:", name);
    for (int frame = 0; frame < 3; frame++) {
        long start = milliseconds();
        wait();
        draw_frame();
        printf(" %ld", milliseconds() - start);
    }

    puts("");
}

static void pace_every_way(void)
{
    pace("free", go_on);
    pace("short sleep", sleep_briefly);
    pace("long sleep", sleep_for_an_hour);
    pace("spin", spin);
    pace("sleep until due", sleep_until_due);
    pace("time-out", time_out);
    pace("thread", leave_it_to_a_thread);
}
