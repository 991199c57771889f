// Compiled code finds a DLL's thread locals through a table of the thread's. The glue puts its own block there, and gives the
// loader's block back when the thread is about to end, since the loader frees what it finds.
#include "../calls.h"
#include "../win32.h"

extern "C" char _tls_start, _tls_end;
extern "C" unsigned long _tls_index;

namespace {

constinit thread_local char *loader_locals;
constinit thread_local bool is_ending;

char *volatile &table_entry()
{
    char **table;
#ifdef _WIN64
    asm volatile("mov %%gs:0x58, %0" : "=r"(table));
#else
    asm volatile("mov %%fs:0x2C, %0" : "=r"(table));
#endif
    return table[_tls_index];
}

// Not inlined, because the compiler assumes that a thread's locals never move.
[[gnu::noinline]] void mark_ending()
{
    is_ending = true;
    if (current_thread)
        current_thread->is_ending = true;
}

// Other DLLs, and the program's own callbacks, hear of the same event before us or after.
void __stdcall on_loader_event(void *, unsigned long reason, void *)
{
    if (reason == DLL_PROCESS_DETACH || reason == DLL_THREAD_DETACH)
        calls::check_next();

    if (reason == DLL_THREAD_DETACH) {
        os::use_locals(nullptr);
        mark_ending();
    }
}

IN_SECTION(".CRT$XLG") const TlsCallback loader_callback = on_loader_event;

}

uintptr os::locals_size()
{
    return reinterpret_cast<uintptr>(&_tls_end) - reinterpret_cast<uintptr>(&_tls_start);
}

// The runtime never runs on the loader's block, so that holds the first values still.
void os::initialize_locals(char *locals)
{
    current_thread->is_ending = is_ending;
    loader_locals = table_entry();
    __builtin_memcpy(locals, loader_locals, locals_size());
}

[[gnu::noinline]] void os::use_locals(char *locals)
{
    if (char *wanted = locals ? locals : loader_locals)
        table_entry() = wanted;
}
