/* Stack cookies, the exception handlers that check them, and the load configuration that tells Windows about both. */
#include "crt.h"

enum { FAST_FAIL_STACK_COOKIE_CHECK_FAILURE = 2, FAST_FAIL_RANGE_CHECK_FAILURE = 8 };

/* The loader replaces exactly these values with a random one. */
#ifdef _WIN64
#define DEFAULT_COOKIE 0x00002B992DDFA232
#define COOKIE_BITS 0x0000FFFFFFFFFFFF /* two zero bytes stop a string overflow from reproducing the cookie */
#else
#define DEFAULT_COOKIE 0xBB40E64E
#define COOKIE_BITS 0xFFFFFFFF
#endif

uintptr_t __security_cookie = DEFAULT_COOKIE;

void initialize_security_cookie(void)
{
    if (__security_cookie != DEFAULT_COOKIE)
        return;
    const unsigned long long golden_ratio = 0x9E3779B97F4A7C15;
    unsigned long long time, ticks;
    GetSystemTimeAsFileTime(&time);
    QueryPerformanceCounter(&ticks);
    unsigned long long mixed = (time ^ GetCurrentProcessId() ^ (uintptr_t)&time) * golden_ratio;
    mixed = (mixed ^ ticks ^ GetCurrentThreadId()) * golden_ratio;
    __security_cookie = (uintptr_t)(mixed ^ (mixed >> 32)) & COOKIE_BITS;
}

/* Callers expect every register to survive, their own return value above all. */
void __fastcall __security_check_cookie(uintptr_t cookie);
#ifdef _WIN64
#define COMPARE_COOKIE ".globl __security_check_cookie; __security_check_cookie: cmp __security_cookie(%rip), %rcx;"
#else
#define COMPARE_COOKIE ".globl \"@__security_check_cookie@4\"; \"@__security_check_cookie@4\": cmp ___security_cookie, %ecx;"
#endif
#define FAIL_FAST_ON_COOKIE "mov $2, %ecx; int $0x29"
__asm__(".text;" COMPARE_COOKIE "jne 1f; ret; 1:" FAIL_FAST_ON_COOKIE);

void __report_rangecheckfailure(void)
{
    __fastfail(FAST_FAIL_RANGE_CHECK_FAILURE);
}

#ifdef _WIN64

typedef struct {
    unsigned begin, end, unwind_info;
} RuntimeFunction;

typedef struct {
    int offset_and_flags, aligned_base_offset, alignment;
} CookieLocation;

/* The start of DISPATCHER_CONTEXT. */
typedef struct {
    uintptr_t control_pc;
    const unsigned char *image_base;
    const RuntimeFunction *function;
    uintptr_t establisher_frame, target_ip;
    void *context, *language_handler;
    const CookieLocation *handler_data;
} Dispatch;

/* Checks the cookie of a frame that an exception is passing through, since its epilogue will never run. */
int __GSHandlerCheck(void *exception, uintptr_t frame, void *context, const Dispatch *dispatch)
{
    enum { FLAGS = 7, REALIGNED = 4, FRAME_BYTE = 3, FRAME_REGISTER = 0x0F, FRAME_OFFSET = 0xF0, CONTINUE_SEARCH = 1 };
    (void)exception;
    (void)context;

    const CookieLocation *location = dispatch->handler_data;
    uintptr_t base = frame;
    if (location->offset_and_flags & REALIGNED)
        base = (frame + location->aligned_base_offset) & -(uintptr_t)location->alignment;
    uintptr_t stored = *(const uintptr_t *)(base + (location->offset_and_flags & ~FLAGS));

    /* The prologue mixed the cookie with the frame pointer, or with the stack pointer when there is none. */
    unsigned char frame_use = dispatch->image_base[dispatch->function->unwind_info + FRAME_BYTE];
    uintptr_t pointer = frame + (frame_use & FRAME_REGISTER ? frame_use & FRAME_OFFSET : 0);
    if ((stored ^ pointer) != __security_cookie)
        __fastfail(FAST_FAIL_STACK_COOKIE_CHECK_FAILURE);
    return CONTINUE_SEARCH;
}

/* The DLL does not ask for Control Flow Guard, so an indirect call goes straight to its target. */
void dispatch_unchecked(void);
__asm__(".text; .globl dispatch_unchecked; dispatch_unchecked: jmp *%rax");

void (*const __guard_dispatch_icall_fptr)(void) = dispatch_unchecked;

#else

__declspec(dllimport) int _except_handler4_common(uintptr_t *cookie, void(__fastcall *check)(uintptr_t), void *exception,
                                                  void *frame, void *context, void *dispatch);

int _except_handler4(void *exception, void *frame, void *context, void *dispatch)
{
    return _except_handler4_common(&__security_cookie, __security_check_cookie, exception, frame, context, dispatch);
}

/* The DLL does not ask for Control Flow Guard, so every target of an indirect call is accepted. */
static void accept_target(void) { }

void (*const __guard_check_icall_fptr)(void) = accept_target;

/* The linker defines both; the count is the address of its symbol. */
extern const char __safe_se_handler_table, __safe_se_handler_count;

#endif

/* IMAGE_LOAD_CONFIG_DIRECTORY, up to the SafeSEH fields. The linker finds it by name. */
const struct {
    unsigned long size, time_stamp, version, flags_clear, flags_set, critical_section_timeout;
    uintptr_t heap_settings[6];
    unsigned long heap_flags, service_pack_and_load_flags;
    uintptr_t edit_list;
    uintptr_t *security_cookie;
    const void *handler_table, *handler_count;
} _load_config_used = {
    .size = sizeof _load_config_used,
    .security_cookie = &__security_cookie,
#ifndef _WIN64
    .handler_table = &__safe_se_handler_table,
    .handler_count = &__safe_se_handler_count,
#endif
};
