// The way into and out of every export. The compiler puts a call of these two functions of the runtime around each one's body.
//
// A call that must not run managed code is refused: the body then starts all the same, but its first statement asks Gate.cs,
// which needs nothing of the runtime, and returns.
#include "calls.h"
#include "glue.h"
#include "quick_local.h"
#include "startup.h"

namespace {

// As in Gate.cs.
enum class Admission { admitted, failed, skipped };

constinit thread_local Admission admission;

volatile unsigned is_paused;
volatile bool is_new_child;

// A thread vanished in the middle of a call, so any lock may be held and anything half changed.
volatile bool is_broken;

// While this flag of Gate.cs is set, no export asks about its admission.
volatile bool *volatile gate_is_open;
volatile bool has_refused;

void open_gate()
{
    volatile bool *flag;
    opengl32_gate_address(&flag);
    gate_is_open = flag;

    __atomic_thread_fence(__ATOMIC_SEQ_CST);
    *flag = !has_refused;
}

// Not inlined, because the compiler assumes that a thread's locals never move.
[[gnu::noinline]] void refuse(CallFrame &frame)
{
    has_refused = true;
    __atomic_thread_fence(__ATOMIC_SEQ_CST);
    if (gate_is_open)
        *gate_is_open = false;

    admission = os::process_is_ending() ? Admission::skipped : Admission::failed;
    if (admission == Admission::failed)
        os::report_refusal();

    frame.thread = leaves_slowly;
}

void give_up()
{
    is_broken = true;

    // Even a refused export stops for a collection, and the thread that began this one is gone.
    RhpTrapThreads = 0;
}

// Workers take no lock and allocate nothing, so it does no harm to lose them.
bool was_a_call_cut_short()
{
    for (HostThread *thread = threads::first(); thread; thread = thread->next) {
        if (thread != current_thread && !thread->is_worker && thread->state && thread->state->transition != Thread::outside)
            return true;
    }
    return false;
}

bool prepare_runtime(HostThread &thread)
{
    if (!runtime::start())
        return false;

    if (!thread.state)
        threads::attach(thread);

    if (!gate_is_open)
        open_gate();

    if (is_new_child) {
        opengl32_continue_in_child();
        is_new_child = false;
    }
    return true;
}

bool prepare_with_lock()
{
    if (os::process_is_ending() && was_a_call_cut_short()) {
        give_up();
        return false;
    }

    HostThread *thread = current_thread ? current_thread : threads::add_current();
    if (!thread)
        return false;

    threads::remove_dead();
    thread->call = nullptr;
    thread->is_preparing = true;
    bool is_prepared = prepare_runtime(*thread);
    thread->is_preparing = false;
    return is_prepared;
}

bool prepare()
{
    os::SavedError host_error;
    if (is_broken)
        return false;

    if (!runtime::is_running())
        os::prepare_for_start();

    if (!threads::lock()) {
        if (os::process_is_ending())
            give_up();
        return false;
    }

    bool is_prepared = prepare_with_lock();
    threads::unlock();
    return is_prepared;
}

// Whether the call comes from native code that the engine has called, such as a window procedure.
bool is_nested(HostThread &thread, CallFrame &frame)
{
    if (!thread.state || thread.state->transition == Thread::outside)
        return false;

    if (thread.state->transition > reinterpret_cast<uintptr>(&frame) && threads::is_in_call(thread))
        return true;

    // The host's handler of a fault has jumped out of the last call.
    thread.state->transition = Thread::outside;
    return false;
}

void wait_while_paused()
{
    os::SavedError host_error;
    while (is_paused)
        os::sleep_a_millisecond();
}

void enter_outermost(HostThread &thread, CallFrame &frame)
{
    thread.call = &frame;
    for (rhpReversePInvoke(&frame); is_paused; rhpReversePInvoke(&frame)) {
        thread.state->transition = Thread::outside;
        wait_while_paused();
    }

    if (thread.is_ending)
        frame.thread = frame.thread | leaves_slowly;
    else
        thread.ready = thread.state;
}

[[gnu::noinline]] void enter_slowly(CallFrame &frame)
{
    HostThread *thread = current_thread;
    if (thread && (thread->is_preparing || is_nested(*thread, frame))) {
        rhpReversePInvoke(&frame);
        return;
    }

    if (thread && thread->is_ending)
        os::use_locals(thread->locals);

    wait_while_paused();
    bool is_ready = thread && (thread->ready || (thread->is_ending && thread->state)) && !os::process_is_ending();
    if (is_ready || prepare())
        enter_outermost(*current_thread, frame);
    else
        refuse(frame);
}

[[gnu::noinline]] void leave_slowly(CallFrame &frame)
{
    admission = Admission::admitted;
    if (auto state = reinterpret_cast<Thread *>(frame.thread & ~leaves_slowly))
        state->transition = frame.transition_before;

    if (current_thread && current_thread->is_ending)
        os::use_locals(nullptr);
}

}

// Whoever stops the threads sets a flag and then flushes every processor's writes, so no fence is needed here.
extern "C" void HELPER_CALL RhpReversePInvoke(CallFrame *frame)
{
    HostThread *thread = QUICK_READ(current_thread);
    Thread *state = thread ? thread->ready : nullptr;
    if (__builtin_expect(state && state->transition == Thread::outside, true)) {
        frame->transition_before = Thread::outside;
        frame->thread = reinterpret_cast<uintptr>(state);
        thread->call = frame;
        state->transition = Thread::in_managed_code;
        if (__builtin_expect((RhpTrapThreads | is_paused) == 0, true))
            return;

        state->transition = Thread::outside;
    }
    enter_slowly(*frame);
}

extern "C" void HELPER_CALL RhpReversePInvokeReturn(CallFrame *frame)
{
    uintptr thread = frame->thread;
    if (__builtin_expect(thread & leaves_slowly, false))
        leave_slowly(*frame);
    else
        reinterpret_cast<Thread *>(thread)->transition = frame->transition_before;
}

extern "C" Admission opengl32_admission()
{
    return admission;
}

extern "C" void opengl32_become_worker()
{
    current_thread->is_worker = true;
    opengl32_enter_fp_mode();
}

// A worker's sleep is the one part of its call that a fork may interrupt. A worker that could get no signal sleeps for good.
extern "C" void opengl32_rest(void *signal)
{
    HostThread &thread = *current_thread;
    thread.is_resting = true;
    os::wait_for_signal(signal);

    thread.is_resting = false;
    while (is_paused) {
        thread.is_resting = true;
        wait_while_paused();
        thread.is_resting = false;
    }
}

void calls::pause()
{
    while (__atomic_exchange_n(&is_paused, 1, __ATOMIC_SEQ_CST))
        os::sleep_a_millisecond();
    PalFlushProcessWriteBuffers();
}

void calls::resume()
{
    is_paused = 0;
}

void calls::resume_in_child(bool engine_is_whole)
{
    if (!engine_is_whole)
        give_up();

    is_new_child = true;
    check_next();
    resume();
}

void calls::check_next()
{
    if (HostThread *thread = current_thread)
        thread->ready = nullptr;
}
