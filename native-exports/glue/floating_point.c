/*
 * Runs around nearly every GL call. Reading a control register is cheap and writing one is not, so each is written only
 * when it differs. The saved state holds the registers that were written, each with a flag: MXCSR in the low half and,
 * on x86, the x87 control word in the high half.
 */
#include "glue.h"

#ifdef _MSC_VER
unsigned _mm_getcsr(void);
void _mm_setcsr(unsigned);
#pragma intrinsic(_mm_getcsr, _mm_setcsr)
#else
#include <xmmintrin.h>
#endif

enum {
    SSE_FLAGS = 0x003F,
    SSE_MODE = 0x1F80, /* every trap masked, round to nearest, denormals kept */
    SSE_STATE = 0xFFFF,
    X87_MASKS = 0x003F,
    X87_SHIFT = 16,
    X87_STATE = 0x1FFF,
    X87_WRITTEN = 1 << 29,
    SSE_WRITTEN = 1 << 30,
};

#ifdef _M_IX86

/* Our code uses x87 only to return values, which neither precision nor rounding changes. So only the traps matter. */
static __forceinline unsigned enter_x87(void)
{
    unsigned short host;
    __asm fnstcw host
    if (~host & X87_MASKS) {
        unsigned short ours = (unsigned short)(host | X87_MASKS);
        unsigned short status;
        /* fldcw would deliver a trap that the host has left pending. */
        __asm fnstsw status
        if (status & ~host & X87_MASKS) {
            __asm fnclex
        }
        __asm fldcw ours
        return X87_WRITTEN | (unsigned)(host & X87_STATE) << X87_SHIFT;
    }
    return 0;
}

static __forceinline void leave_x87(unsigned saved)
{
    unsigned short host = (unsigned short)(saved >> X87_SHIFT & X87_STATE);
    if (saved & X87_WRITTEN) {
        unsigned short status;
        /* A flag that we raised would trap at the host's next x87 instruction, once unmasked. */
        __asm fnstsw status
        if (status & ~host & X87_MASKS) {
            __asm fnclex
        }
        __asm fldcw host
    }
}

#else

/* 64-bit code, the C library's included, does its arithmetic in SSE registers. */
static unsigned enter_x87(void) { return 0; }
static void leave_x87(unsigned saved) { (void)saved; }

#endif

unsigned opengl32_enter_fp_mode(void)
{
    unsigned host = _mm_getcsr();
    unsigned saved = enter_x87();
    if ((host & ~SSE_FLAGS) == SSE_MODE)
        return saved;

    _mm_setcsr((host & SSE_FLAGS) | SSE_MODE);
    return saved | SSE_WRITTEN | (host & SSE_STATE);
}

/* A host in the default mode may find more of the sticky flags set, as after any library call; they cannot trap. */
void opengl32_leave_fp_mode(unsigned saved)
{
    if (saved & SSE_WRITTEN)
        _mm_setcsr(saved & SSE_STATE);
    leave_x87(saved);
}
