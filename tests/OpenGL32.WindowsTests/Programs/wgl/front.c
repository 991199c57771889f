/* The front buffer, which GL shares with GDI. */
#include "../support/drawing.h"
#include "../support/imports.h"

enum { SIDE = 300 };

static long long pixels_copied;

static BOOL WINAPI count_pixels(HDC target, int x, int y, int width, int height, HDC source, int source_x, int source_y, DWORD operation)
{
    pixels_copied += (long long)width * height;
    return BitBlt(target, x, y, width, height, source, source_x, source_y, operation);
}

static int WINAPI report_16_bits(HDC dc, int index)
{
    return index == BITSPIXEL ? 16 : GetDeviceCaps(dc, index);
}

/* A single-buffered window, a double-buffered one that draws to its front, and bitmaps of 32 and 24 bits. All are blue. */
enum { FRONT_KINDS = 4 };

static Target open_front(int kind)
{
    Target target = kind < 2 ? open_window(SIDE, SIDE, kind ? DOUBLED : SINGLE)
        : attach(create_dib(SIDE, SIDE, kind == 2 ? 32 : 24, NULL), request(BITMAP_ONLY, 24));
    clear_to(BLUE);
    SwapBuffers(target.dc);
    glDrawBuffer(GL_FRONT);
    glReadBuffer(GL_FRONT);
    return target;
}

static int shown(Target target, int x, int y)
{
    return gdi_pixel(target.dc, x, SIDE - 1 - y);
}

static void label(Target target, int x, int y, int color)
{
    gdi_fill(target.dc, x, SIDE - 1 - y, 1, 1, color);
}

TEST(Reading_a_pixel_copies_a_pixel)
{
    for (int kind = 0; kind < FRONT_KINDS; kind++) {
        Target target = open_front(kind);
        replace_import("BitBlt", (Function)count_pixels);
        pixels_copied = 0;
        for (int x = 0; x < 10; x++)
            CHECK_EQUAL(gl_pixel(x * 29, 150), BLUE);
        CHECK_BETWEEN(pixels_copied, 0, 10);
        replace_import("BitBlt", (Function)BitBlt);
        close_target(target);
    }
}

TEST(A_flush_copies_only_around_what_was_drawn)
{
    static const GLubyte white[] = {255, 255, 255, 255};
    for (int kind = 0; kind < FRONT_KINDS; kind++) {
        Target target = open_front(kind);
        replace_import("BitBlt", (Function)count_pixels);
        pixels_copied = 0;
        fill(2, 2, 3, 3, RED);
        glFlush();
        glRasterPos2i(290, 290);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, white);
        glFlush();
        glRasterPos2i(100, 200);
        glCopyPixels(2, 2, 2, 2, GL_COLOR);
        glFlush();
        CHECK_BETWEEN(pixels_copied, 14, SIDE * SIDE / 10);
        replace_import("BitBlt", (Function)BitBlt);
        CHECK(shown(target, 4, 4) == RED && shown(target, 290, 290) == WHITE && shown(target, 101, 201) == RED);
        close_target(target);
    }
}

TEST(Front_drawing_leaves_gdi_alone_between_its_pixels)
{
    for (int kind = 0; kind < FRONT_KINDS; kind++) {
        Target target = open_front(kind);
        label(target, 20, 12, GREEN);
        label(target, 250, 30, GREEN);
        label(target, 40, 40, GREEN);
        glColor3f(1, 1, 1);
        glEnable(GL_COLOR_LOGIC_OP);
        glLogicOp(GL_XOR);
        glBegin(GL_LINES);
        glVertex2f(10.5f, 10.5f);
        glVertex2f(280.5f, 280.5f);
        glEnd();
        /* This one comes after GL has fetched the pixels, and before the flush. */
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 1, 1, 0);
        label(target, 21, 12, RED);
        glFlush();
        CHECK(shown(target, 20, 12) == GREEN && shown(target, 250, 30) == GREEN && shown(target, 21, 12) == RED);
        CHECK_EQUAL(shown(target, 40, 40), GREEN ^ WHITE);
        CHECK_EQUAL(shown(target, 200, 200), BLUE ^ WHITE);
        CHECK_EQUAL(shown(target, 201, 200), BLUE);
        close_target(target);
    }
}

TEST(Drawing_the_same_colour_again_covers_gdi)
{
    for (int kind = 0; kind < FRONT_KINDS; kind++) {
        Target target = open_front(kind);
        gdi_fill(target.dc, 0, 0, SIDE, SIDE, GREEN);
        fill(5, 5, 1, 1, BLUE);
        glEnable(GL_SCISSOR_TEST);
        glScissor(100, 100, 2, 2);
        clear_to(BLUE);
        glFlush();
        CHECK(shown(target, 5, 5) == BLUE && shown(target, 101, 101) == BLUE);
        CHECK(shown(target, 6, 5) == GREEN && shown(target, 102, 101) == GREEN);
        close_target(target);
    }
}

TEST(Many_scattered_pixels_all_arrive)
{
    Target target = open_front(0);
    gdi_fill(target.dc, 0, 0, SIDE, SIDE, GREEN);
    for (int index = 0; index < 100; index++) {
        /* A change of state keeps them from going out as one batch. */
        glPolygonOffset((float)index, 0);
        glDepthMask(index & 1);
        fill(index * 97 % SIDE, index * 3, 1, 1, RED);
    }
    glFlush();
    for (int index = 0; index < 100; index++)
        CHECK(shown(target, index * 97 % SIDE, index * 3) == RED && shown(target, index * 97 % SIDE, index * 3 + 1) == GREEN);
    close_target(target);
}

TEST(An_index_window_keeps_colours_that_its_palette_lacks)
{
    PIXELFORMATDESCRIPTOR wanted = request(SINGLE, 8);
    wanted.iPixelType = PFD_TYPE_COLORINDEX;
    Target target = attach_window(create_window(SIDE, SIDE), wanted);
    gdi_fill(target.dc, 0, 0, SIDE, SIDE, 0x102030);
    /* In the default palette this is white, and index 0, the nearest to the background, is black. */
    glIndexi(19);
    glRecti(1, 1, 2, 2);
    glIndexi(0);
    glRecti(5, 5, 6, 6);
    glFlush();
    CHECK_EQUAL(shown(target, 1, 1), WHITE);
    CHECK_EQUAL(shown(target, 3, 3), 0x102030);
    CHECK_EQUAL(shown(target, 5, 5), BLACK);
    close_target(target);
}

TEST(What_gl_drew_reads_back_exactly_from_a_16_bit_screen)
{
    Target target = open_window(SIDE, SIDE, SINGLE);
    replace_import("GetDeviceCaps", (Function)report_16_bits);
    clear_to(0x1F3787);
    glFinish();
    /* This is what such a screen makes of that colour. */
    gdi_fill(target.dc, 0, 0, SIDE, SIDE, 0x183484);
    label(target, 2, 2, RED);
    fill(0, 0, 1, 1, WHITE);
    CHECK_EQUAL(gl_pixel(1, 1), 0x1F3787);
    CHECK_EQUAL(gl_pixel(200, 200), 0x1F3787);
    CHECK_EQUAL(gl_pixel(2, 2), RED);
    replace_import("GetDeviceCaps", (Function)GetDeviceCaps);
    close_target(target);
}

TEST(Every_size_before_a_paint_is_seen)
{
    static const int runs[][3] = {{250, 200, 150}, {100, 280, 120}, {290, 60, 200}};
    for (int variant = 0; variant < 2 * COUNT(runs); variant++) {
        Target target = open_window(SIDE, SIDE, variant & 1 ? SINGLE : DOUBLED);
        /* A frame that is never shown, as for picking. */
        fill(0, 0, 1, 1, GREEN);
        int size = 0;
        for (int step = 0; step < 3; step++) {
            size = runs[variant / 2][step];
            resize_window(target.window, size, size);
            use_pixel_coordinates(size, size);
        }
        fill(0, 0, size, size, BLUE);
        fill(0, size - 1, size, 1, RED);
        SwapBuffers(target.dc);
        CHECK(gdi_pixel(target.dc, size - 1, 0) == RED && gdi_pixel(target.dc, 0, 1) == BLUE && gdi_pixel(target.dc, 0, size - 1) == BLUE);
        close_target(target);
    }
}

TEST(The_origin_is_the_bottom_left_corner_after_a_resize_that_gl_was_not_told_of)
{
    Target target = open_window(SIDE, SIDE, DOUBLED);
    resize_window(target.window, 100, 100);
    fill(0, 0, 1, 1, RED);
    SwapBuffers(target.dc);
    CHECK_EQUAL(gdi_pixel(target.dc, 0, 99), RED);
    close_target(target);
}
