/*
 * The AVX2 flavours check the processor as they are loaded. The first call would be too late: an export's prologue
 * already uses AVX.
 */
#include "glue.h"

#if NEEDS_AVX2

#ifdef _WIN32
#include "win32.h"
void __cpuidex(int registers[4], int leaf, int subleaf);
#pragma intrinsic(__cpuidex)
#else
#include <cpuid.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#undef linux /* GNU C defines it, and it is part of PLATFORM */
#endif

#define QUOTE(text) #text
#define TEXT_OF(macro) QUOTE(macro)

static const char message[] = "OpenGL32: this build needs a processor with AVX2, which this computer lacks. "
                              "Use the " TEXT_OF(PLATFORM) "-portable build instead.\n";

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

#ifdef _WIN32

static int check_processor(void)
{
    unsigned long written;
    if (processor_is_capable())
        return 0;
    if (!WriteFile(GetStdHandle(STD_ERROR_HANDLE), message, sizeof message - 1, &written, 0))
        MessageBoxA(0, message, "OpenGL32", MB_ICONERROR | MB_TOPMOST);
    return 1;
}

/* The C runtime calls what it finds in this section, and fails the load when the result is not zero. */
#pragma section(".CRT$XIU", read)
__declspec(allocate(".CRT$XIU")) int (*const opengl32_processor_check)(void) = check_processor;

#else

/* A shared object has no way to refuse loading. Not exit: the host's exit handlers may call GL. */
__attribute__((constructor)) static void check_processor(void)
{
    if (processor_is_capable())
        return;
    fputs(message, stderr);
    fflush(NULL);
    _exit(EXIT_FAILURE);
}

#endif
#endif
