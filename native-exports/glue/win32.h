/* The few Win32 functions that the glue calls, declared here so that it compiles without a Windows SDK. */
#pragma once

#ifdef __cplusplus
#define WINDOWS_FUNCTION(result) extern "C" __declspec(dllimport) result __stdcall
#else
#define WINDOWS_FUNCTION(result) __declspec(dllimport) result __stdcall
#endif

#define IN_SECTION(name) __attribute__((section(name), used))

#define STD_ERROR_HANDLE ((unsigned long)-12)
#define INFINITE ((unsigned long)-1)
enum { MB_ICONERROR = 0x10, MB_TOPMOST = 0x40000 };
enum { DLL_PROCESS_DETACH, DLL_PROCESS_ATTACH, DLL_THREAD_ATTACH, DLL_THREAD_DETACH };
enum { MEM_COMMIT = 0x1000, MEM_RESERVE = 0x2000, MEM_RELEASE = 0x8000, PAGE_READWRITE = 4 };
enum { GET_MODULE_HANDLE_EX_FLAG_PIN = 1, GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS = 4 };
enum { SYNCHRONIZE = 0x100000, STACK_SIZE_PARAM_IS_A_RESERVATION = 0x10000, WAIT_OBJECT_0 = 0, ERROR_NOT_ENOUGH_MEMORY = 8 };

typedef __SIZE_TYPE__ SIZE_T;
typedef void(__stdcall *TlsCallback)(void *module, unsigned long reason, void *reserved);

WINDOWS_FUNCTION(int) CloseHandle(void *handle);
WINDOWS_FUNCTION(void *) CreateEventW(void *security, int is_manual, int is_set, const void *name);
WINDOWS_FUNCTION(void *) CreateThread(void *security, SIZE_T stack, unsigned long(__stdcall *run)(void *), void *argument, unsigned long flags,
                                      unsigned long *id);
WINDOWS_FUNCTION(int) DuplicateHandle(void *from, void *handle, void *to, void **copy, unsigned long access, int inherits, unsigned long options);
WINDOWS_FUNCTION(unsigned long) FlsAlloc(void(__stdcall *callback)(void *));
WINDOWS_FUNCTION(int) FlsSetValue(unsigned long index, void *value);
WINDOWS_FUNCTION(void *) GetCurrentProcess(void);
WINDOWS_FUNCTION(unsigned long) GetCurrentProcessId(void);
WINDOWS_FUNCTION(void *) GetCurrentThread(void);
WINDOWS_FUNCTION(unsigned long) GetCurrentThreadId(void);
WINDOWS_FUNCTION(unsigned long long) GetEnabledXStateFeatures(void);
WINDOWS_FUNCTION(unsigned long) GetLastError(void);
WINDOWS_FUNCTION(int) GetModuleHandleExW(unsigned long flags, const void *name, void **module);
WINDOWS_FUNCTION(void *) GetStdHandle(unsigned long which);
WINDOWS_FUNCTION(void) GetSystemTimeAsFileTime(unsigned long long *time);
WINDOWS_FUNCTION(int) MessageBoxA(void *owner, const char *text, const char *caption, unsigned style);
WINDOWS_FUNCTION(int) QueryPerformanceCounter(unsigned long long *count);
WINDOWS_FUNCTION(unsigned char) RtlDllShutdownInProgress(void);
WINDOWS_FUNCTION(int) SetEvent(void *event);
WINDOWS_FUNCTION(void) SetLastError(unsigned long error);
WINDOWS_FUNCTION(void) Sleep(unsigned long milliseconds);
WINDOWS_FUNCTION(void *) VirtualAlloc(void *address, SIZE_T bytes, unsigned long kind, unsigned long protection);
WINDOWS_FUNCTION(int) VirtualFree(void *address, SIZE_T bytes, unsigned long kind);
WINDOWS_FUNCTION(unsigned long) WaitForSingleObject(void *handle, unsigned long milliseconds);
WINDOWS_FUNCTION(int) WriteFile(void *file, const void *bytes, unsigned long count, unsigned long *written, void *overlapped);
