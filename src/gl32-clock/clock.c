#include "clock.h"

#include <stdatomic.h>
#include <stdlib.h>

/* So many readings with no frame or wait between them are a spin. Fewer move nothing, so their number does not matter. */
enum { SPIN_READINGS = 1000, SPINS_BEFORE_HURRY = 100 };
#define SPIN_STEP MILLISECOND
#define HURRIED_SPIN_STEP (10 * MILLISECOND)

enum { STALL_READINGS = 20, IDLE_PERCENT = 3, BUSY_PATIENCE_FACTOR = 15 };
#define FIRST_PATIENCE (2 * SECOND)
#define LEAST_PATIENCE (20 * MILLISECOND)

enum { UNREAD = -1 };
static atomic_int frames_per_second = UNREAD;

static _Atomic Nanoseconds now;
static _Atomic int64_t last_tick;
static atomic_uint readings;

/* The thread that ended the last frame; before the first, the main thread. */
static _Atomic uintptr_t leader;
static atomic_bool leader_is_waiting;

static struct {
    atomic_flag is_locked;
    Nanoseconds patience;
    Nanoseconds virtual_time;
    Nanoseconds real_time;
    Nanoseconds leader_time;
    unsigned readings;
} stall = {.is_locked = ATOMIC_FLAG_INIT, .patience = FIRST_PATIENCE, .virtual_time = -1};

static bool is_leader(void)
{
    return leader == system_thread();
}

static void lead(void)
{
    if (is_leader())
        return;
    leader = system_thread();
    leader_is_waiting = false;
    system_watch_thread();
}

static Nanoseconds time_of(int64_t tick)
{
    return tick * SECOND / frames_per_second;
}

static int64_t first_tick_from(Nanoseconds time)
{
    return (time * frames_per_second + SECOND - 1) / SECOND;
}

static void move_to(Nanoseconds time)
{
    Nanoseconds before = now;
    while (before < time && !atomic_compare_exchange_weak(&now, &before, time))
        continue;
}

static void restart_stall(Nanoseconds real_time)
{
    stall.virtual_time = now;
    stall.real_time = real_time;
    stall.readings = 0;
}

/* The leader's time is sampled only once a stall is under way, since asking for it takes a system call. */
static bool has_stalled(void)
{
    Nanoseconds real_time = system_real_time();
    if (stall.virtual_time != now || leader_is_waiting)
        restart_stall(real_time);

    if (++stall.readings == STALL_READINGS / 2) {
        stall.real_time = real_time;
        stall.leader_time = system_watched_thread_time();
    }

    Nanoseconds length = real_time - stall.real_time;
    if (stall.readings < STALL_READINGS || length < stall.patience)
        return false;

    Nanoseconds worked = system_watched_thread_time() - stall.leader_time;
    if (worked * 100 <= length * IDLE_PERCENT)
        return true;
    return !is_leader() && length > stall.patience * BUSY_PATIENCE_FACTOR;
}

/*
 * A program can wait for the time in ways that we do not see: on a timer's messages or signals, or on a thread that watches the
 * clock for it. It then keeps reading a clock that stands still, while its drawing thread does nothing. The clock goes on to the
 * next tick, and sooner each time.
 */
static void end_any_stall(void)
{
    if (atomic_flag_test_and_set(&stall.is_locked))
        return;

    if (has_stalled()) {
        lead();
        move_to(time_of(first_tick_from(now + 1)));
        if (stall.patience > LEAST_PATIENCE)
            stall.patience /= 4;
    }

    atomic_flag_clear(&stall.is_locked);
}

bool clock_is_virtual(void)
{
    if (frames_per_second == UNREAD) {
        const char *rate = getenv("GL32_FIXED_FPS");
        lead();
        frames_per_second = rate ? atoi(rate) : 0;
    }

    return frames_per_second > 0;
}

Nanoseconds clock_now(void)
{
    return now;
}

Nanoseconds clock_read(void)
{
    if (is_leader() && ++readings % SPIN_READINGS == 0)
        move_to(now + (readings / SPIN_READINGS > SPINS_BEFORE_HURRY ? HURRIED_SPIN_STEP : SPIN_STEP));
    end_any_stall();
    return now;
}

Nanoseconds clock_sleep_length(Nanoseconds asked)
{
    if (!is_leader() || last_tick == 0)
        return asked;
    Nanoseconds rest_of_frame = time_of(last_tick + 1) - now;
    return rest_of_frame > 0 && rest_of_frame < asked ? rest_of_frame : asked;
}

void clock_begin_wait(void)
{
    if (is_leader())
        leader_is_waiting = true;
}

void clock_end_wait(Nanoseconds counted)
{
    if (!is_leader())
        return;
    leader_is_waiting = false;
    if (counted <= 0)
        return;
    move_to(now + counted);
    readings = 0;
}

void clock_end_frame(void)
{
    if (!clock_is_virtual())
        return;

    lead();
    int64_t reached = first_tick_from(now);
    last_tick = reached > last_tick ? reached : last_tick + 1;
    move_to(time_of(last_tick));
    readings = 0;
}
