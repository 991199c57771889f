#include "window.h"

static int swap_red_and_blue(int color)
{
    return (color & 0xFF) << 16 | (color & 0xFF00) | (color >> 16 & 0xFF);
}

PIXELFORMATDESCRIPTOR request(DWORD flags, int color_bits)
{
    return (PIXELFORMATDESCRIPTOR){
        .nSize = sizeof(PIXELFORMATDESCRIPTOR), .nVersion = 1, .dwFlags = flags | PFD_SUPPORT_OPENGL, .cColorBits = (BYTE)color_bits,
    };
}

PIXELFORMATDESCRIPTOR nearest_format(HDC dc, PIXELFORMATDESCRIPTOR wanted)
{
    PIXELFORMATDESCRIPTOR given = {0};
    CHECK(DescribePixelFormat(dc, ChoosePixelFormat(dc, &wanted), sizeof given, &given));
    return given;
}

void set_format(HDC dc, PIXELFORMATDESCRIPTOR wanted)
{
    CHECK(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
}

void pump_messages(void)
{
    MSG message;
    while (PeekMessageA(&message, NULL, 0, 0, PM_REMOVE))
        DispatchMessageA(&message);
}

HWND create_styled_window(HWND parent, DWORD style, DWORD extended_style, int x, int y, int width, int height)
{
    WNDCLASSA class = {.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "test"};
    RegisterClassA(&class);
    DWORD hidden = (style | WS_CLIPCHILDREN | WS_CLIPSIBLINGS) & ~(DWORD)WS_VISIBLE;
    HWND window = CreateWindowExA(extended_style, class.lpszClassName, "test", hidden, x, y, width, height, parent, NULL, NULL, NULL);
    CHECK(window);
    /* Wine hands an active window to the window manager, and waits two seconds on closing it if there is none. */
    if (style & WS_VISIBLE)
        ShowWindow(window, SW_SHOWNA);
    pump_messages();
    return window;
}

HWND create_window(int width, int height)
{
    static LONG count;
    int place = InterlockedIncrement(&count) % 6;
    return create_styled_window(NULL, WS_POPUP | WS_VISIBLE, WS_EX_TOPMOST, place % 3 * 320, place / 3 * 320, width, height);
}

void resize_window(HWND window, int width, int height)
{
    SetWindowPos(window, NULL, 0, 0, width, height, SWP_NOMOVE | SWP_NOZORDER | SWP_NOACTIVATE);
    pump_messages();
}

int gdi_pixel(HDC dc, int x, int y)
{
    COLORREF color = GetPixel(dc, x, y);
    return color == CLR_INVALID ? -1 : swap_red_and_blue((int)color);
}

void gdi_fill(HDC dc, int x, int y, int width, int height, int color)
{
    HBRUSH brush = CreateSolidBrush((COLORREF)swap_red_and_blue(color));
    FillRect(dc, &(RECT){x, y, x + width, y + height}, brush);
    DeleteObject(brush);
    GdiFlush();
}
