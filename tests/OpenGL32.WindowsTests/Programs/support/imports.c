#include "imports.h"

void replace_import(const char *name, Function replacement)
{
    BYTE *image = (BYTE *)GetModuleHandleA("opengl32.dll");
    IMAGE_NT_HEADERS *headers = (IMAGE_NT_HEADERS *)(image + ((IMAGE_DOS_HEADER *)image)->e_lfanew);
    DWORD table = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    for (IMAGE_IMPORT_DESCRIPTOR *library = (IMAGE_IMPORT_DESCRIPTOR *)(image + table); library->Name; library++) {
        ULONG_PTR *entry = (ULONG_PTR *)(image + library->OriginalFirstThunk);
        for (Function *slot = (Function *)(image + library->FirstThunk); *entry; entry++, slot++) {
            if (IMAGE_SNAP_BY_ORDINAL(*entry) || strcmp((char *)((IMAGE_IMPORT_BY_NAME *)(image + *entry))->Name, name) != 0)
                continue;
            DWORD protection;
            VirtualProtect(slot, sizeof *slot, PAGE_READWRITE, &protection);
            *slot = replacement;
            VirtualProtect(slot, sizeof *slot, protection, &protection);
            return;
        }
    }
    fail(__FILE__, __LINE__, "opengl32.dll does not import %s", name);
}
