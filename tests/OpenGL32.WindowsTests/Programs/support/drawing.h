/* Contexts and simple drawing. GL's pixels count from the bottom left corner. */
#pragma once

#include "window.h"

/* A window or a bitmap, with a context. */
typedef struct {
    HWND window;
    HBITMAP bitmap;
    BYTE *bits;
    HDC dc;
    HGLRC context;
} Target;

/* Gives the DC a format and a current context, and checks that the renderer is ours. */
Target attach(Target target, PIXELFORMATDESCRIPTOR wanted);
Target attach_window(HWND window, PIXELFORMATDESCRIPTOR wanted);
Target open_window(int width, int height, DWORD flags);
/* A DIB section in a memory DC, with no context yet. It is top-down if the height is negative. The table holds colours or three masks. */
Target create_dib(int width, int height, int bits_per_pixel, const DWORD *table);
Target open_dib(int width, int height);
/* Checks that no GL error is left, and frees everything. */
void close_target(Target target);

void use_pixel_coordinates(int width, int height);
void clear_to(int color);
void fill(int x, int y, int width, int height, int color);
int gl_pixel(int x, int y);
int gl_integer(GLenum name);
/* Draws a lit, textured, fogged and blended scene on 64 by 64 pixels, and gives a hash of the picture. It does no arithmetic itself. */
DWORD draw_scene(void);
