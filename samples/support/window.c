#include "window.h"

#include <windows.h>

#include <GL/gl.h>
#include <gdiplus.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 960, HEIGHT = 600, FRAMES_PER_SECOND = 30 };

static int fail(const char *what)
{
    fprintf(stderr, "error: could not %s (Windows error %lu)\n", what, GetLastError());
    return EXIT_FAILURE;
}

static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM first, LPARAM second)
{
    if (message == WM_CLOSE || (message == WM_KEYDOWN && first == VK_ESCAPE)) {
        PostQuitMessage(0);
        return 0;
    }
    return DefWindowProcA(window, message, first, second);
}

static HWND open_window(const char *title)
{
    WNDCLASSA class = { .style = CS_OWNDC, .lpfnWndProc = on_message, .hCursor = LoadCursor(NULL, IDC_ARROW), .lpszClassName = "Sample" };
    RECT frame = { 0, 0, WIDTH, HEIGHT };
    RegisterClassA(&class);
    AdjustWindowRect(&frame, WS_OVERLAPPEDWINDOW, FALSE);
    return CreateWindowA(class.lpszClassName, title, WS_OVERLAPPEDWINDOW | WS_VISIBLE, 0, 0, frame.right - frame.left,
                         frame.bottom - frame.top, NULL, NULL, NULL, NULL);
}

static HGLRC make_context(HDC device)
{
    PIXELFORMATDESCRIPTOR format = { .nSize = sizeof format, .nVersion = 1, .cColorBits = 24, .cDepthBits = 24,
                                     .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER };
    if (!SetPixelFormat(device, ChoosePixelFormat(device, &format), &format))
        return NULL;
    HGLRC context = wglCreateContext(device);
    return context && wglMakeCurrent(device, context) ? context : NULL;
}

static int is_open(void)
{
    MSG message;
    while (PeekMessageA(&message, NULL, 0, 0, PM_REMOVE)) {
        if (message.message == WM_QUIT)
            return 0;
        DispatchMessageA(&message);
    }
    return 1;
}

static int save(HDC device, RECT client, const char *path)
{
    static const CLSID png_encoder = { 0x557CF406, 0x1A04, 0x11D3, { 0x9A, 0x73, 0x00, 0x00, 0xF8, 0x1E, 0xF3, 0x2E } };
    BITMAPINFO layout = { .bmiHeader = { .biSize = sizeof layout.bmiHeader, .biWidth = client.right, .biHeight = client.bottom,
                                         .biPlanes = 1, .biBitCount = 24 } };
    GdiplusStartupInput input = { .GdiplusVersion = 1 };
    ULONG_PTR token;
    WCHAR wide_path[MAX_PATH];
    GpBitmap *image = NULL;
    void *pixels;
    if (!MultiByteToWideChar(CP_ACP, 0, path, -1, wide_path, MAX_PATH) || GdiplusStartup(&token, &input, NULL) != Ok)
        return 0;

    HDC memory = CreateCompatibleDC(device);
    HBITMAP bitmap = CreateDIBSection(device, &layout, DIB_RGB_COLORS, &pixels, NULL, 0);
    int saved = SelectObject(memory, bitmap) && BitBlt(memory, 0, 0, client.right, client.bottom, device, 0, 0, SRCCOPY) && GdiFlush()
        && GdipCreateBitmapFromGdiDib(&layout, pixels, &image) == Ok && GdipSaveImageToFile(image, wide_path, &png_encoder, NULL) == Ok;
    GdipDisposeImage(image);
    DeleteDC(memory);
    DeleteObject(bitmap);
    GdiplusShutdown(token);
    return saved;
}

int run_sample(int count, char **arguments, const char *title, void (*prepare)(void), void (*draw)(float seconds))
{
    int frames = 0;
    const char *path = NULL;
    for (int index = 1; index < count; index += 2) {
        const char *value = arguments[index + 1];
        if (value && strcmp(arguments[index], "--frames") == 0 && atoi(value) > 0) {
            frames = atoi(value);
        } else if (value && strcmp(arguments[index], "--save") == 0) {
            path = value;
        } else {
            fprintf(stderr, "usage: %s [--frames N] [--save FILE.png]\n", arguments[0]);
            return EXIT_FAILURE;
        }
    }

    HWND window = open_window(title);
    if (!window)
        return fail("open a window");
    HDC device = GetDC(window);
    HGLRC context = make_context(device);
    if (!context)
        return fail("make an OpenGL context");
    printf("GL_RENDERER: %s\n", (const char *)glGetString(GL_RENDERER));
    fflush(stdout);
    prepare();

    RECT client = { 0 };
    DWORD start = GetTickCount();
    for (int frame = 0; (frames == 0 || frame < frames) && is_open(); frame++) {
        GetClientRect(window, &client);
        glViewport(0, 0, client.right, client.bottom);
        draw(frames ? (float)frame / FRAMES_PER_SECOND : (GetTickCount() - start) / 1000.0f);
        SwapBuffers(device);
    }

    glFinish();
    int result = path && !save(device, client, path) ? fail("save the picture") : EXIT_SUCCESS;
    wglMakeCurrent(NULL, NULL);
    wglDeleteContext(context);
    DestroyWindow(window);
    return result;
}
