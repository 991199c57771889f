#include <stdatomic.h>
#include <stdlib.h>

#include "../input.h"
#include "hooks.h"

static _Atomic DWORD watched_thread;

uintptr_t system_thread(void)
{
    return GetCurrentThreadId();
}

Nanoseconds system_real_time(void)
{
    return GetTickCount64() * MILLISECOND;
}

void system_watch_thread(void)
{
    watched_thread = GetCurrentThreadId();
}

static Nanoseconds length_of(FILETIME time)
{
    return ((int64_t)time.dwHighDateTime << 32 | time.dwLowDateTime) * FILE_TIME_UNIT;
}

Nanoseconds system_watched_thread_time(void)
{
    // Reading a clock leaves the last error alone.
    DWORD error = GetLastError();
    FILETIME created, ended, kernel = {0}, user = {0};
    HANDLE thread = OpenThread(THREAD_QUERY_INFORMATION, FALSE, watched_thread);
    if (thread) {
        GetThreadTimes(thread, &created, &ended, &kernel, &user);
        CloseHandle(thread);
    }

    SetLastError(error);
    return length_of(kernel) + length_of(user);
}

/* The launcher makes this DLL the program's first import, so the program's other DLLs are loaded by now but have not yet run. */
BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved)
{
    (void)module;
    (void)reserved;
    if (reason != DLL_PROCESS_ATTACH)
        return TRUE;

    if (clock_is_virtual()) {
        add_hooks(clock_hooks);
        add_hooks(wait_hooks);
    }

    const WCHAR *path = _wgetenv(L"GL32_INPUT");
    if (path) {
        input_load(_wfopen(path, L"rb"));
        add_hooks(input_hooks);
    }

    start_hooking();
    return TRUE;
}
