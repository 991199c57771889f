/* WGL_ARB_pixel_format, multisample and create_context. */
#include "arb.h"

enum { PLAIN_FORMATS = 115 };

TEST(Attributes_agree_with_the_descriptor)
{
    Target target = open_with_extensions();
    int count = format_attribute(target.dc, 0, WGL_NUMBER_PIXEL_FORMATS_ARB);
    CHECK_EQUAL(count, DescribePixelFormat(target.dc, 1, 0, NULL));
    for (int number = 1; number <= count; number++) {
        PIXELFORMATDESCRIPTOR format;
        DescribePixelFormat(target.dc, number, sizeof format, &format);
        BOOL is_generic = (format.dwFlags & PFD_GENERIC_FORMAT) != 0;
        const int expected[][2] = {
            {WGL_DRAW_TO_WINDOW_ARB, (format.dwFlags & PFD_DRAW_TO_WINDOW) != 0},
            {WGL_DRAW_TO_BITMAP_ARB, (format.dwFlags & PFD_DRAW_TO_BITMAP) != 0},
            {WGL_DRAW_TO_PBUFFER_ARB, !is_generic},
            {WGL_SUPPORT_GDI_ARB, (format.dwFlags & PFD_SUPPORT_GDI) != 0},
            {WGL_DOUBLE_BUFFER_ARB, (format.dwFlags & PFD_DOUBLEBUFFER) != 0},
            {WGL_ACCELERATION_ARB, is_generic ? WGL_NO_ACCELERATION_ARB : WGL_FULL_ACCELERATION_ARB},
            {WGL_SWAP_METHOD_ARB, format.dwFlags & PFD_DOUBLEBUFFER ? WGL_SWAP_COPY_ARB : WGL_SWAP_UNDEFINED_ARB},
            {WGL_PIXEL_TYPE_ARB, format.iPixelType ? WGL_TYPE_COLORINDEX_ARB : WGL_TYPE_RGBA_ARB},
            {WGL_COLOR_BITS_ARB, format.cColorBits},
            {WGL_GREEN_BITS_ARB, format.cGreenBits},
            {WGL_RED_SHIFT_ARB, format.cRedShift},
            {WGL_ALPHA_BITS_ARB, format.cAlphaBits},
            {WGL_ACCUM_BITS_ARB, format.cAccumBits},
            {WGL_DEPTH_BITS_ARB, format.cDepthBits},
            {WGL_STENCIL_BITS_ARB, format.cStencilBits},
            {WGL_SHARE_DEPTH_ARB, TRUE},
            {WGL_SAMPLE_BUFFERS_ARB, number > PLAIN_FORMATS},
            {WGL_SAMPLES_ARB, number > PLAIN_FORMATS ? 4 : 0},
        };
        for (int index = 0; index < COUNT(expected); index++)
            CHECK_EQUAL(format_attribute(target.dc, number, expected[index][0]), expected[index][1]);
    }

    float depth = 0;
    for (int name = WGL_NUMBER_PIXEL_FORMATS_ARB; name <= WGL_DEPTH_BITS_ARB; name++)
        CHECK(arb.get_floats(target.dc, 1, 0, 1, &name, &depth));
    CHECK(depth == 24);
    close_target(target);
}

TEST(Choosing_by_attributes_meets_every_wish_and_adds_no_samples)
{
    Target target = open_with_extensions();
    HDC dc = target.dc;
    int usual = best_format(dc, LIST(WGL_DRAW_TO_WINDOW_ARB, 1, WGL_DOUBLE_BUFFER_ARB, 77, WGL_COLOR_BITS_ARB, 16, WGL_RED_SHIFT_ARB, 99));
    CHECK_EQUAL(usual, GetPixelFormat(dc));
    CHECK_EQUAL(format_attribute(dc, best_format(dc, LIST(WGL_DEPTH_BITS_ARB, 16)), WGL_DEPTH_BITS_ARB), 16);
    CHECK_EQUAL(format_attribute(dc, best_format(dc, LIST(WGL_DEPTH_BITS_ARB, 16, WGL_STENCIL_BITS_ARB, 1)), WGL_DEPTH_BITS_ARB), 24);
    CHECK_EQUAL(format_attribute(dc, best_format(dc, LIST(WGL_DRAW_TO_PBUFFER_ARB, 1)), WGL_DOUBLE_BUFFER_ARB), 0);
    CHECK_EQUAL(format_attribute(dc, best_format(dc, LIST(WGL_SAMPLES_ARB, 2)), WGL_SAMPLES_ARB), 4);
    CHECK(!best_format(dc, LIST(WGL_SAMPLES_ARB, 8)) && !best_format(dc, LIST(WGL_STEREO_ARB, 1)));
    CHECK(!best_format(dc, LIST(WGL_SWAP_METHOD_ARB, WGL_SWAP_EXCHANGE_ARB)));

    int formats[256];
    UINT count;
    CHECK(arb.choose(dc, NULL, NULL, COUNT(formats), formats, &count));
    CHECK_EQUAL(count, DescribePixelFormat(dc, 1, 0, NULL));
    CHECK(arb.choose(dc, LIST(WGL_ALPHA_BITS_ARB, 1), (FLOAT[]){WGL_DEPTH_BITS_ARB, 25, 0}, COUNT(formats), formats, &count) && count > 0);
    for (UINT index = 0; index < count; index++)
        CHECK(format_attribute(dc, formats[index], WGL_DEPTH_BITS_ARB) == 32 && format_attribute(dc, formats[index], WGL_ALPHA_BITS_ARB) == 8);
    close_target(target);
}

TEST(Bad_attribute_arguments_set_the_last_error)
{
    Target target = open_with_extensions();
    int value;
    UINT count;
    CHECK_FAILS(arb.get_integers(NULL, 1, 0, 1, LIST(WGL_DEPTH_BITS_ARB), &value), ERROR_DC_NOT_FOUND);
    CHECK_FAILS(arb.get_integers(target.dc, 0, 0, 1, LIST(WGL_DEPTH_BITS_ARB), &value), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(arb.get_integers(target.dc, 1, 1, 1, LIST(WGL_DEPTH_BITS_ARB), &value), ERROR_INVALID_PARAMETER);
    CHECK(arb.get_integers(target.dc, 1, 1, 1, LIST(WGL_NUMBER_OVERLAYS_ARB), &value) && value == 0);
    CHECK_FAILS(arb.get_integers(target.dc, 1, 0, 1, LIST(0x7777), &value), ERROR_INVALID_DATA);
    CHECK_FAILS(arb.get_integers(target.dc, 1, 0, 1, NULL, &value), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(arb.choose(target.dc, LIST(0x7777, 0), NULL, 1, &value, &count), ERROR_INVALID_DATA);
    CHECK_FAILS(arb.choose(target.dc, NULL, NULL, 1, &value, NULL), ERROR_INVALID_PARAMETER);
    close_target(target);
}

TEST(A_context_by_attributes_has_the_version_and_shares)
{
    Target target = open_with_extensions();
    int highest = glGetString(GL_VERSION)[2] - '0';
    glNewList(7, GL_COMPILE);
    glEndList();
    for (int minor = 0; minor <= highest; minor++) {
        const int *wishes = LIST(WGL_CONTEXT_MINOR_VERSION_ARB, minor, WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_DEBUG_BIT_ARB);
        HGLRC context = arb.create_context(target.dc, minor & 1 ? target.context : NULL, minor ? wishes : NULL);
        CHECK(wglMakeCurrent(target.dc, context));
        CHECK_EQUAL(glIsList(7), minor & 1);
        CHECK(wglDeleteContext(context));
    }

    const int refusals[][5] = {
        {ERROR_INVALID_PIXEL_FORMAT, WGL_CONTEXT_MAJOR_VERSION_ARB, 2},
        {ERROR_INVALID_VERSION_ARB, WGL_CONTEXT_MINOR_VERSION_ARB, 6},
        {ERROR_INVALID_VERSION_ARB, WGL_CONTEXT_MAJOR_VERSION_ARB, 0},
        {ERROR_INVALID_VERSION_ARB, WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB},
        {ERROR_INVALID_PROFILE_ARB, WGL_CONTEXT_PROFILE_MASK_ARB, 3},
        {ERROR_INVALID_PARAMETER, WGL_CONTEXT_LAYER_PLANE_ARB, 1},
        {ERROR_INVALID_PARAMETER, 0x7777, 0},
    };
    for (int index = 0; index < COUNT(refusals); index++)
        CHECK_FAILS(arb.create_context(target.dc, NULL, refusals[index] + 1), refusals[index][0]);
    CHECK_FAILS(arb.create_context(NULL, NULL, NULL), ERROR_DC_NOT_FOUND);
    CHECK_FAILS(arb.create_context(target.dc, (HGLRC)5, NULL), ERROR_INVALID_OPERATION);
    close_target(target);
}
