// Starts the .NET runtime inside the host's first call: in our floating-point mode, with no thread of its own, and without
// ending the process if it cannot.
#include "startup.h"
#include "glue.h"
#include "system.h"

using Initializer = int(RUNTIME_CALL *)();

namespace {

constexpr uintptr megabyte = 1 << 20;

enum Phase { not_started, running, failed };

volatile Phase phase;
Initializer initializer;
uintptr heap_range;

// A 64-bit heap is one range, reserved at the start. It gets a small share of the address space that is left.
uintptr choose_heap_range()
{
    constexpr uintptr smallest = 32 * megabyte;
    constexpr uintptr largest = sizeof(void *) == 8 ? 1024 * megabyte : smallest;
    constexpr uintptr share = 8;

    for (uintptr range = largest; range > smallest; range /= 2) {
        if (os::can_reserve(share * range))
            return range;
    }
    return os::can_reserve(smallest + smallest / 2) ? smallest : 0;
}

}

bool runtime::is_running()
{
    return phase == running;
}

bool runtime::start()
{
    // The managed half of the start ends the process when it runs out of memory.
    constexpr uintptr needed = 8 * megabyte;

    if (phase != not_started || !initializer)
        return is_running();

    heap_range = choose_heap_range();
    if (heap_range == 0 || !os::can_commit(needed))
        return false;

    unsigned host_mode = opengl32_enter_fp_mode();
    bool has_started = initializer() == 0;
    opengl32_leave_fp_mode(host_mode);

    if (has_started)
        os::finish_start();
    phase = has_started ? running : failed;
    return has_started;
}

bool RhConfig::ReadConfigValue(const char *name, uint64 *value, bool is_decimal)
{
    if (__builtin_strcmp(name, "GCRegionRange") != 0)
        return readConfigValue(name, value, is_decimal);

    *value = heap_range;
    return true;
}

// A static constructor of the runtime calls this as the library is loaded.
extern "C" void RUNTIME_CALL RhSetRuntimeInitializationCallback(Initializer callback)
{
    initializer = callback;
}

// A thread is detached after its end, when it can run no managed code.
extern "C" void HELPER_CALL RhSetThreadExitCallback(void *)
{
}

// The finalizer thread could not start under the loader lock, and would not survive a fork. Finalizers.cs does its work.
bool RUNTIME_CALL PalStartFinalizerThread(unsigned(RUNTIME_CALL *)(void *), void *)
{
    return true;
}
