/*
 * Calls GL at the awkward moment that its argument names. It has two ways to run under the loader lock: hook.dll hears of an end
 * before opengl32.dll does, and the program's own TLS callback after.
 */
#include "work.h"

#include <windows.h>

#include <GL/gl.h>
#include <excpt.h>
#include <stdio.h>
#include <string.h>
#include <tlhelp32.h>

typedef void (*Action)(void);

static Action in_dll[4], in_callback[4];
static DWORD ending_thread;

void fail(int line, const char *condition)
{
    printf("line %d: %s\n", line, condition);
    fflush(stdout);
    TerminateProcess(GetCurrentProcess(), 1);
}

/* An exit code would not do: some scenarios run after it has been given. */
static void pass(void)
{
    printf("ok");
    fflush(stdout);
}

static void act(const Action *actions, DWORD reason)
{
    if (actions[reason] && (reason != DLL_THREAD_DETACH || GetCurrentThreadId() == ending_thread))
        actions[reason]();
}

__declspec(dllexport) void on_dll_event(DWORD reason)
{
    act(in_dll, reason);
}

static HDC open_bitmap(void)
{
    const BITMAPINFO size = { .bmiHeader = { sizeof size.bmiHeader, SIDE, SIDE, .biPlanes = 1, .biBitCount = 32 } };
    HDC dc = CreateCompatibleDC(NULL);
    SelectObject(dc, CreateDIBSection(dc, &size, DIB_RGB_COLORS, NULL, NULL, 0));
    return dc;
}

static HDC choose_format(HDC dc)
{
    const PIXELFORMATDESCRIPTOR wanted = { sizeof wanted, 1, PFD_DRAW_TO_BITMAP | PFD_SUPPORT_OPENGL, .cColorBits = 32 };
    REQUIRE(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
    return dc;
}

static void open_context(void)
{
    HDC dc = choose_format(open_bitmap());
    REQUIRE(wglMakeCurrent(dc, wglCreateContext(dc)));
}

static void work(void)
{
    if (!wglGetCurrentContext())
        open_context();
    draw_and_check();
    cause_collections();
}

static void close_context(HGLRC context)
{
    REQUIRE(wglMakeCurrent(NULL, NULL));
    REQUIRE(wglDeleteContext(context));
}

static DWORD WINAPI call(void *action)
{
    ((Action)action)();
    return 0;
}

static HANDLE start_thread(Action action)
{
    return CreateThread(NULL, 0, call, (void *)action, 0, NULL);
}

static void on_new_thread(Action action)
{
    WaitForSingleObject(start_thread(action), INFINITE);
}

static int thread_count(void)
{
    int count = 0;
    THREADENTRY32 thread = { .dwSize = sizeof thread };
    HANDLE all = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    for (BOOL found = Thread32First(all, &thread); found; found = Thread32Next(all, &thread))
        count += thread.th32OwnerProcessID == GetCurrentProcessId();
    return count;
}

static void load_hook(void)
{
    REQUIRE(LoadLibraryA("hook.dll"));
}

/* The loader lock */

static void NTAPI on_tls_event(void *module, DWORD reason, void *reserved)
{
    (void)module;
    (void)reserved;
    if (reason == DLL_PROCESS_ATTACH && strstr(GetCommandLineA(), "first-call-before-main"))
        work();
    act(in_callback, reason);
}

__attribute__((section(".CRT$XLB"), used)) static const PIMAGE_TLS_CALLBACK tls_callback = on_tls_event;

static void go_on_with_workers(void)
{
    REQUIRE(wglGetCurrentContext());
    work();
    REQUIRE(thread_count() > 1);
}

static void first_call_in_dll_main(void)
{
    in_dll[DLL_PROCESS_ATTACH] = work;
    load_hook();
    go_on_with_workers();
}

static HANDLE has_begun;
static volatile BOOL is_in_dll_main;

static void first_call_when_told(void)
{
    SetEvent(has_begun);
    while (!is_in_dll_main)
        Sleep(1);
    wglGetCurrentContext();
}

static void let_the_other_thread_begin(void)
{
    is_in_dll_main = TRUE;
    Sleep(200);
    work();
}

static void first_calls_race_with_dll_main(void)
{
    has_begun = CreateEventA(NULL, TRUE, FALSE, NULL);
    HANDLE other = start_thread(first_call_when_told);
    WaitForSingleObject(has_begun, INFINITE);
    in_dll[DLL_PROCESS_ATTACH] = let_the_other_thread_begin;
    load_hook();
    WaitForSingleObject(other, INFINITE);
}

/* Threads that end */

static HDC shared_dc;
static HGLRC left_behind;
static int endings;

static void use_at_thread_end(void)
{
    REQUIRE(wglGetCurrentContext() == left_behind);
    if (!left_behind)
        REQUIRE(wglMakeCurrent(shared_dc, wglCreateContext(shared_dc)));
    work();
    ((void(APIENTRY *)(GLenum))(void (*)(void))wglGetProcAddress("glClientActiveTextureARB"))(0);
    REQUIRE(glGetError() == GL_INVALID_ENUM);
    close_context(wglGetCurrentContext());
    endings++;
}

static void end_unused(void)
{
    left_behind = NULL;
    ending_thread = GetCurrentThreadId();
}

static void leave_context_current(void)
{
    left_behind = wglCreateContext(shared_dc);
    REQUIRE(wglMakeCurrent(shared_dc, left_behind));
}

static void end_used(void)
{
    leave_context_current();
    ending_thread = GetCurrentThreadId();
}

static void end_threads(Action *actions)
{
    actions[DLL_THREAD_DETACH] = use_at_thread_end;
    on_new_thread(end_unused);
    on_new_thread(end_used);
    actions[DLL_THREAD_DETACH] = NULL;
}

static void threads_end(void)
{
    load_hook();
    shared_dc = choose_format(open_bitmap());
    end_threads(in_dll);
    end_threads(in_callback);
    REQUIRE(endings == 4);

    on_new_thread(leave_context_current);
    REQUIRE(wglMakeCurrent(shared_dc, left_behind));
    work();
}

/* The process ends */

static void work_and_pass(void)
{
    work();
    close_context(wglGetCurrentContext());
    pass();
}

static void first_call_at_exit(void)
{
    load_hook();
    in_dll[DLL_PROCESS_DETACH] = work_and_pass;
    ExitProcess(0);
}

static void exit_with_busy_workers(void)
{
    open_context();
    draw_and_check();
    queue_layers(300);
    first_call_at_exit();
}

static void collect_for_ever(void)
{
    open_context();
    for (SetEvent(has_begun);;)
        cause_collections();
}

static void clean_up_and_pass(void)
{
    cause_collections();
    close_context(left_behind);
    pass();
}

static void exit_with_busy_thread(void)
{
    load_hook();
    open_context();
    left_behind = wglGetCurrentContext();
    has_begun = CreateEventA(NULL, TRUE, FALSE, NULL);
    start_thread(collect_for_ever);
    WaitForSingleObject(has_begun, INFINITE);
    Sleep(20);
    in_dll[DLL_PROCESS_DETACH] = clean_up_and_pass;
    ExitProcess(0);
}

/* Faults */

static void *guarded;
static volatile int faults;
static void *escape[5];

static void protect(DWORD protection)
{
    VirtualProtect(guarded, GUARDED_BYTES, protection, &protection);
}

void forbid_access(void *memory)
{
    REQUIRE(memory == guarded);
    protect(PAGE_NOACCESS);
}

static int is_guarded(const EXCEPTION_RECORD *record)
{
    return record->ExceptionCode == EXCEPTION_ACCESS_VIOLATION && record->ExceptionInformation[1] - (ULONG_PTR)guarded < GUARDED_BYTES;
}

__attribute__((used)) LONG WINAPI mend(EXCEPTION_POINTERS *exception)
{
    if (!is_guarded(exception->ExceptionRecord))
        return EXCEPTION_CONTINUE_SEARCH;
    protect(PAGE_READWRITE);
    faults++;
    return EXCEPTION_CONTINUE_EXECUTION;
}

static void cause_faults(void)
{
    faults = 0;
    int expected = use_guarded_memory(guarded);
    REQUIRE(faults == expected);
}

#ifdef _WIN64
#define FRAME_HANDLER mend
#else
#define FRAME_HANDLER mend_in_frame
static EXCEPTION_DISPOSITION mend_in_frame(EXCEPTION_RECORD *record, void *frame, CONTEXT *context)
{
    (void)frame;
    return mend(&(EXCEPTION_POINTERS){ record, context }) == EXCEPTION_CONTINUE_SEARCH ? ExceptionContinueSearch : ExceptionContinueExecution;
}
#endif

static void (*volatile cause_faults_in_a_frame_of_their_own)(void) = cause_faults;

__attribute__((noinline)) static void cause_faults_under_frame_handler(void)
{
    __try1(FRAME_HANDLER);
    cause_faults_in_a_frame_of_their_own();
    __except1;
}

static void mended_faults(void)
{
    guarded = VirtualAlloc(NULL, GUARDED_BYTES, MEM_COMMIT, PAGE_READWRITE);
    void *vectored = AddVectoredExceptionHandler(FALSE, mend);
    open_context();
    cause_faults();
    RemoveVectoredExceptionHandler(vectored);

    cause_faults_under_frame_handler();

    SetUnhandledExceptionFilter(mend);
    cause_faults();
}

static LONG WINAPI jump_out(EXCEPTION_POINTERS *exception)
{
    if (!is_guarded(exception->ExceptionRecord))
        return EXCEPTION_CONTINUE_SEARCH;
    faults++;
    __builtin_longjmp(escape, 1);
}

static void abandoned_calls(void)
{
    guarded = VirtualAlloc(NULL, GUARDED_BYTES, MEM_COMMIT, PAGE_NOACCESS);
    AddVectoredExceptionHandler(FALSE, jump_out);
    open_context();

    if (!__builtin_setjmp(escape))
        glColor3fv(guarded);
    work();

    if (!__builtin_setjmp(escape))
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, guarded);
    on_new_thread(work);
    work();
    REQUIRE(faults == 2);
}

/* Address space */

static void no_address_space(void)
{
    static void *reserved[256];
    HDC dc = open_bitmap();
    size_t count = 0;
    for (SIZE_T bytes = 256 << 20; bytes >= 16 << 20; bytes /= 2) {
        while (count < ARRAYSIZE(reserved) && (reserved[count] = VirtualAlloc(NULL, bytes, MEM_RESERVE, PAGE_NOACCESS)))
            count++;
    }

    REQUIRE(!wglCreateContext(dc) && GetLastError() == ERROR_NOT_ENOUGH_MEMORY);
    glRotated(1, 2, 3, 4);
    REQUIRE(!glGetString(GL_VERSION) && glGetError() == GL_INVALID_OPERATION);

    while (count > 0)
        VirtualFree(reserved[--count], 0, MEM_RELEASE);
    work();
}

int main(int count, char **arguments)
{
    static const Scenario scenarios[] = {
        { "first-call-before-main", go_on_with_workers },
        { "first-call-in-dll-main", first_call_in_dll_main },
        { "first-calls-race-with-dll-main", first_calls_race_with_dll_main },
        { "threads-end", threads_end },
        { "first-call-at-exit", first_call_at_exit },
        { "exit-with-busy-workers", exit_with_busy_workers },
        { "exit-with-busy-thread", exit_with_busy_thread },
        { "mended-faults", mended_faults },
        { "abandoned-calls", abandoned_calls },
        { "no-address-space", no_address_space },
        { NULL, NULL },
    };

    REQUIRE(count == 2);
    run_scenario(scenarios, arguments[1]);
    pass();
    return 0;
}
