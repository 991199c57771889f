/* Stands for SDL or GLUT: a DLL of the program's, which reads the clocks as soon as it is loaded. */
#include <windows.h>

#include <stdio.h>
#include <time.h>

__declspec(dllexport) void print_clocks(void)
{
    LARGE_INTEGER count, frequency;
    SYSTEMTIME date;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&frequency);
    GetSystemTime(&date);
    printf("%ld %lu %lu %ld %ld ", (long)(count.QuadPart * 1000 / frequency.QuadPart), GetTickCount(), timeGetTime(), (long)time(NULL), clock());
    printf("%d-%d-%d %d:%02d:%02d.%03d\n", date.wYear, date.wMonth, date.wDay, date.wHour, date.wMinute, date.wSecond, date.wMilliseconds);
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved)
{
    (void)module;
    (void)reserved;
    if (reason == DLL_PROCESS_ATTACH)
        print_clocks();
    return TRUE;
}
