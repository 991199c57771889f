/* Does what its argument names, to probe.dll or to opengl32.dll, and prints what it finds. */
#include <windows.h>

#include <stdio.h>
#include <string.h>

#define CALL(name, type) ((type)(void (*)(void))GetProcAddress(library, name))

static HMODULE library;
static HANDLE loaded;

static DWORD WINAPI count_twice(void *unused)
{
    (void)unused;
    WaitForSingleObject(loaded, INFINITE);
    CALL("count_in_thread", int (*)(void))();
    return CALL("count_in_thread", int (*)(void))();
}

static DWORD result_of(HANDLE thread)
{
    DWORD result = 0;
    WaitForSingleObject(thread, INFINITE);
    GetExitCodeThread(thread, &result);
    return result;
}

/* Makes Windows seem, to this process, not to save AVX registers, as on a processor that has none. */
static void hide_avx(void)
{
    static const BYTE return_legacy_state[] = { 0xB8, XSTATE_MASK_LEGACY, 0, 0, 0, 0x31, 0xD2, 0xC3 }; /* mov eax; xor edx, edx; ret */
    void *function = GetProcAddress(GetModuleHandleA("kernel32"), "GetEnabledXStateFeatures");
    DWORD protection;
    VirtualProtect(function, sizeof return_legacy_state, PAGE_EXECUTE_READWRITE, &protection);
    memcpy(function, return_legacy_state, sizeof return_legacy_state);
}

static unsigned reserved_megabytes(void)
{
    MEMORY_BASIC_INFORMATION region;
    unsigned long long total = 0;
    for (BYTE *next = NULL; VirtualQuery(next, &region, sizeof region); next += region.RegionSize)
        total += region.State == MEM_FREE ? 0 : region.RegionSize;
    return (unsigned)(total >> 20);
}

static int start_runtime(const char *action)
{
    if (strcmp(action, "without-avx") == 0)
        hide_avx();
    if (!(library = LoadLibraryA("opengl32.dll")))
        return GetLastError() == ERROR_DLL_INIT_FAILED ? 3 : 2;
    unsigned before = reserved_megabytes();
    CALL("wglGetCurrentContext", HGLRC(WINAPI *)(void))();
    printf("%u\n", reserved_megabytes() - before);
    return 0;
}

int main(int count, char **arguments)
{
    const char *action = arguments[1];
    size_t damage = count > 2;
    SetErrorMode(SEM_NOGPFAULTERRORBOX);
    if (strcmp(action, "reservation") == 0 || strcmp(action, "without-avx") == 0)
        return start_runtime(action);

    loaded = CreateEventA(NULL, TRUE, FALSE, NULL);
    HANDLE older = strcmp(action, "threads") == 0 ? CreateThread(NULL, 0, count_twice, NULL, 0, NULL) : NULL;
    Sleep(older ? 100 : 0);
    if (!(library = LoadLibraryA("probe.dll")))
        return 2;
    SetEvent(loaded);

    if (older)
        printf("counts %lu %lu %lu\n", result_of(older), result_of(CreateThread(NULL, 0, count_twice, NULL, 0, NULL)), count_twice(NULL));
    if (strcmp(action, "cookie") == 0) {
        CALL("check_cookie", void (*)(size_t))(damage);
        printf("cookie %p\n", CALL("cookie", void *(*)(void))());
    }
    if (strcmp(action, "exception") == 0)
        printf("caught %d\n", CALL("catch_exception", int (*)(size_t))(damage));
    fflush(stdout);
    return !FreeLibrary(library);
}
