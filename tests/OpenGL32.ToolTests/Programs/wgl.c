/* Draws in a double-buffered window, or to a bitmap if DRAW_TO_BITMAP is set. */
#include <windows.h>

#include "scene.h"

static HDC device;

static void swap(void)
{
    SwapBuffers(device);
    draw_to_front();
}

static void finish(void)
{
    glFinish();
}

int main(int count, char **arguments)
{
    PIXELFORMATDESCRIPTOR format = {.nSize = sizeof format, .nVersion = 1, .dwFlags = PFD_SUPPORT_OPENGL, .cColorBits = 32};
    BOOL to_bitmap = getenv("DRAW_TO_BITMAP") != NULL;
    if (to_bitmap) {
        BITMAPINFO info = {.bmiHeader = {.biSize = sizeof info.bmiHeader, .biWidth = WIDTH, .biHeight = HEIGHT, .biPlanes = 1, .biBitCount = 32}};
        void *pixels;
        device = CreateCompatibleDC(NULL);
        SelectObject(device, CreateDIBSection(device, &info, DIB_RGB_COLORS, &pixels, NULL, 0));
        format.dwFlags |= PFD_DRAW_TO_BITMAP;
    } else {
        device = GetDC(CreateWindowA("static", "", WS_POPUP | WS_VISIBLE, 0, 0, WIDTH, HEIGHT, NULL, NULL, NULL, NULL));
        format.dwFlags |= PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER;
    }

    if (count < 2 || !SetPixelFormat(device, ChoosePixelFormat(device, &format), &format) || !wglMakeCurrent(device, wglCreateContext(device)))
        return EXIT_FAILURE;
    return run(arguments, to_bitmap ? finish : swap);
}
