/* The functions of the WGL extensions. */
#pragma once

#include "../support/drawing.h"
#include <GL/wglext.h>

#define LIST(...) ((const int[]){__VA_ARGS__, 0})

extern struct Arb {
    PFNWGLGETPIXELFORMATATTRIBIVARBPROC get_integers;
    PFNWGLGETPIXELFORMATATTRIBFVARBPROC get_floats;
    PFNWGLCHOOSEPIXELFORMATARBPROC choose;
    PFNWGLCREATECONTEXTATTRIBSARBPROC create_context;
    PFNWGLMAKECONTEXTCURRENTARBPROC make_current;
    PFNWGLGETCURRENTREADDCARBPROC read_dc;
    PFNWGLCREATEPBUFFERARBPROC create_pbuffer;
    PFNWGLGETPBUFFERDCARBPROC pbuffer_dc;
    PFNWGLRELEASEPBUFFERDCARBPROC release_dc;
    PFNWGLDESTROYPBUFFERARBPROC destroy_pbuffer;
    PFNWGLQUERYPBUFFERARBPROC query_pbuffer;
    PFNWGLSETPBUFFERATTRIBARBPROC set_pbuffer;
    PFNWGLBINDTEXIMAGEARBPROC bind_image;
    PFNWGLRELEASETEXIMAGEARBPROC release_image;
} arb;

typedef struct {
    HPBUFFERARB handle;
    HDC dc;
    HGLRC context;
} Pbuffer;

/* Opens a double-buffered window, and finds the functions. */
Target open_with_extensions(void);
/* The best format, or 0. */
int best_format(HDC dc, const int *wishes);
int format_attribute(HDC dc, int format, int name);
/* It has a context of its own, which becomes current. */
Pbuffer open_pbuffer(HDC device, int format, int width, int height, const int *attributes);
int pbuffer_attribute(HPBUFFERARB handle, int name);
void close_pbuffer(Pbuffer pbuffer);
