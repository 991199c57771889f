// All that the glue knows of the .NET runtime's insides. Check it against the runtime's source when the SDK's major version changes.
//
// The glue defines some of the runtime's functions anew. Runtime.targets lists them, and gives each original a small first letter.
#pragma once

using uint64 = __UINT64_TYPE__;
using uintptr = __UINTPTR_TYPE__;

#ifdef _M_IX86
#define RUNTIME_CALL __stdcall
#define HELPER_CALL __fastcall
#else
#define RUNTIME_CALL
#define HELPER_CALL
#endif

// The runtime's record of a thread. It lies among the thread's locals.
class Thread {
public:
    static constexpr uintptr in_managed_code = 0;
    static constexpr uintptr outside = ~uintptr(0);

    char allocation_context_and_flags[sizeof(void *) == 8 ? 0x48 : 0x30];

    // One of the two constants, or the stack address where managed code last called native code.
    volatile uintptr transition;

private:
    bool CacheTransitionFrameForSuspend();
    bool cacheTransitionFrameForSuspend();
};

// What an export keeps on its stack for the length of a call.
struct CallFrame {
    volatile uintptr transition_before;
    volatile uintptr thread;
};

class ThreadStore {
public:
    static void RUNTIME_CALL DetachCurrentThread();
};

class RhConfig {
public:
    bool ReadConfigValue(const char *name, uint64 *value, bool is_decimal);
    bool readConfigValue(const char *name, uint64 *value, bool is_decimal);
};

void RUNTIME_CALL PalFlushProcessWriteBuffers();

extern "C" {

// Not zero while a collection wants the other threads stopped.
extern volatile unsigned RhpTrapThreads;

// The way into managed code. It attaches a new thread, and waits for a collection.
void HELPER_CALL rhpReversePInvoke(CallFrame *frame);
}
