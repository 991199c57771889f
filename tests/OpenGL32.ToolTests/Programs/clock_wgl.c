/* Imports early.dll, loads opengl32.dll and late.dll itself, prints the input that it gets, then paces its frames in every way. */
#include <windows.h>

#include "pacing.h"

__declspec(dllimport) void print_clocks(void);

static HDC device;
static DWORD(WINAPI *read_time)(void);
static int frames;

static long milliseconds(void)
{
    return read_time();
}

static void sleep_for(int length)
{
    Sleep(length);
}

static void wait_for_nothing(int limit)
{
    WaitForSingleObject(GetCurrentProcess(), limit);
}

static DWORD WINAPI do_work(void *work)
{
    ((void (*)(void))work)();
    return 0;
}

static void wait_for_thread(void (*work)(void))
{
    WaitForSingleObject(CreateThread(NULL, 0, do_work, work, 0, NULL), INFINITE);
}

static void draw_frame(void)
{
    SwapBuffers(device);
    frames++;
}

static void print_input(void)
{
    MSG message;
    while (PeekMessageA(&message, NULL, 0, 0, PM_REMOVE)) {
        TranslateMessage(&message);
        DispatchMessageA(&message);
        if (message.message == WM_CHAR)
            printf("%d typed %c\n", frames, (char)message.wParam);
        if (message.message == WM_KEYDOWN && message.wParam == VK_LEFT)
            printf("%d left arrow\n", frames);
        if (message.message == WM_RBUTTONDOWN || message.message == WM_RBUTTONUP)
            printf("%d right button %s at %d %d\n", frames, message.wParam & MK_RBUTTON ? "down" : "up", LOWORD(message.lParam), HIWORD(message.lParam));
    }

    if (GetAsyncKeyState(VK_LEFT) < 0)
        printf("%d held\n", frames);
}

int main(int count, char **arguments)
{
    HMODULE library = LoadLibraryA("opengl32.dll");
    HGLRC (WINAPI *create)(HDC) = (void *)GetProcAddress(library, "wglCreateContext");
    BOOL (WINAPI *make_current)(HDC, HGLRC) = (void *)GetProcAddress(library, "wglMakeCurrent");
    read_time = (void *)GetProcAddress(LoadLibraryA("winmm.dll"), "timeGetTime");

    PIXELFORMATDESCRIPTOR format = {.nSize = sizeof format, .nVersion = 1, .dwFlags = PFD_SUPPORT_OPENGL | PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER};
    device = GetDC(CreateWindowA("static", "", WS_POPUP | WS_VISIBLE, 0, 0, 64, 48, NULL, NULL, NULL, NULL));
    if (!SetPixelFormat(device, ChoosePixelFormat(device, &format), &format) || !make_current(device, create(device)))
        return 1;

    draw_frame();
    print_clocks();
    LoadLibraryA("late.dll");
    for (; frames < 8; draw_frame())
        print_input();

    pace_every_way();
    printf("<%s>\n", arguments[count - 1]);
    return 7;
}
