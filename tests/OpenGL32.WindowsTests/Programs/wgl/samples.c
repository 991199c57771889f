/* What WGL_ARB_multisample's formats draw. */
#include "arb.h"

#include <GL/glext.h>

enum { SIDE = 16, HALF_RED_HALF_BLUE = 0x800080 };

/* Red ends in the middle of column 8. */
static void draw_edge(void)
{
    CHECK_EQUAL(gl_integer(GL_SAMPLES), 4);
    use_pixel_coordinates(SIDE, SIDE);
    clear_to(BLUE);
    glColor3f(1, 0, 0);
    glRectf(0, 0, 8.5f, SIDE);
}

TEST(A_window_shows_the_mean_of_each_pixels_samples)
{
    Target first = open_with_extensions();
    for (int is_doubled = 0; is_doubled < 2; is_doubled++) {
        Target target = {.window = create_window(SIDE, SIDE)};
        target.dc = GetDC(target.window);
        int format = best_format(target.dc, LIST(WGL_DRAW_TO_WINDOW_ARB, 1, WGL_SAMPLES_ARB, 4, WGL_DOUBLE_BUFFER_ARB, is_doubled));
        PIXELFORMATDESCRIPTOR descriptor;
        CHECK(DescribePixelFormat(target.dc, format, sizeof descriptor, &descriptor) && SetPixelFormat(target.dc, format, &descriptor));
        target.context = wglCreateContext(target.dc);
        CHECK(wglMakeCurrent(target.dc, target.context));

        draw_edge();
        CHECK(SwapBuffers(target.dc));
        CHECK(gdi_pixel(target.dc, 7, 3) == RED && gdi_pixel(target.dc, 9, 3) == BLUE);
        CHECK_EQUAL(gdi_pixel(target.dc, 8, 3), HALF_RED_HALF_BLUE);
        close_target(target);
    }
    CHECK(wglMakeCurrent(first.dc, first.context));
    close_target(first);
}

TEST(A_pbuffer_reads_as_the_mean_of_each_pixels_samples)
{
    Target target = open_with_extensions();
    Pbuffer pbuffer = open_pbuffer(target.dc, best_format(target.dc, LIST(WGL_DRAW_TO_PBUFFER_ARB, 1, WGL_SAMPLES_ARB, 4)), SIDE, SIDE, NULL);
    draw_edge();
    CHECK_EQUAL(gl_pixel(8, 3), HALF_RED_HALF_BLUE);
    close_pbuffer(pbuffer);
    close_target(target);
}
