/* WGL_ARB_pbuffer and make_current_read. */
#include "arb.h"

TEST(A_pbuffer_has_its_size_its_format_and_two_buffers_if_asked)
{
    Target target = open_with_extensions();
    int format = GetPixelFormat(target.dc);
    Pbuffer pbuffer = open_pbuffer(target.dc, format, 70, 33, NULL);
    CHECK_EQUAL(GetPixelFormat(pbuffer.dc), format);
    CHECK(pbuffer_attribute(pbuffer.handle, WGL_PBUFFER_WIDTH_ARB) == 70 && pbuffer_attribute(pbuffer.handle, WGL_PBUFFER_HEIGHT_ARB) == 33);
    CHECK_EQUAL(pbuffer_attribute(pbuffer.handle, WGL_PBUFFER_LOST_ARB), FALSE);
    clear_to(BLUE);
    fill(69, 32, 1, 1, RED);
    CHECK(wglSwapLayerBuffers(pbuffer.dc, WGL_SWAP_MAIN_PLANE));
    clear_to(GREEN);
    CHECK_EQUAL(gl_pixel(69, 32), GREEN);

    /* The window's context fits too, and finds the picture there. */
    CHECK(wglMakeCurrent(pbuffer.dc, target.context));
    glReadBuffer(GL_FRONT);
    CHECK(gl_pixel(69, 32) == RED && gl_pixel(0, 0) == BLUE);
    close_pbuffer(pbuffer);
    close_target(target);
}

TEST(A_destroyed_pbuffer_lasts_while_it_is_current)
{
    Target target = open_with_extensions();
    Pbuffer pbuffer = open_pbuffer(target.dc, best_format(target.dc, LIST(WGL_DRAW_TO_PBUFFER_ARB, 1)), 8, 8, NULL);
    clear_to(BLUE);
    CHECK(arb.destroy_pbuffer(pbuffer.handle));
    use_pixel_coordinates(8, 8);
    fill(0, 0, 1, 1, RED);
    CHECK(gl_pixel(0, 0) == RED && gl_pixel(7, 7) == BLUE);

    int value;
    CHECK_FAILS(arb.destroy_pbuffer(pbuffer.handle), ERROR_INVALID_HANDLE);
    CHECK_FAILS(arb.pbuffer_dc(pbuffer.handle), ERROR_INVALID_HANDLE);
    CHECK_FAILS(arb.release_dc(pbuffer.handle, pbuffer.dc), ERROR_INVALID_HANDLE);
    CHECK_FAILS(arb.query_pbuffer(pbuffer.handle, WGL_PBUFFER_WIDTH_ARB, &value), ERROR_INVALID_HANDLE);
    CHECK(wglDeleteContext(pbuffer.context));
    close_target(target);
}

TEST(A_pbuffer_that_cannot_be_is_refused_or_made_smaller)
{
    Target target = open_with_extensions();
    int format = GetPixelFormat(target.dc), widest = format_attribute(target.dc, format, WGL_MAX_PBUFFER_WIDTH_ARB), value;
    CHECK_FAILS(arb.create_pbuffer(target.dc, best_format(target.dc, LIST(WGL_DRAW_TO_PBUFFER_ARB, 0)), 8, 8, NULL), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(arb.create_pbuffer(target.dc, 0, 8, 8, NULL), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(arb.create_pbuffer(target.dc, format, 0, 8, NULL), ERROR_INVALID_DATA);
    CHECK_FAILS(arb.create_pbuffer(target.dc, format, 8, 8, LIST(WGL_PBUFFER_WIDTH_ARB, 8)), ERROR_INVALID_DATA);
    CHECK_FAILS(arb.create_pbuffer(target.dc, format, widest + 1, 8, NULL), ERROR_NO_SYSTEM_RESOURCES);

    HPBUFFERARB largest = arb.create_pbuffer(target.dc, format, MAXLONG, 8, LIST(WGL_PBUFFER_LARGEST_ARB, 1));
    CHECK(pbuffer_attribute(largest, WGL_PBUFFER_WIDTH_ARB) == widest && pbuffer_attribute(largest, WGL_PBUFFER_HEIGHT_ARB) == 8);
    CHECK_FAILS(arb.query_pbuffer(largest, WGL_DEPTH_BITS_ARB, &value), ERROR_INVALID_DATA);
    CHECK_FAILS(arb.release_dc(largest, target.dc), ERROR_DC_NOT_FOUND);
    CHECK(arb.destroy_pbuffer(largest));
    close_target(target);
}

TEST(Reading_takes_the_buffers_of_the_read_dc)
{
    Target target = open_with_extensions();
    CHECK_EQUAL(arb.read_dc(), target.dc);
    int format = best_format(target.dc, LIST(WGL_DRAW_TO_PBUFFER_ARB, 1, WGL_ALPHA_BITS_ARB, 8, WGL_DEPTH_BITS_ARB, 16));
    Pbuffer source = open_pbuffer(target.dc, format, 50, 5, NULL);
    glClearColor(0, 1, 0, 0.2f);
    glClearDepth(0.25);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    CHECK(arb.make_current(target.dc, source.dc, target.context));
    CHECK(wglGetCurrentDC() == target.dc && arb.read_dc() == source.dc);
    clear_to(BLUE);
    glReadBuffer(GL_BACK);
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
    glAccum(GL_LOAD, 1);
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);

    GLubyte alpha = 0;
    GLfloat depth = 0;
    glReadBuffer(GL_FRONT);
    glReadPixels(49, 4, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, &alpha);
    CHECK_EQUAL(alpha, 51);
    glRasterPos2i(0, 0);
    glCopyPixels(45, 0, 5, 5, GL_COLOR);
    SwapBuffers(target.dc);
    CHECK(gdi_pixel(target.dc, 4, 27) == GREEN && gdi_pixel(target.dc, 5, 27) == BLUE);

    /* The two depth buffers have 16 and 24 bits. */
    glEnable(GL_DEPTH_TEST);
    glCopyPixels(45, 0, 5, 5, GL_DEPTH);
    CHECK(wglMakeCurrent(target.dc, target.context) && arb.read_dc() == target.dc);
    glReadPixels(1, 1, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    CHECK_BETWEEN(depth, 0.249, 0.251);
    close_pbuffer(source);
    close_target(target);
}

TEST(A_read_dc_must_have_the_pixel_type_of_the_context)
{
    Target target = open_with_extensions();
    Pbuffer indexes = open_pbuffer(target.dc, best_format(target.dc, LIST(WGL_PIXEL_TYPE_ARB, WGL_TYPE_COLORINDEX_ARB)), 4, 4, NULL);
    CHECK_FAILS(arb.make_current(target.dc, NULL, target.context), ERROR_DC_NOT_FOUND);
    CHECK_FAILS(arb.make_current(target.dc, indexes.dc, target.context), ERROR_INVALID_PIXEL_TYPE_ARB);
    CHECK_FAILS(arb.make_current(indexes.dc, target.dc, target.context), ERROR_INVALID_PIXEL_FORMAT);
    CHECK(arb.make_current(NULL, NULL, NULL) && !arb.read_dc());
    close_pbuffer(indexes);
    close_target(target);
}
