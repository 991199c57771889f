/* The few Win32 functions that the glue calls, declared here so that it compiles without a Windows SDK. */
#pragma once

#define WINDOWS_FUNCTION(result) __declspec(dllimport) result __stdcall

#define STD_ERROR_HANDLE ((unsigned long)-12)
enum { MB_ICONERROR = 0x10, MB_TOPMOST = 0x40000 };
enum { DLL_PROCESS_DETACH, DLL_PROCESS_ATTACH, DLL_THREAD_ATTACH };

WINDOWS_FUNCTION(unsigned long) GetCurrentProcessId(void);
WINDOWS_FUNCTION(unsigned long) GetCurrentThreadId(void);
WINDOWS_FUNCTION(unsigned long long) GetEnabledXStateFeatures(void);
WINDOWS_FUNCTION(void *) GetStdHandle(unsigned long which);
WINDOWS_FUNCTION(void) GetSystemTimeAsFileTime(unsigned long long *time);
WINDOWS_FUNCTION(int) MessageBoxA(void *owner, const char *text, const char *caption, unsigned style);
WINDOWS_FUNCTION(int) QueryPerformanceCounter(unsigned long long *count);
WINDOWS_FUNCTION(int) WriteFile(void *file, const void *bytes, unsigned long count, unsigned long *written, void *overlapped);
