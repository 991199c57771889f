#include "../calls.h"
#include "../win32.h"

void RUNTIME_CALL PalHijack(Thread *thread);

namespace {

constexpr unsigned long no_slot = ~0ul;

unsigned long exit_slot = no_slot;

// The system calls this on the thread that ends the process, before it tells any DLL.
void __stdcall on_fiber_end(void *)
{
    calls::check_next();
}

bool can_allocate(uintptr bytes, unsigned long kind)
{
    void *start = VirtualAlloc(nullptr, bytes, kind, PAGE_READWRITE);
    return start && VirtualFree(start, 0, MEM_RELEASE);
}

}

// The runtime cannot be unloaded. Pinning also waits for another thread's DllMain, which may be about to call us.
void os::prepare_for_start()
{
    void *module;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, &exit_slot, &module);
}

void os::finish_start()
{
    exit_slot = FlsAlloc(on_fiber_end);
    FlsSetValue(exit_slot, &exit_slot);

    // The first attempt to stop a thread loads libraries. In a collection that would wait for ever, if a stopped thread were in
    // a DllMain. So it is made now, on a thread without a handle.
    static uintptr no_thread[64];
    PalHijack(reinterpret_cast<Thread *>(no_thread));
}

bool os::can_reserve(uintptr bytes)
{
    return can_allocate(bytes, MEM_RESERVE);
}

bool os::can_commit(uintptr bytes)
{
    return can_allocate(bytes, MEM_RESERVE | MEM_COMMIT);
}

void os::report_refusal()
{
    SetLastError(ERROR_NOT_ENOUGH_MEMORY);
}

bool os::process_is_ending()
{
    return RtlDllShutdownInProgress();
}

void os::sleep_a_millisecond()
{
    Sleep(1);
}

bool os::begin_life(LifeSign &sign)
{
    return DuplicateHandle(GetCurrentProcess(), GetCurrentThread(), GetCurrentProcess(), &sign, SYNCHRONIZE, false, 0);
}

bool os::has_ended(LifeSign &sign)
{
    return WaitForSingleObject(sign, 0) == WAIT_OBJECT_0;
}

void os::forget_life(LifeSign &sign)
{
    CloseHandle(sign);
}

os::SavedError::SavedError() : error(GetLastError())
{
}

os::SavedError::~SavedError()
{
    SetLastError(error);
}

// The original arranges for the thread to detach itself.
void RUNTIME_CALL PalAttachThread(void *)
{
    if (exit_slot != no_slot)
        FlsSetValue(exit_slot, &exit_slot);
}

bool RUNTIME_CALL RhWaitForFinalizerThreadStart()
{
    return true;
}
