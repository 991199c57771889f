#include "../support/drawing.h"

#include <objbase.h>
#include <tlhelp32.h>

enum { MEGABYTE = 1 << 20, SSE_FLAGS = 0x3F };

typedef struct {
    WORD x87;
    DWORD sse;
} FloatingPointMode;

static const FloatingPointMode default_mode = {0x027F, 0x1F80};

static void set_mode(FloatingPointMode mode)
{
    __asm__ volatile("fnclex; fldcw %0; ldmxcsr %1" : : "m"(mode.x87), "m"(mode.sse));
}

static DWORD scene_in_mode(FloatingPointMode mode)
{
    FloatingPointMode after;
    /* Making the window is the host's own business, and Wine's display driver does arithmetic. */
    Target target = {.window = create_window(64, 64)};
    PIXELFORMATDESCRIPTOR wanted = request(DOUBLED, 24);
    target.dc = GetDC(target.window);
    set_mode(mode);
    SetPixelFormat(target.dc, ChoosePixelFormat(target.dc, &wanted), &wanted);
    wglMakeCurrent(target.dc, target.context = wglCreateContext(target.dc));
    DWORD hash = draw_scene();
    SwapBuffers(target.dc);
    /* fwait delivers any trap that was left pending. */
    __asm__ volatile("fwait; fnstcw %0; stmxcsr %1" : "=m"(after.x87), "=m"(after.sse));
    set_mode(default_mode);
    CHECK_EQUAL(after.x87 & 0x0F3F, mode.x87 & 0x0F3F);
    CHECK_EQUAL(after.sse & ~SSE_FLAGS, mode.sse);
    close_target(target);
    return hash;
}

TEST_ALONE(The_floating_point_mode_of_the_host_changes_no_pixel_and_is_kept_from_the_first_call, "threads=3")
{
    static const FloatingPointMode modes[] = {
        {0x1332, 0x1900}, /* Free Pascal: invalid, divide-by-zero and overflow trap */
        {0x007F, 0x1F80}, /* Quake 2: 24 bits */
        {0x0F7F, 0x7F80}, /* towards zero */
        {0x077F, 0xBFC0}, /* downwards, without denormals */
        {0x0360, 0x1000}, /* everything but inexact traps */
    };
    DWORD hashes[COUNT(modes)];
    for (int index = 0; index < COUNT(modes); index++)
        hashes[index] = scene_in_mode(modes[index]);
    DWORD expected = scene_in_mode(default_mode);
    for (int index = 0; index < COUNT(modes); index++)
        CHECK_EQUAL(hashes[index], expected);
}

static void move_pixels_and_evaluate(void)
{
    static const GLfloat patch[2][2][3] = {{{0, 0, 0}, {0, 9, 0}}, {{9, 0, 0}, {9, 9, 0}}};
    static const GLushort image[8][8][3];
    glRasterPos2i(0, 0);
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glDrawPixels(8, 8, GL_RGB, GL_UNSIGNED_SHORT, image);
    glCopyPixels(0, 0, 8, 8, GL_COLOR);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 8, 8, 0);
    glPixelTransferf(GL_RED_SCALE, 1);
    glAccum(GL_LOAD, 1);
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, patch[0][0]);
    glEnable(GL_MAP2_VERTEX_3);
    glEvalMesh2(GL_FILL, 0, 1, 0, 1);
}

static DWORD WINAPI draw_deeply(void *hash)
{
    Target target = open_dib(64, 64);
    *(DWORD *)hash = draw_scene();
    /* A list that calls itself nests as deep as GL allows. */
    use_pixel_coordinates(64, 64);
    glNewList(1, GL_COMPILE);
    glCallList(1);
    fill(0, 0, 64, 64, GREEN);
    move_pixels_and_evaluate();
    glEndList();
    glCallList(1);
    CHECK_EQUAL(gl_pixel(30, 30), GREEN);
    close_target(target);
    return 0;
}

/* Wine gives no thread less than 1 MB, so the rest is used up first. */
static DWORD WINAPI draw_on_small_stack(void *hash)
{
    enum { STACK = 64 * 1024, PAGE = 4096 };
    MEMORY_BASIC_INFORMATION stack = {0};
    VirtualQuery(&stack, &stack, sizeof stack);
    INT_PTR excess = (char *)&stack - (char *)stack.AllocationBase - STACK;
    volatile char used[excess > 0 ? excess : 1];
    for (INT_PTR offset = (INT_PTR)sizeof used - 1; offset >= 0; offset -= PAGE)
        used[offset] = 0;
    return draw_deeply(hash) + (DWORD)used[sizeof used - 1];
}

TEST_ALONE(A_64_kb_stack_is_enough_even_for_the_first_call, "threads=1")
{
    DWORD small = 0, usual = 1;
    run_on_thread(draw_on_small_stack, &small, 64 * 1024);
    draw_deeply(&usual);
    CHECK_EQUAL(small, usual);
}

static void reserve_all_below(UINT_PTR limit)
{
    MEMORY_BASIC_INFORMATION area;
    for (char *address = (char *)0x10000; (UINT_PTR)address < limit && VirtualQuery(address, &area, sizeof area);) {
        char *start = (char *)(((UINT_PTR)address + 0xFFFF) & ~(UINT_PTR)0xFFFF), *end = (char *)area.BaseAddress + area.RegionSize;
        address = end;
        if ((UINT_PTR)end > limit)
            end = (char *)limit;
        if (area.State == MEM_FREE && start < end)
            VirtualAlloc(start, (SIZE_T)(end - start), MEM_RESERVE, PAGE_NOACCESS);
    }
}

TEST_ALONE(Memory_above_2_gb_serves_the_program_and_the_library, "")
{
    const UINT_PTR two_gigabytes = 0x80000000u;
    struct {
        GLshort corners[8];
        GLubyte indexes[4], texel[4], result[4];
    } data = {{0, 0, 64, 0, 64, 64, 0, 64}, {0, 1, 2, 3}, {255, 255, 0, 255}, {0}}, *high;
    HWND window = create_window(64, 64);
    reserve_all_below(two_gigabytes);
    high = VirtualAlloc(NULL, sizeof data, MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE);
    CHECK((UINT_PTR)high >= two_gigabytes);
    *high = data;

    Target target = attach_window(window, request(DOUBLED, 24));
    draw_scene();
    use_pixel_coordinates(64, 64);
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, high->texel);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_SHORT, 0, high->corners);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, high->indexes);
    glReadPixels(9, 9, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, high->result);
    SwapBuffers(target.dc);
    CHECK(memcmp(high->result, data.texel, 4) == 0);
    CHECK_EQUAL(gdi_pixel(target.dc, 9, 9), YELLOW);
    close_target(target);
}

static void queue_much_drawing(void)
{
    for (int count = 0; count < 200; count++)
        fill(0, 0, 300, 300, RED + count);
    glFlush();
}

static DWORD WINAPI draw_for_ever(void *started)
{
    Target target = open_window(300, 300, DOUBLED);
    while (SwapBuffers(target.dc)) {
        queue_much_drawing();
        SetEvent(started);
    }
    return 0;
}

static void start_drawing_thread(void)
{
    HANDLE started = CreateEventA(NULL, TRUE, FALSE, NULL);
    CreateThread(NULL, 0, draw_for_ever, started, 0, NULL);
    WaitForSingleObject(started, INFINITE);
}

TEST_ALONE(The_process_exits_while_contexts_are_drawing, "threads=4")
{
    start_drawing_thread();
    open_window(300, 300, DOUBLED);
    queue_much_drawing();
}

TEST_ALONE(A_dll_may_draw_and_clean_up_during_process_exit, "threads=4")
{
    open_window(300, 300, DOUBLED);
    glBindTexture(GL_TEXTURE_2D, 1);
    CHECK(LoadLibraryA("late.dll"));
    queue_much_drawing();
}

static int messages_dispatched;

static LRESULT CALLBACK count_message(HWND window, UINT message, WPARAM first, LPARAM second)
{
    messages_dispatched += message == WM_APP || message == WM_PAINT;
    return DefWindowProcA(window, message, first, second);
}

static DWORD WINAPI notify_window(void *window)
{
    return (DWORD)SendNotifyMessageA(window, WM_APP, 0, 0);
}

static DWORD WINAPI draw_in_apartment(void *unused)
{
    CoInitializeEx(unused, COINIT_APARTMENTTHREADED);
    Target target = open_window(300, 300, DOUBLED);
    SetWindowLongPtrA(target.window, GWLP_WNDPROC, (LONG_PTR)count_message);
    run_on_thread(notify_window, target.window, 0);
    InvalidateRect(target.window, NULL, FALSE);
    for (int frame = 0; frame < 5; frame++) {
        queue_much_drawing();
        SwapBuffers(target.dc);
    }
    CHECK_EQUAL(messages_dispatched, 0);
    pump_messages();
    CHECK(messages_dispatched > 0);
    close_target(target);
    CoUninitialize();
    return 0;
}

TEST_WITH(No_window_message_is_dispatched_inside_a_call_on_a_com_thread, "threads=4")
{
    run_on_thread(draw_in_apartment, NULL, 0);
}

typedef struct {
    double reserved_megabytes, committed_megabytes;
    int threads, gdi_objects;
} Footprint;

/* Wine's GetGuiResources gives 0, so this finds the handle-table slots that are in use: new objects fill the others. */
static int count_gdi_objects(void)
{
    enum { PROBES = 4000 };
    static HRGN probes[PROBES];
    int count = (int)GetGuiResources(GetCurrentProcess(), GR_GDIOBJECTS), highest = 0;
    if (count > 0)
        return count;
    for (int index = 0; index < PROBES; index++) {
        probes[index] = CreateRectRgn(0, 0, 1, 1);
        highest = max(highest, LOWORD((UINT_PTR)probes[index]));
    }
    for (int index = 0; index < PROBES; index++)
        DeleteObject(probes[index]);
    return highest - PROBES;
}

static Footprint measure_footprint(void)
{
    Footprint footprint = {.gdi_objects = count_gdi_objects()};
    MEMORY_BASIC_INFORMATION area;
    for (char *address = NULL; VirtualQuery(address, &area, sizeof area); address += area.RegionSize) {
        footprint.reserved_megabytes += area.State != MEM_FREE ? (double)area.RegionSize / MEGABYTE : 0;
        footprint.committed_megabytes += area.State == MEM_COMMIT ? (double)area.RegionSize / MEGABYTE : 0;
    }
    HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    THREADENTRY32 thread = {.dwSize = sizeof thread};
    for (BOOL found = Thread32First(snapshot, &thread); found; found = Thread32Next(snapshot, &thread))
        footprint.threads += thread.th32OwnerProcessID == GetCurrentProcessId();
    CloseHandle(snapshot);
    return footprint;
}

static void create_and_destroy(HWND parent, int cycles)
{
    for (int cycle = 0; cycle < cycles; cycle++) {
        HWND window = cycle & 1 ? create_styled_window(parent, WS_CHILD, 0, 0, 0, 128, 128) : NULL;
        Target target = window ? attach_window(window, request(DOUBLED, 24)) : open_dib(128, 128);
        glBindTexture(GL_TEXTURE_2D, 1);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 128, 128, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glNewList(1, GL_COMPILE_AND_EXECUTE);
        fill(0, 0, 128, 128, RED);
        glEndList();
        SwapBuffers(target.dc);
        close_target(target);
    }
}

TEST_ALONE(The_footprint_is_small_and_a_thousand_contexts_leak_nothing, "threads=2")
{
    HWND parent = create_window(128, 128);
    Footprint unloaded = measure_footprint();
    create_and_destroy(parent, 200);
    Footprint before = measure_footprint();
    CHECK_BETWEEN(before.reserved_megabytes - unloaded.reserved_megabytes, 0, sizeof(void *) == 4 ? 128 : 2048);

    create_and_destroy(parent, 1000);
    Footprint after = measure_footprint();
    /* The collector's heap breathes by a few megabytes; one leaked buffer a cycle would be 64 or more. */
    CHECK_BETWEEN(after.committed_megabytes - before.committed_megabytes, -100, 16);
    CHECK_EQUAL(after.gdi_objects, before.gdi_objects);
    CHECK_EQUAL(after.threads, before.threads);
}

static double processor_milliseconds(void)
{
    ULARGE_INTEGER unused, kernel, user;
    GetProcessTimes(GetCurrentProcess(), (FILETIME *)&unused, (FILETIME *)&unused, (FILETIME *)&kernel, (FILETIME *)&user);
    return (double)(kernel.QuadPart + user.QuadPart) / 1e4;
}

TEST_WITH(Idle_workers_use_no_processor_time, "threads=4")
{
    Target target = open_window(300, 300, DOUBLED);
    queue_much_drawing();
    SwapBuffers(target.dc);
    Sleep(100);
    double before = processor_milliseconds();
    Sleep(400);
    CHECK_BETWEEN(processor_milliseconds() - before, 0, 40);
    close_target(target);
}

SCENARIO(make_mistakes)
{
    glLoadIdentity();
    PIXELFORMATDESCRIPTOR wanted = request(DOUBLED, 16);
    wanted.cDepthBits = 32;
    Target target = attach_window(create_window(40, 30), wanted);
    for (int count = 0; count < 150; count++)
        glDepthFunc(GL_TEXTURE_2D);
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
    wglGetProcAddress("glCreateShader");
    wglGetProcAddress("glBegin");
    wglGetProcAddress("wglGetCurrentDC");
    CHECK_FAILS(wglDeleteContext(NULL), ERROR_INVALID_HANDLE);
    glTranslatef(1.5f, -2, 0);
    SwapBuffers(target.dc);
    close_target(target);
}
