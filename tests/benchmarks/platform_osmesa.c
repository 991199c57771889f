#include "platform.h"

#include <GL/osmesa.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <time.h>

static OSMesaContext context;
static void *pixels;

int open_surface(int width, int height, SurfaceFormat format)
{
    /*
     * llvmpipe frees and allocates its bins in every frame. In a young process glibc hands that memory back each time, and the page
     * faults can triple a frame's time. A long-running program is past that, so keep the heap.
     */
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 1 << 30);

    int is_packed = format.color_bits == 16;
    context = OSMesaCreateContextExt(is_packed ? OSMESA_RGB_565 : OSMESA_BGRA, format.depth_bits ? format.depth_bits : 24,
                                     format.depth_bits ? 0 : 8, format.accumulation_bits, NULL);
    pixels = calloc((size_t)width * height, 4);
    return context && pixels && OSMesaMakeCurrent(context, pixels, is_packed ? GL_UNSIGNED_SHORT_5_6_5 : GL_UNSIGNED_BYTE, width, height);
}

void close_surface(void)
{
    OSMesaMakeCurrent(NULL, NULL, GL_UNSIGNED_BYTE, 0, 0);
    OSMesaDestroyContext(context);
    free(pixels);
}

/* glFinish has already left the frame in our buffer. */
void present(void) { }

Function find_function(const char *name)
{
    return OSMesaGetProcAddress(name);
}

double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static long read_figure(const char *path, const char *pattern)
{
    long figure = 0;
    char line[256];
    FILE *file = fopen(path, "r");
    if (!file)
        return 0;
    while (fgets(line, sizeof line, file) && sscanf(line, pattern, &figure) != 1) { }
    fclose(file);
    return figure;
}

/* Not getrusage, whose figure includes the process that started this one. */
long peak_kilobytes(void)
{
    return read_figure("/proc/self/status", "VmHWM: %ld");
}

/* This file counts the pages; the figures in "status" lag. */
long resident_kilobytes(void)
{
    return read_figure("/proc/self/smaps_rollup", "Anonymous: %ld");
}

void use_small_pages(void)
{
    prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
}
