#include "hooks.h"

#include <psapi.h>
#include <stdatomic.h>
#include <string.h>

enum { MAX_TABLES = 4, MAX_MODULES = 1024, MAX_PATH_LENGTH = 1024, DLL_LOADED = 1 };

/* The documented part of LDR_DLL_LOADED_NOTIFICATION_DATA. */
typedef struct {
    ULONG flags;
    const void *full_name;
    const void *base_name;
    HMODULE module;
} LoadedDll;

typedef void CALLBACK DllListener(ULONG reason, const LoadedDll *dll, void *context);
typedef LONG NTAPI RegisterDllListener(ULONG flags, DllListener *listener, void *context, void **cookie);

/* A function of another DLL may have the same name as one of ours, and another meaning. */
static const char *const providers[] = {"kernel32", "kernelbase", "api-ms-win-", "winmm", "user32", "msvcr", "ucrtbase", "crtdll", NULL};

/* Installers put these in the system's folder, but they act for the program. */
static const char *const guests[] = {"msvcp", "msvbvm", "mfc", "glut", "freeglut", "glfw", "sdl", NULL};

extern IMAGE_DOS_HEADER __ImageBase;

static const Hook *tables[MAX_TABLES];
static int table_count;
static atomic_bool has_new_modules;

static bool starts_with_any(const char *name, const char *const *prefixes)
{
    for (; *prefixes; prefixes++) {
        if (_strnicmp(name, *prefixes, strlen(*prefixes)) == 0)
            return true;
    }

    return false;
}

/* Fills the path, and returns the file's name in it. */
static const char *name_of(HMODULE module, char path[static MAX_PATH_LENGTH])
{
    WCHAR wide[MAX_PATH_LENGTH];
    DWORD length = GetModuleFileNameW(module, wide, MAX_PATH_LENGTH - 1);
    for (DWORD index = 0; index < length; index++)
        path[index] = wide[index] <= 0x7F ? (char)wide[index] : '?';
    path[length] = 0;

    const char *slash = strrchr(path, '\\');
    return slash ? slash + 1 : path;
}

static bool is_in_windows_folder(const char *path)
{
    char folder[MAX_PATH];
    UINT length = GetSystemWindowsDirectoryA(folder, MAX_PATH);
    if (length == 0 || length >= MAX_PATH || _strnicmp(path, folder, length) != 0 || path[length] != '\\')
        return false;

    // Services, and so some build agents, keep their files there.
    static const char *const temporary[] = {"\\temp\\", "\\systemtemp\\", NULL};
    return !starts_with_any(path + length, temporary);
}

static bool belongs_to_program(HMODULE module)
{
    char path[MAX_PATH_LENGTH];
    const char *name = name_of(module, path);
    if (module == (HMODULE)&__ImageBase || _stricmp(name, "opengl32.dll") == 0)
        return false;
    return !is_in_windows_folder(path) || starts_with_any(name, guests);
}

static void *replacement_by_name(const char *name, void *address)
{
    for (int index = 0; index < table_count; index++) {
        for (const Hook *hook = tables[index]; hook->name; hook++) {
            if (strcmp(name, hook->name) == 0)
                return hook->replacement;
        }
    }

    return address;
}

static void *replacement_by_address(HMODULE provider, void *address)
{
    for (int index = 0; index < table_count; index++) {
        for (const Hook *hook = tables[index]; hook->name; hook++) {
            if (address == (void *)GetProcAddress(provider, hook->name))
                return hook->replacement;
        }
    }

    return address;
}

static void write_slot(void **slot, void *value)
{
    // Other threads may be running code on the same page.
    DWORD protection;
    if (*slot == value || !VirtualProtect(slot, sizeof *slot, PAGE_EXECUTE_READWRITE, &protection))
        return;
    *slot = value;
    VirtualProtect(slot, sizeof *slot, protection, &protection);
}

/* Borland's linkers keep no names once a module is loaded, so a function must then be known by its address. */
static void patch_imports(BYTE *base, const IMAGE_IMPORT_DESCRIPTOR *library)
{
    void **slots = (void **)(base + library->FirstThunk);
    bool has_names = library->OriginalFirstThunk && library->OriginalFirstThunk != library->FirstThunk;
    const IMAGE_THUNK_DATA *names = (IMAGE_THUNK_DATA *)(base + library->OriginalFirstThunk);
    HMODULE provider = has_names ? NULL : GetModuleHandleA((const char *)base + library->Name);
    for (int index = 0; slots[index]; index++) {
        if (provider) {
            write_slot(&slots[index], replacement_by_address(provider, slots[index]));
        } else if (has_names && !IMAGE_SNAP_BY_ORDINAL(names[index].u1.Ordinal)) {
            const IMAGE_IMPORT_BY_NAME *import = (void *)(base + names[index].u1.AddressOfData);
            write_slot(&slots[index], replacement_by_name((const char *)import->Name, slots[index]));
        }
    }
}

static void patch_module(HMODULE module)
{
    if (!belongs_to_program(module))
        return;

    BYTE *base = (BYTE *)module;
    const IMAGE_NT_HEADERS *headers = (IMAGE_NT_HEADERS *)(base + ((IMAGE_DOS_HEADER *)base)->e_lfanew);
    DWORD directory = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    if (headers->OptionalHeader.Magic != IMAGE_NT_OPTIONAL_HDR_MAGIC || directory == 0)
        return;

    for (const IMAGE_IMPORT_DESCRIPTOR *library = (void *)(base + directory); library->Name && library->FirstThunk; library++) {
        if (starts_with_any((const char *)base + library->Name, providers))
            patch_imports(base, library);
    }
}

static void patch_all_modules(void)
{
    HMODULE modules[MAX_MODULES];
    DWORD bytes;
    if (!K32EnumProcessModules(GetCurrentProcess(), modules, sizeof modules, &bytes))
        return;

    for (size_t index = 0; index < MAX_MODULES && index < bytes / sizeof *modules; index++) {
        // The reference keeps another thread from unloading it meanwhile.
        HMODULE held;
        if (!GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, (LPCWSTR)modules[index], &held))
            continue;
        patch_module(held);
        FreeLibrary(held);
    }
}

/* This comes before the DLL's own code runs. Microsoft does not promise that its imports are bound by then, hence the second pass. */
static void CALLBACK on_dll(ULONG reason, const LoadedDll *dll, void *context)
{
    (void)context;
    if (reason != DLL_LOADED)
        return;
    patch_module(dll->module);
    has_new_modules = true;
}

/* Packed programs, delay-loaded imports and toolkits such as GLFW find the clocks this way. */
static void *WINAPI find_function(HMODULE module, const char *name)
{
    if (atomic_exchange(&has_new_modules, false))
        patch_all_modules();

    void *address = GetProcAddress(module, name);
    if (!address || IS_INTRESOURCE(name))
        return address;

    char path[MAX_PATH_LENGTH];
    void *replacement = replacement_by_name(name, address);
    return replacement != address && starts_with_any(name_of(module, path), providers) ? replacement : address;
}

void add_hooks(const Hook *table)
{
    tables[table_count++] = table;
}

void start_hooking(void)
{
    static const Hook loader_hooks[] = {{"GetProcAddress", find_function}, {0}};
    add_hooks(loader_hooks);
    patch_all_modules();

    void *cookie;
    RegisterDllListener *listen = (void *)GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "LdrRegisterDllNotification");
    if (listen)
        listen(0, on_dll, NULL, &cookie);
}
