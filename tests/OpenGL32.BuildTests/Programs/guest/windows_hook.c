/* A DLL whose DllMain calls back into the program that loads it. */
#include <windows.h>

static void (*on_dll_event)(DWORD reason);

BOOL WINAPI DllMain(HINSTANCE instance, DWORD reason, void *reserved)
{
    (void)instance;
    (void)reserved;
    if (!on_dll_event)
        on_dll_event = (void (*)(DWORD))(void (*)(void))GetProcAddress(GetModuleHandleA(NULL), "on_dll_event");
    on_dll_event(reason);
    return TRUE;
}
