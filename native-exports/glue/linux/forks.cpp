// A child has only the thread that forked. So a fork waits until no other thread is in a call, and the workers have drawn
// all that is queued: the child then inherits no held lock and no work half done.
#include "../calls.h"
#include "../startup.h"
#include "linux.h"

namespace {

struct Activity {
    bool has_worker, has_host_thread;
};

unsigned fork_count;
constinit thread_local bool has_paused, has_lock, is_quiet;

Activity look_at_other_threads()
{
    Activity activity = {};
    for (HostThread *thread = threads::first(); thread; thread = thread->next) {
        if (thread == current_thread || thread->is_resting || !threads::is_in_call(*thread))
            continue;
        (thread->is_worker ? activity.has_worker : activity.has_host_thread) = true;
    }
    return activity;
}

// Workers always finish. A thread of the host may be waiting for the one that forks, in Xlib for example.
void wait_until_quiet()
{
    constexpr int patience_in_milliseconds = 10'000;

    for (int waited = 0; (has_lock = threads::lock());) {
        Activity activity = look_at_other_threads();
        is_quiet = !activity.has_worker && !activity.has_host_thread;
        if (is_quiet || (!activity.has_worker && ++waited == patience_in_milliseconds))
            return;

        threads::unlock();
        os::sleep_a_millisecond();
    }
}

void before_fork()
{
    os::SavedError host_error;

    // The lock also waits for a start that is under way.
    is_quiet = has_lock = threads::lock();
    has_paused = has_lock && runtime::is_running();
    if (has_paused) {
        threads::unlock();
        calls::pause();
        wait_until_quiet();
    }
    fork_count++;
}

void in_parent()
{
    if (has_lock)
        threads::unlock();
    if (has_paused)
        calls::resume();
}

// Most children only call exec, so the rest waits for the first call.
void in_child()
{
    for (HostThread *thread = threads::first(); thread; thread = thread->next)
        thread->is_dead = thread != current_thread;

    if (current_thread)
        os::begin_life(current_thread->life);

    threads::unlock();
    calls::resume_in_child(has_lock && is_quiet);
}

}

void watch_forks()
{
    pthread_atfork(before_fork, in_parent, in_child);
}

extern "C" unsigned opengl32_fork_count()
{
    return fork_count;
}
