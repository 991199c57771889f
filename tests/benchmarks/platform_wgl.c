#include "platform.h"

#include <windows.h>

#include <psapi.h>

static HWND window;
static HDC device;
static HGLRC context;

int open_surface(int width, int height, SurfaceFormat format)
{
    PIXELFORMATDESCRIPTOR wanted = {
        .nSize = sizeof wanted,
        .nVersion = 1,
        .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
        .cColorBits = (BYTE)(format.color_bits ? format.color_bits : 32),
        .cAlphaBits = format.color_bits ? 0 : 8,
        .cDepthBits = (BYTE)(format.depth_bits ? format.depth_bits : 24),
        .cStencilBits = format.depth_bits ? 0 : 8,
        .cAccumBits = (BYTE)(4 * format.accumulation_bits),
    };
    window = CreateWindowA("STATIC", "Benchmark", WS_POPUP, 0, 0, width, height, NULL, NULL, NULL, NULL);
    device = GetDC(window);
    return window && SetPixelFormat(device, ChoosePixelFormat(device, &wanted), &wanted) && (context = wglCreateContext(device))
        && wglMakeCurrent(device, context);
}

void close_surface(void)
{
    wglMakeCurrent(NULL, NULL);
    wglDeleteContext(context);
    ReleaseDC(window, device);
    DestroyWindow(window);
}

/* The window stays hidden until now: with no window manager, Wine waits two seconds to close one that is shown. */
void present(void)
{
    if (!IsWindowVisible(window))
        ShowWindow(window, SW_SHOWNA);
    SwapBuffers(device);
}

Function find_function(const char *name)
{
    return (Function)wglGetProcAddress(name);
}

double milliseconds(void)
{
    LARGE_INTEGER count, frequency;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&frequency);
    return count.QuadPart * 1e3 / frequency.QuadPart;
}

static PROCESS_MEMORY_COUNTERS memory_counters(void)
{
    PROCESS_MEMORY_COUNTERS counters = { 0 };
    GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
    return counters;
}

long peak_kilobytes(void)
{
    return (long)(memory_counters().PeakWorkingSetSize / 1024);
}

long resident_kilobytes(void)
{
    return (long)(memory_counters().WorkingSetSize / 1024);
}

/* Windows gives large pages only on request. */
void use_small_pages(void) { }
