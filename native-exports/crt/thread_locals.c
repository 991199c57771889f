/* The TLS directory of the PE format, and the constructors of thread_local variables. */
#include "crt.h"

typedef void (*Constructor)(void);

__declspec(dllimport) void _initterm(const Constructor *first, const Constructor *end);

IN_SECTION(".CRT$XDA") static const Constructor constructors = 0;
IN_SECTION(".CRT$XDZ") static const Constructor constructors_end = 0;

/* Compiled code tests this before it touches a variable with a constructor: threads older than the DLL get no callback. */
__declspec(thread) _Bool __tls_guard;

void initialize_thread_locals(void)
{
    if (__tls_guard)
        return;
    __tls_guard = 1;
    _initterm(&constructors, &constructors_end);
}

void __dyn_tls_on_demand_init(void)
{
    initialize_thread_locals();
}

void __stdcall __dyn_tls_init(void *module, unsigned long reason, void *reserved)
{
    (void)module;
    (void)reserved;
    if (reason == DLL_THREAD_ATTACH)
        initialize_thread_locals();
}

IN_SECTION(".tls") char _tls_start = 0;
IN_SECTION(".tls$ZZZ") char _tls_end = 0;
unsigned long _tls_index;

/* Other files add their callbacks between these two. */
IN_SECTION(".CRT$XLA") static const TlsCallback callbacks = __dyn_tls_init;
IN_SECTION(".CRT$XLZ") static const TlsCallback callbacks_end = 0;

/* IMAGE_TLS_DIRECTORY. The linker finds it by name, and fills in the alignment. */
const struct {
    void *start, *end;
    unsigned long *index;
    const TlsCallback *callbacks;
    unsigned long zero_fill_size, characteristics;
} _tls_used = { &_tls_start, &_tls_end, &_tls_index, &callbacks, 0, 0 };

#ifdef _M_IX86
/* The offset of the TLS array in the thread's environment block. */
__asm__(".globl __tls_array\n.set __tls_array, 0x2C");
#endif
