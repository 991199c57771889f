// Threads and signals for the workers. The runtime's own Thread.Start waits for the new thread, and its events share one lock.
#include "../system.h"

#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

extern "C" int opengl32_start_thread(void *(*run)(void *), void *argument, uintptr stack_bytes)
{
    // The host's signals go to its own threads.
    const int faults[] = { SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP };
    sigset_t blocked;
    sigfillset(&blocked);
    for (int fault : faults)
        sigdelset(&blocked, fault);

    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);

    pthread_t thread;
    bool has_started = pthread_attr_setsigmask_np(&attributes, &blocked) == 0 && pthread_create(&thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    if (!has_started)
        return false;

    pthread_setname_np(thread, "OpenGL32 worker");
    pthread_detach(thread);
    return true;
}

extern "C" sem_t *opengl32_create_signal()
{
    auto signal = static_cast<sem_t *>(malloc(sizeof(sem_t)));
    if (signal)
        sem_init(signal, false, 0);
    return signal;
}

extern "C" void opengl32_set_signal(sem_t *signal)
{
    sem_post(signal);
}

void os::wait_for_signal(void *signal)
{
    while (!signal)
        pause();

    while (sem_wait(static_cast<sem_t *>(signal)) != 0) {
    }
}
