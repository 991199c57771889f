/* Windows and pixel formats, through user32 and gdi32 alone. Colours are 0xRRGGBB. */
#pragma once

#include "check.h"

enum { BLACK = 0, RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, YELLOW = 0xFFFF00, WHITE = 0xFFFFFF };
enum {
    SINGLE = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_GDI,
    DOUBLED = PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER,
    BITMAP_ONLY = PFD_DRAW_TO_BITMAP,
};

/* A request with the given flags and colour depth, and any other sizes. */
PIXELFORMATDESCRIPTOR request(DWORD flags, int color_bits);
/* The format that ChoosePixelFormat gives. */
PIXELFORMATDESCRIPTOR nearest_format(HDC dc, PIXELFORMATDESCRIPTOR wanted);
void set_format(HDC dc, PIXELFORMATDESCRIPTOR wanted);

/* Windows of one class with CS_OWNDC, which paint nothing themselves. */
HWND create_styled_window(HWND parent, DWORD style, DWORD extended_style, int x, int y, int width, int height);
/* A visible window without a frame, which covers none of the last few. */
HWND create_window(int width, int height);
void resize_window(HWND window, int width, int height);
void pump_messages(void);

/* What GDI finds at a pixel, counted from the top left corner. */
int gdi_pixel(HDC dc, int x, int y);
void gdi_fill(HDC dc, int x, int y, int width, int height, int color);
