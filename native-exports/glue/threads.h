// The threads that have called the library.
//
// The runtime keeps a thread's state in thread-local storage, and expects the thread to detach before that is freed. But a host may
// call us at any point of a thread's end, and a thread that is killed, or left behind by a fork, has no end. So that state lives
// on the heap instead, and another thread detaches it once its owner is gone.
#pragma once

#include "system.h"

struct HostThread {
    // The runtime's state while calls may take the fast way in, and otherwise null.
    Thread *volatile ready;

    // The frame of the outermost call, or null while the glue itself makes one.
    CallFrame *volatile call;

    // Null until the thread is attached.
    Thread *state;

    // See ThreadCell.cs.
    void *cell;

    HostThread *next;
    uintptr number;
    LifeSign life;
    volatile bool is_dead;

    // It holds the lock, and runs managed code on the glue's behalf.
    bool is_preparing;

    // Windows is about to free its thread-local storage, so it uses our locals only during a call.
    bool is_ending;

    bool is_worker;
    volatile bool is_resting;

    alignas(2 * sizeof(void *)) char locals[];
};

// The low bit of a frame's thread sends the call the slow way out.
constexpr uintptr leaves_slowly = 1;

extern constinit thread_local HostThread *current_thread;

namespace threads {

// Guards the list of threads and the runtime's start. Its owner may be dead or blocked for good, so taking it can fail.
bool lock();
void unlock();

// These need the lock.
HostThread *first();
HostThread *add_current();
void remove_dead(); // on a thread that has been added

void attach(HostThread &thread);
bool is_dead(HostThread &thread);

// Whether the thread is in a call. One that the host has left by longjmp or an exception handler does not count.
bool is_in_call(HostThread &thread);

}
