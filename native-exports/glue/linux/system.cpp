#include "../system.h"
#include "linux.h"

#include <errno.h>
#include <signal.h>
#include <sys/mman.h>
#include <time.h>

namespace {

bool can_map(uintptr bytes, int protection)
{
    void *start = mmap(nullptr, bytes, protection, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return start != MAP_FAILED && munmap(start, bytes) == 0;
}

}

void os::prepare_for_start()
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, watch_forks);
}

void os::finish_start()
{
}

bool os::can_reserve(uintptr bytes)
{
    return can_map(bytes, PROT_NONE);
}

bool os::can_commit(uintptr bytes)
{
    return can_map(bytes, PROT_READ | PROT_WRITE);
}

void os::report_refusal()
{
    errno = ENOMEM;
}

bool os::process_is_ending()
{
    return false;
}

void os::sleep_a_millisecond()
{
    const timespec millisecond = { 0, 1'000'000 };
    nanosleep(&millisecond, nullptr);
}

// The kernel marks a robust mutex when its owner ends, before pthread_join returns. An emulator may have none, and then
// every thread counts as alive.
bool os::begin_life(LifeSign &sign)
{
    pthread_mutexattr_t robust;
    pthread_mutexattr_init(&robust);
    pthread_mutexattr_setrobust(&robust, PTHREAD_MUTEX_ROBUST);
    if (pthread_mutex_init(&sign, &robust) != 0)
        pthread_mutex_init(&sign, nullptr);
    return pthread_mutex_trylock(&sign) == 0;
}

bool os::has_ended(LifeSign &sign)
{
    int result = pthread_mutex_trylock(&sign);
    if (result == EOWNERDEAD)
        pthread_mutex_unlock(&sign);
    return result == EOWNERDEAD || result == ENOTRECOVERABLE;
}

void os::forget_life(LifeSign &)
{
}

os::SavedError::SavedError() : error(errno)
{
}

os::SavedError::~SavedError()
{
    errno = static_cast<int>(error);
}

// The original also arranges for the thread to detach itself. A collection stops threads with this signal.
void PalAttachThread(void *)
{
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGRTMIN);
    pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
}
