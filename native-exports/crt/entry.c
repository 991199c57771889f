/* The DLL's entry point: static constructors on the way in, atexit functions on the way out. */
#include "crt.h"

typedef int (*CheckedInitializer)(void);
typedef void (*Procedure)(void);
typedef struct {
    Procedure *first, *last, *end;
} ExitTable;

__declspec(dllimport) int _initterm_e(const CheckedInitializer *first, const CheckedInitializer *end);
__declspec(dllimport) void _initterm(const Procedure *first, const Procedure *end);
__declspec(dllimport) int _initialize_onexit_table(ExitTable *table);
__declspec(dllimport) int _register_onexit_function(ExitTable *table, Procedure function);
__declspec(dllimport) int _execute_onexit_table(ExitTable *table);
int __stdcall DllMain(void *module, unsigned long reason, void *reserved);

/* The linker sorts sections by what follows the dollar sign, so these bracket the compiler's entries. */
IN_SECTION(".CRT$XIA") static const CheckedInitializer c_initializers = 0;
IN_SECTION(".CRT$XIZ") static const CheckedInitializer c_initializers_end = 0;
IN_SECTION(".CRT$XCA") static const Procedure constructors = 0;
IN_SECTION(".CRT$XCZ") static const Procedure constructors_end = 0;

/* Referenced by every object that uses floating point. */
int _fltused;

/* Selects among code paths that the compiler emitted for several processors; 1 is SSE2, which is always there. */
int __isa_available = 1;

static ExitTable exit_functions;

int atexit(Procedure function)
{
    return _register_onexit_function(&exit_functions, function);
}

static int attach(void)
{
    initialize_security_cookie();
    if (_initialize_onexit_table(&exit_functions) != 0 || _initterm_e(&c_initializers, &c_initializers_end) != 0)
        return 0;
    _initterm(&constructors, &constructors_end);
    initialize_thread_locals();
    return 1;
}

int __stdcall _DllMainCRTStartup(void *module, unsigned long reason, void *reserved)
{
    if (reason == DLL_PROCESS_ATTACH && !attach())
        return 0;
    int result = DllMain(module, reason, reserved);
    if (reason == DLL_PROCESS_DETACH)
        _execute_onexit_table(&exit_functions);
    return result;
}
