#include "threads.h"

extern "C" void *calloc(uintptr count, uintptr size) noexcept;
extern "C" void free(void *block) noexcept;

constinit thread_local HostThread *current_thread;

namespace {

HostThread *all;
uintptr last_number;
bool is_locked;

// How far the runtime's state lies from the start of its HostThread.
uintptr state_offset;

// The runtime detaches only the calling thread, so this one stands in for the dead one.
void detach(HostThread &thread)
{
    char *own_locals = current_thread->locals;
    os::use_locals(thread.locals);
    ThreadStore::DetachCurrentThread();
    os::use_locals(own_locals);
}

}

bool threads::lock()
{
    // The owner may be starting the runtime, and waiting for a loader lock that this thread holds.
    constexpr int patience_in_milliseconds = 30'000;

    for (int waited = 0; __atomic_exchange_n(&is_locked, true, __ATOMIC_ACQUIRE); waited++) {
        if (os::process_is_ending() || waited == patience_in_milliseconds)
            return false;
        os::sleep_a_millisecond();
    }
    return true;
}

void threads::unlock()
{
    __atomic_store_n(&is_locked, false, __ATOMIC_RELEASE);
}

HostThread *threads::first()
{
    return all;
}

HostThread *threads::add_current()
{
    auto thread = static_cast<HostThread *>(calloc(1, sizeof(HostThread) + os::locals_size()));
    if (!thread)
        return nullptr;

    if (!os::begin_life(thread->life)) {
        free(thread);
        return nullptr;
    }

    thread->number = ++last_number;
    thread->next = all;
    all = thread;

    // First, since on Windows this variable is among the locals that are copied.
    current_thread = thread;
    os::initialize_locals(thread->locals);
    os::use_locals(thread->locals);
    return thread;
}

void threads::remove_dead()
{
    for (HostThread **link = &all; *link;) {
        HostThread *thread = *link;
        if (!is_dead(*thread)) {
            link = &thread->next;
            continue;
        }

        *link = thread->next;
        if (thread->state)
            detach(*thread);
        os::forget_life(thread->life);
        free(thread);
    }
}

void threads::attach(HostThread &thread)
{
    CallFrame frame;
    rhpReversePInvoke(&frame);

    thread.state = reinterpret_cast<Thread *>(frame.thread);
    state_offset = frame.thread - reinterpret_cast<uintptr>(&thread);
    thread.state->transition = frame.transition_before;
}

bool threads::is_dead(HostThread &thread)
{
    if (!thread.is_dead && os::has_ended(thread.life))
        thread.is_dead = true;
    return thread.is_dead;
}

bool threads::is_in_call(HostThread &thread)
{
    if (!thread.state || thread.state->transition == Thread::outside || is_dead(thread))
        return false;

    // Nothing tells us of a jump out of a call, but whatever the host does next overwrites the call's frame.
    const CallFrame *call = thread.call;
    return !call || (call->transition_before == Thread::outside && (call->thread & ~leaves_slowly) == reinterpret_cast<uintptr>(thread.state));
}

// A collection asks this of each thread, once none can enter a call. It must not wait for a call that will never return.
bool Thread::CacheTransitionFrameForSuspend()
{
    auto &thread = *reinterpret_cast<HostThread *>(reinterpret_cast<uintptr>(this) - state_offset);
    if (state_offset != 0 && thread.state && transition != outside && !threads::is_in_call(thread))
        transition = outside;
    return cacheTransitionFrameForSuspend();
}

extern "C" uintptr opengl32_thread_number()
{
    return current_thread->number;
}

extern "C" void *opengl32_thread_cell()
{
    return current_thread->cell;
}

extern "C" void opengl32_set_thread_cell(void *cell)
{
    current_thread->cell = cell;
}

extern "C" int opengl32_thread_is_alive(uintptr number)
{
    if (!threads::lock())
        return true;

    HostThread *thread = all;
    while (thread && thread->number != number)
        thread = thread->next;

    bool is_alive = thread && !threads::is_dead(*thread);
    threads::unlock();
    return is_alive;
}
