// What the glue asks of the operating system. The folders linux and windows each define it.
#pragma once

#include "runtime.h"

#ifdef _WIN32
using LifeSign = void *;
#else
#include <pthread.h>
using LifeSign = pthread_mutex_t;
#endif

namespace os {

// Comes before the runtime's start, and takes none of our locks. Any number of threads may call it.
void prepare_for_start();

// Comes once, after a start that succeeded.
void finish_start();

bool can_reserve(uintptr bytes);
bool can_commit(uintptr bytes);

// Tells the host why a call has failed, where the system has a way.
void report_refusal();

// Whether the system has killed the other threads, because the process exits.
bool process_is_ending();

void sleep_a_millisecond();
void wait_for_signal(void *signal);

// Lets other threads see when this one has ended.
bool begin_life(LifeSign &sign);
bool has_ended(LifeSign &sign);
void forget_life(LifeSign &sign);

// The runtime's thread locals: their size, their first value, and where this thread finds them. Null means the system's own place.
uintptr locals_size();
void initialize_locals(char *locals);
void use_locals(char *locals);

// Keeps the thread's error number as the host left it.
class SavedError {
public:
    SavedError();
    ~SavedError();

private:
    unsigned long error;
};

}
