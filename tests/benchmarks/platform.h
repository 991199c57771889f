/* What differs between OSMesa on Linux and WGL on Windows. */
#pragma once

/* Zero means the default: 32-bit colour, 24 depth bits, 8 stencil bits and no accumulation buffer. */
typedef struct {
    int color_bits, depth_bits, accumulation_bits;
} SurfaceFormat;

/* Makes a context and its surface current. Returns 0 if the library cannot. */
int open_surface(int width, int height, SurfaceFormat format);
void close_surface(void);
void present(void);

typedef void (*Function)(void);
Function find_function(const char *name);

double milliseconds(void);
long peak_kilobytes(void);
long resident_kilobytes(void);

/* Makes resident memory grow a page at a time. */
void use_small_pages(void);
