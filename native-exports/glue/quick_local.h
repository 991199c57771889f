// A faster way to read a thread local, for those that every call reads.
#pragma once

#include "runtime.h"

#ifdef _WIN32

// The compiler's own way is three loads.
#define QUICK_READ(local) (local)

#else

// The compiler calls through the local's TLS descriptor. If the loader gave the library static storage, as it does for one that a
// program links, the descriptor's second word is the local's distance from the thread pointer, and is negative. Otherwise it is an
// address.
#define QUICK_READ(local) __extension__({ \
    const long *descriptor; \
    asm("lea " #local "@tlsdesc(%%rip), %0" : "=a"(descriptor)); \
    long distance = descriptor[1]; \
    __builtin_expect(distance < 0, true) ? *reinterpret_cast<decltype(local) *>(static_cast<char *>(__builtin_thread_pointer()) + distance) : (local); \
})

#endif
