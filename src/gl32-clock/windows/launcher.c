/*
 * usage: gl32-clock.exe PROGRAM [ARGUMENT...]
 *
 * Starts a program of its own architecture with gl32-clock.dll as its first import, and passes on its exit status. The import is
 * added in the memory of the new process, before the loader has looked at it; the program's file stays as it is.
 */
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>
#include <winternl.h>

enum { CANNOT_START = 126, MAX_TEXT = 32768, MAX_IMPORTS = 1024, ALLOCATION_GRAIN = 0x10000, FARTHEST_OFFSET = 0x70000000 };

#define LIBRARY_NAME "gl32-clock.dll"

/* The start of the process environment block. */
typedef struct {
    BYTE flags[4];
    HANDLE mutant;
    BYTE *image_base;
} ProcessBlock;

typedef struct {
    IMAGE_THUNK_DATA names[2];
    IMAGE_THUNK_DATA addresses[2];
    char library[sizeof LIBRARY_NAME];
    IMAGE_IMPORT_DESCRIPTOR imports[MAX_IMPORTS];
} ImportTable;

static HANDLE process;

static void require(bool has_worked, const char *step)
{
    if (has_worked)
        return;
    fprintf(stderr, "gl32: error: the clock's launcher cannot %s (Windows error %lu)\n", step, GetLastError());
    if (process)
        TerminateProcess(process, CANNOT_START);
    exit(CANNOT_START);
}

static void read_memory(const void *address, void *copy, size_t size)
{
    require(ReadProcessMemory(process, address, copy, size, NULL), "read the program's headers");
}

static void write_memory(void *address, const void *bytes, size_t size)
{
    DWORD protection;
    require(VirtualProtectEx(process, address, size, PAGE_READWRITE, &protection), "unprotect the program's headers");
    require(WriteProcessMemory(process, address, bytes, size, NULL), "write the program's headers");
    VirtualProtectEx(process, address, size, protection, &protection);
}

static BYTE *find_image(void)
{
    PROCESS_BASIC_INFORMATION information;
    NTSTATUS status = NtQueryInformationProcess(process, ProcessBasicInformation, &information, sizeof information, NULL);
    require(status >= 0, "find the program in memory");

    ProcessBlock block;
    read_memory(information.PebBaseAddress, &block, sizeof block);
    return block.image_base;
}

/* The headers name everything by a 32-bit offset from the image, so the new table must lie a little above it. */
static DWORD allocate_above(BYTE *image, DWORD image_size)
{
    DWORD offset = (image_size + ALLOCATION_GRAIN - 1) / ALLOCATION_GRAIN * ALLOCATION_GRAIN;
    while (!VirtualAllocEx(process, image + offset, sizeof(ImportTable), MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE)) {
        offset += ALLOCATION_GRAIN;
        require(offset < FARTHEST_OFFSET, "find room in the program");
    }

    return offset;
}

/* If the headers do not say where the import addresses are, the loader unprotects the section that holds the import table. */
static IMAGE_DATA_DIRECTORY section_around(DWORD offset, const BYTE *remote_headers, const IMAGE_NT_HEADERS *headers)
{
    const BYTE *sections = remote_headers + offsetof(IMAGE_NT_HEADERS, OptionalHeader) + headers->FileHeader.SizeOfOptionalHeader;
    for (int index = 0; index < headers->FileHeader.NumberOfSections; index++) {
        IMAGE_SECTION_HEADER section;
        read_memory(sections + index * sizeof section, &section, sizeof section);
        if (offset >= section.VirtualAddress && offset - section.VirtualAddress < section.SizeOfRawData)
            return (IMAGE_DATA_DIRECTORY){section.VirtualAddress, section.SizeOfRawData};
    }

    return (IMAGE_DATA_DIRECTORY){0};
}

/* Returns the size of the directory. */
static DWORD write_imports(BYTE *image, DWORD offset, DWORD old_offset)
{
    static ImportTable table = {.names[0].u1.Ordinal = IMAGE_ORDINAL_FLAG | 1, .addresses[0].u1.Ordinal = IMAGE_ORDINAL_FLAG | 1, .library = LIBRARY_NAME};
    table.imports[0] = (IMAGE_IMPORT_DESCRIPTOR){
        .OriginalFirstThunk = offset + offsetof(ImportTable, names),
        .Name = offset + offsetof(ImportTable, library),
        .FirstThunk = offset + offsetof(ImportTable, addresses),
    };

    int count = 1;
    for (; old_offset != 0; count++) {
        IMAGE_IMPORT_DESCRIPTOR import;
        read_memory(image + old_offset + (count - 1) * sizeof import, &import, sizeof import);
        if (!import.Name || !import.FirstThunk)
            break;
        require(count < MAX_IMPORTS - 1, "copy so many imports");
        table.imports[count] = import;
    }

    write_memory(image + offset, &table, sizeof table);
    return (count + 1) * sizeof *table.imports;
}

static void add_import(void)
{
    BYTE *image = find_image();
    IMAGE_DOS_HEADER stub;
    IMAGE_NT_HEADERS headers;
    read_memory(image, &stub, sizeof stub);
    BYTE *remote_headers = image + stub.e_lfanew;
    read_memory(remote_headers, &headers, sizeof headers);
    require(stub.e_magic == IMAGE_DOS_SIGNATURE && headers.Signature == IMAGE_NT_SIGNATURE, "read the program's headers");
    require(headers.OptionalHeader.Magic == IMAGE_NT_OPTIONAL_HDR_MAGIC, "serve a program of another architecture");

    IMAGE_DATA_DIRECTORY *directories = headers.OptionalHeader.DataDirectory;
    DWORD old_offset = directories[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    if (!directories[IMAGE_DIRECTORY_ENTRY_IAT].VirtualAddress)
        directories[IMAGE_DIRECTORY_ENTRY_IAT] = section_around(old_offset, remote_headers, &headers);

    DWORD offset = allocate_above(image, headers.OptionalHeader.SizeOfImage);
    DWORD size = write_imports(image, offset, old_offset);
    directories[IMAGE_DIRECTORY_ENTRY_IMPORT] = (IMAGE_DATA_DIRECTORY){offset + offsetof(ImportTable, imports), size};
    // The loader would take a bound program's imports as they are, without ours.
    directories[IMAGE_DIRECTORY_ENTRY_BOUND_IMPORT] = (IMAGE_DATA_DIRECTORY){0};
    write_memory(remote_headers, &headers, sizeof headers);
}

/* An import's name is ANSI text, which not every path fits. So the DLL goes by its bare name, and its folder ends the PATH. */
static void extend_path(void)
{
    static WCHAR path[2 * MAX_TEXT];
    DWORD length = GetEnvironmentVariableW(L"PATH", path, MAX_TEXT);
    path[length++] = L';';
    require(GetModuleFileNameW(NULL, path + length, MAX_TEXT - 1), "find its own folder");
    *wcsrchr(path, L'\\') = 0;
    require(SetEnvironmentVariableW(L"PATH", path), "extend the PATH");
}

static WCHAR *skip_own_name(WCHAR *line)
{
    for (bool is_quoted = false; *line && (is_quoted || *line != L' '); line++)
        is_quoted ^= *line == L'"';
    return line + wcsspn(line, L" ");
}

int main(void)
{
    extend_path();

    STARTUPINFOW startup;
    PROCESS_INFORMATION started;
    GetStartupInfoW(&startup);
    // Windows fills these in, yet CreateProcess wants them empty.
    startup.lpReserved = startup.lpTitle = NULL;
    startup.lpReserved2 = NULL;
    startup.cbReserved2 = 0;

    WCHAR *line = _wcsdup(skip_own_name(GetCommandLineW()));
    require(CreateProcessW(NULL, line, NULL, NULL, TRUE, CREATE_SUSPENDED, NULL, NULL, &startup, &started), "start the program");
    process = started.hProcess;

    add_import();
    ResumeThread(started.hThread);

    DWORD status = CANNOT_START;
    WaitForSingleObject(process, INFINITE);
    GetExitCodeProcess(process, &status);
    return (int)status;
}
