/* A small test runner. The NUnit project finds the TEST lines in the sources, and passes their names as arguments. */
#pragma once

#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#include <GL/gl.h>
#include <stdlib.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* Runs only when named; a C# test does that, and judges what it leaves behind. */
#define SCENARIO(name) \
    static void name(void); \
    __attribute__((constructor)) static void register_##name(void) { register_test(#name, name); } \
    static void name(void)

#define TEST(name) SCENARIO(name)
/* Runs in a process that has these settings, given as "name=value name=value". */
#define TEST_WITH(name, settings) SCENARIO(name)
/* Has a process to itself, which must also exit cleanly. */
#define TEST_ALONE(name, settings) SCENARIO(name)

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, "%s", #condition))
#define CHECK_EQUAL(actual, expected) \
    check_between(__FILE__, __LINE__, #actual, (INT_PTR)(actual), (INT_PTR)(expected), (INT_PTR)(expected))
#define CHECK_BETWEEN(actual, least, most) check_between(__FILE__, __LINE__, #actual, (actual), (least), (most))

/* The call returns zero, and GetLastError gives the code. */
#define CHECK_FAILS(call, code) \
    do { \
        SetLastError(0xDEAD); \
        BOOL succeeded = (call) != 0; \
        DWORD last_error = GetLastError(); \
        if (succeeded) fail(__FILE__, __LINE__, "%s succeeded", #call); \
        else CHECK_EQUAL(last_error, code); \
    } while (0)

/* A function of an extension or a DLL, as the type of the pointer that receives it. */
#define ASSIGN_FUNCTION(pointer, address) ((pointer) = (__typeof__(pointer))(void (*)(void))(address))

void register_test(const char *name, void (*run)(void));
void fail(const char *file, int line, const char *format, ...);
/* Marks the test as one that cannot run here; it must then return. */
void skip(const char *reason);
void check_between(const char *file, int line, const char *text, double actual, double least, double most);

/* Calls a function on a new thread with this much stack (0 for the default), and waits for it. */
void run_on_thread(LPTHREAD_START_ROUTINE function, void *argument, SIZE_T stack_bytes);
