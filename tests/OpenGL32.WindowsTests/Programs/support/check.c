#include "check.h"

#include <stdio.h>

enum { MAX_TESTS = 256, MAX_REPORTS = 12, SECONDS_PER_TEST = 120 };

static struct {
    const char *name;
    void (*run)(void);
} tests[MAX_TESTS];
static int test_count;
static volatile LONG failures;

void register_test(const char *name, void (*run)(void))
{
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

void fail(const char *file, int line, const char *format, ...)
{
    if (InterlockedIncrement(&failures) > MAX_REPORTS)
        return;
    char message[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    printf("FAILED at %s:%d: %s\n", file, line, message);
    fflush(stdout);
}

void skip(const char *reason)
{
    printf("skipped: %s\n", reason);
}

void check_between(const char *file, int line, const char *text, double actual, double least, double most)
{
    if (actual >= least && actual <= most)
        return;
    if (least == most)
        fail(file, line, "%s is %.0f (0x%lX), not %.0f (0x%lX)", text, actual, (long)(INT64)actual, least, (long)(INT64)least);
    else
        fail(file, line, "%s is %g, not from %g to %g", text, actual, least, most);
}

void run_on_thread(LPTHREAD_START_ROUTINE function, void *argument, SIZE_T stack_bytes)
{
    HANDLE thread = CreateThread(NULL, stack_bytes, function, argument, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    CHECK_EQUAL(WaitForSingleObject(thread, SECONDS_PER_TEST * 1000), WAIT_OBJECT_0);
    CloseHandle(thread);
}

int main(int count, char **names)
{
    SetErrorMode(SEM_NOGPFAULTERRORBOX);
    for (int argument = 1; argument < count; argument++) {
        int index = 0;
        while (index < test_count && strcmp(tests[index].name, names[argument]) != 0)
            index++;
        printf("begin %s\n", names[argument]);
        fflush(stdout);
        failures = 0;
        if (index < test_count)
            tests[index].run();
        else
            fail(__FILE__, __LINE__, "there is no such test");
        printf("%s %s\n", failures ? "failed" : "passed", names[argument]);
        fflush(stdout);
    }
    return 0;
}
