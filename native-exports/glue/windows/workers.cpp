// Threads and signals for the workers. The runtime's own Thread.Start waits for the new thread, which the loader lock holds back.
#include "../system.h"
#include "../win32.h"

extern "C" int opengl32_start_thread(unsigned long(__stdcall *run)(void *), void *argument, uintptr stack_bytes)
{
    void *thread = CreateThread(nullptr, stack_bytes, run, argument, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
    return thread && CloseHandle(thread);
}

extern "C" void *opengl32_create_signal()
{
    return CreateEventW(nullptr, false, false, nullptr);
}

extern "C" void opengl32_set_signal(void *signal)
{
    SetEvent(signal);
}

void os::wait_for_signal(void *signal)
{
    WaitForSingleObject(signal ? signal : GetCurrentThread(), INFINITE);
}
