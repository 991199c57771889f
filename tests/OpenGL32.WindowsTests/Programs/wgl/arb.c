#include "arb.h"

struct Arb arb;

#define FIND(field, name) CHECK(ASSIGN_FUNCTION(arb.field, wglGetProcAddress(name)))

Target open_with_extensions(void)
{
    Target target = open_window(32, 32, DOUBLED);
    FIND(get_integers, "wglGetPixelFormatAttribivARB");
    FIND(get_floats, "wglGetPixelFormatAttribfvARB");
    FIND(choose, "wglChoosePixelFormatARB");
    FIND(create_context, "wglCreateContextAttribsARB");
    FIND(make_current, "wglMakeContextCurrentARB");
    FIND(read_dc, "wglGetCurrentReadDCARB");
    FIND(create_pbuffer, "wglCreatePbufferARB");
    FIND(pbuffer_dc, "wglGetPbufferDCARB");
    FIND(release_dc, "wglReleasePbufferDCARB");
    FIND(destroy_pbuffer, "wglDestroyPbufferARB");
    FIND(query_pbuffer, "wglQueryPbufferARB");
    FIND(set_pbuffer, "wglSetPbufferAttribARB");
    FIND(bind_image, "wglBindTexImageARB");
    FIND(release_image, "wglReleaseTexImageARB");
    return target;
}

int best_format(HDC dc, const int *wishes)
{
    int format = 0;
    UINT count = 99;
    CHECK(arb.choose(dc, wishes, NULL, 1, &format, &count));
    CHECK_EQUAL(count, format != 0);
    return format;
}

int format_attribute(HDC dc, int format, int name)
{
    int value = -1;
    CHECK(arb.get_integers(dc, format, 0, 1, &name, &value));
    return value;
}

Pbuffer open_pbuffer(HDC device, int format, int width, int height, const int *attributes)
{
    Pbuffer pbuffer = {.handle = arb.create_pbuffer(device, format, width, height, attributes)};
    pbuffer.dc = arb.pbuffer_dc(pbuffer.handle);
    pbuffer.context = wglCreateContext(pbuffer.dc);
    CHECK(pbuffer.context && wglMakeCurrent(pbuffer.dc, pbuffer.context));
    use_pixel_coordinates(width, height);
    return pbuffer;
}

int pbuffer_attribute(HPBUFFERARB handle, int name)
{
    int value = -1;
    CHECK(arb.query_pbuffer(handle, name, &value));
    return value;
}

void close_pbuffer(Pbuffer pbuffer)
{
    CHECK(wglDeleteContext(pbuffer.context));
    CHECK_EQUAL(arb.release_dc(pbuffer.handle, pbuffer.dc), 1);
    CHECK(arb.destroy_pbuffer(pbuffer.handle));
}
