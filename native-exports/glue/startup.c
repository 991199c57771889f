/*
 * The .NET runtime starts inside the host's first call, before any managed code can run. Its bootstrapper registers a
 * callback for that; the link step routes the registration here, so that start-up happens on a checked processor and in
 * our floating-point mode.
 */
#include "glue.h"

#ifdef _WIN32
#include "win32.h"
void __cpuidex(int registers[4], int leaf, int subleaf);
#pragma intrinsic(__cpuidex)
#define RUNTIME_CALL __stdcall
#define REGISTER_WITH_GLUE GlSetRuntimeInitializationCallback
#define REGISTER_WITH_RUNTIME RhSetRuntimeInitializationCallback
#else
#include <cpuid.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#define RUNTIME_CALL
#define REGISTER_WITH_GLUE __wrap_RhSetRuntimeInitializationCallback
#define REGISTER_WITH_RUNTIME __real_RhSetRuntimeInitializationCallback
#endif

#define QUOTE(text) #text
#define TEXT_OF(macro) QUOTE(macro)

typedef int(RUNTIME_CALL *Initializer)(void);
void RUNTIME_CALL REGISTER_WITH_RUNTIME(Initializer initializer);

static Initializer start_runtime;

#if NEEDS_AVX2

enum { EAX, EBX, ECX, EDX };

static int has_features(unsigned leaf, int index, unsigned features)
{
    int registers[4];
    __cpuidex(registers, (int)leaf, 0);
    return ((unsigned)registers[index] & features) == features;
}

static int system_saves_avx_registers(void)
{
    const unsigned sse_and_avx_state = 6;
#ifdef _WIN32
    return (GetEnabledXStateFeatures() & sse_and_avx_state) == sse_and_avx_state;
#else
    unsigned enabled;
    __asm__("xgetbv" : "=a"(enabled) : "c"(0) : "edx");
    return (enabled & sse_and_avx_state) == sse_and_avx_state;
#endif
}

/* The compiler may use anything in x86-64-v3, of which AVX2 is the best-known part. */
static int processor_is_capable(void)
{
    const unsigned fma = 1u << 12, movbe = 1u << 22, osxsave = 1u << 27, avx = 1u << 28, f16c = 1u << 29;
    const unsigned bmi1 = 1u << 3, avx2 = 1u << 5, bmi2 = 1u << 8, lzcnt = 1u << 5;
    const unsigned basic_leaf = 1, structured_leaf = 7, extended_leaf = 0x80000001;
    int highest[4];
    __cpuidex(highest, 0, 0);
    return (unsigned)highest[EAX] >= structured_leaf
        && has_features(basic_leaf, ECX, fma | movbe | osxsave | avx | f16c)
        && has_features(structured_leaf, EBX, bmi1 | avx2 | bmi2)
        && has_features(extended_leaf, ECX, lzcnt)
        && system_saves_avx_registers();
}

/* No GL call can report this, and none can run. */
static void explain_and_exit(void)
{
    static const char message[] = "OpenGL32: this build needs a processor with AVX2, which this computer lacks. "
                                  "Use the " TEXT_OF(PLATFORM) "-portable build instead.\n";
#ifdef _WIN32
    unsigned long written;
    if (!WriteFile(GetStdHandle(STD_ERROR_HANDLE), message, sizeof message - 1, &written, 0))
        MessageBoxA(0, message, "OpenGL32", MB_ICONERROR | MB_TOPMOST);
    TerminateProcess(GetCurrentProcess(), 1);
#else
    /* Not exit: the host's exit handlers may call GL. */
    fputs(message, stderr);
    fflush(NULL);
    _exit(EXIT_FAILURE);
#endif
}

#endif

static int RUNTIME_CALL start_guarded(void)
{
#if NEEDS_AVX2
    if (!processor_is_capable())
        explain_and_exit();
#endif
    unsigned host = opengl32_enter_fp_mode();
    int result = start_runtime();
    opengl32_leave_fp_mode(host);
    return result;
}

void RUNTIME_CALL REGISTER_WITH_GLUE(Initializer initializer)
{
    start_runtime = initializer;
    REGISTER_WITH_RUNTIME(start_guarded);
}
