#include "../support/drawing.h"

TEST(A_swap_shows_the_back_buffer_the_right_way_up)
{
    Target target = open_window(37, 21, DOUBLED);
    gdi_fill(target.dc, 0, 0, 37, 21, WHITE);
    clear_to(BLUE);
    fill(0, 0, 1, 1, RED);
    fill(36, 20, 1, 1, GREEN);
    glFinish();
    CHECK_EQUAL(gdi_pixel(target.dc, 5, 5), WHITE);

    CHECK(SwapBuffers(target.dc));
    CHECK_EQUAL(gdi_pixel(target.dc, 0, 20), RED);
    CHECK_EQUAL(gdi_pixel(target.dc, 36, 0), GREEN);
    CHECK_EQUAL(gdi_pixel(target.dc, 0, 0), BLUE);
    CHECK_EQUAL(gdi_pixel(target.dc, 1, 20), BLUE);
    close_target(target);
}

TEST(Colour_and_depth_survive_a_swap)
{
    Target target = open_window(20, 20, DOUBLED);
    clear_to(BLUE);
    glEnable(GL_DEPTH_TEST);
    fill(0, 0, 10, 20, RED);
    SwapBuffers(target.dc);
    fill(0, 0, 20, 10, GREEN);
    SwapBuffers(target.dc);
    SwapBuffers(target.dc);
    CHECK_EQUAL(gdi_pixel(target.dc, 5, 15), RED);
    CHECK_EQUAL(gdi_pixel(target.dc, 15, 15), GREEN);
    CHECK_EQUAL(gdi_pixel(target.dc, 15, 5), BLUE);
    close_target(target);
}

TEST(The_buffers_follow_the_window_size_and_the_viewport_does_not)
{
    static const int sizes[][2] = {{101, 67}, {9, 3}, {300, 200}};
    Target target = open_window(20, 20, DOUBLED);
    for (int index = 0; index < COUNT(sizes); index++) {
        int width = sizes[index][0], height = sizes[index][1];
        GLint before[4], after[4];
        glGetIntegerv(GL_VIEWPORT, before);
        resize_window(target.window, width, height);
        clear_to(BLUE);
        glGetIntegerv(GL_VIEWPORT, after);
        CHECK(memcmp(before, after, sizeof before) == 0);

        use_pixel_coordinates(width, height);
        fill(width - 1, 0, 1, 1, RED);
        SwapBuffers(target.dc);
        CHECK_EQUAL(gdi_pixel(target.dc, width - 1, 0), BLUE);
        CHECK_EQUAL(gdi_pixel(target.dc, width - 1, height - 1), RED);
    }
    close_target(target);
}

TEST(A_minimised_or_empty_window_keeps_its_buffers)
{
    Target target = open_window(200, 100, DOUBLED);
    ShowWindow(target.window, SW_SHOWMINNOACTIVE);
    CHECK(IsIconic(target.window));
    clear_to(RED);
    CHECK(SwapBuffers(target.dc));
    CHECK_EQUAL(gl_pixel(199, 99), RED);

    ShowWindow(target.window, SW_SHOWNOACTIVATE);
    resize_window(target.window, 0, 0);
    clear_to(GREEN);
    CHECK(SwapBuffers(target.dc));
    CHECK_EQUAL(gl_pixel(199, 99), GREEN);

    resize_window(target.window, 200, 100);
    CHECK(SwapBuffers(target.dc));
    CHECK_EQUAL(gdi_pixel(target.dc, 199, 99), GREEN);
    close_target(target);
}

TEST(Hidden_and_message_only_windows_can_be_drawn_on_and_read)
{
    for (int variant = 0; variant < 4; variant++) {
        HWND window = create_styled_window(variant & 1 ? HWND_MESSAGE : NULL, WS_POPUP, 0, 0, 0, 30, 30);
        Target target = attach_window(window, request(variant & 2 ? DOUBLED : SINGLE, 24));
        clear_to(BLUE);
        CHECK(SwapBuffers(target.dc));
        fill(0, 0, 5, 5, RED);
        glFinish();
        CHECK_EQUAL(gl_pixel(2, 2), RED);
        CHECK_EQUAL(gl_pixel(29, 29), BLUE);
        close_target(target);
    }
}

TEST(A_parent_and_its_child_keep_to_their_own_areas)
{
    Target parent = open_window(60, 60, DOUBLED);
    Target child = attach_window(create_styled_window(parent.window, WS_CHILD | WS_VISIBLE, 0, 10, 20, 30, 15), request(SINGLE, 24));
    clear_to(RED);
    glFlush();
    fill(0, 0, 1, 1, GREEN);
    wglMakeCurrent(parent.dc, parent.context);
    clear_to(BLUE);
    SwapBuffers(parent.dc);
    CHECK_EQUAL(gdi_pixel(child.dc, 29, 0), RED);
    CHECK_EQUAL(gdi_pixel(child.dc, 0, 14), GREEN);
    CHECK_EQUAL(gdi_pixel(parent.dc, 9, 20), BLUE);
    CHECK_EQUAL(gdi_pixel(parent.dc, 40, 34), BLUE);
    close_target(child);
    close_target(parent);
}

TEST(A_window_dc_draws_on_the_client_area)
{
    HWND window = create_styled_window(NULL, WS_POPUP | WS_DLGFRAME | WS_VISIBLE, WS_EX_TOPMOST, 50, 50, 200, 120);
    Target target = attach((Target){.window = window, .dc = GetWindowDC(window)}, request(DOUBLED, 24));
    RECT client;
    GLint viewport[4];
    GetClientRect(window, &client);
    glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK(viewport[2] == client.right && viewport[3] == client.bottom && client.bottom < 120);

    clear_to(BLUE);
    fill(0, 0, 1, 1, RED);
    SwapBuffers(target.dc);
    CHECK_EQUAL(gdi_pixel(GetDC(window), 0, client.bottom - 1), RED);
    ReleaseDC(window, target.dc);
    close_target(target);
}

TEST(The_mapping_and_clipping_of_the_dc_do_not_move_the_picture)
{
    Target targets[] = {open_window(20, 20, DOUBLED), open_dib(20, 20)};
    for (int index = 0; index < COUNT(targets); index++) {
        HDC dc = targets[index].dc;
        POINT origin;
        wglMakeCurrent(dc, targets[index].context);
        SaveDC(dc);
        IntersectClipRect(dc, 0, 0, 2, 2);
        SetMapMode(dc, MM_LOMETRIC);
        SetViewportOrgEx(dc, 7, 9, NULL);
        clear_to(BLUE);
        fill(19, 0, 1, 1, RED);
        SwapBuffers(dc);
        GetViewportOrgEx(dc, &origin);
        CHECK(GetMapMode(dc) == MM_LOMETRIC && origin.x == 7 && origin.y == 9);
        RestoreDC(dc, -1);
        CHECK_EQUAL(gdi_pixel(dc, 19, 19), RED);
        CHECK_EQUAL(gdi_pixel(dc, 0, 0), BLUE);
        close_target(targets[index]);
    }
}

TEST(One_context_draws_on_several_windows)
{
    Target first = open_window(20, 20, DOUBLED), second = open_window(40, 30, DOUBLED);
    wglMakeCurrent(first.dc, first.context);
    clear_to(RED);
    CHECK(wglMakeCurrent(second.dc, first.context));
    CHECK_EQUAL(wglGetCurrentDC(), second.dc);
    clear_to(GREEN);
    CHECK(SwapBuffers(first.dc) && SwapBuffers(second.dc));
    CHECK_EQUAL(gdi_pixel(first.dc, 19, 19), RED);
    CHECK_EQUAL(gdi_pixel(second.dc, 39, 29), GREEN);
    close_target(second);
    close_target(first);
}

TEST(A_context_outlives_the_destruction_of_its_window)
{
    Target target = open_window(20, 20, DOUBLED), next = {.window = create_window(20, 20)};
    fill(0, 0, 20, 20, RED);
    DestroyWindow(target.window);
    /* Setting a format makes the library notice the loss. */
    set_format(next.dc = GetDC(next.window), request(DOUBLED, 24));
    clear_to(BLUE);
    fill(0, 0, 20, 20, RED);
    glFinish();
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    CHECK_FAILS(SwapBuffers(target.dc), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglMakeCurrent(target.dc, target.context), ERROR_INVALID_HANDLE);
    CHECK_EQUAL(wglGetCurrentContext(), target.context);

    CHECK(wglMakeCurrent(next.dc, next.context = target.context));
    clear_to(GREEN);
    SwapBuffers(next.dc);
    CHECK_EQUAL(gdi_pixel(next.dc, 3, 3), GREEN);
    close_target(next);
}

TEST(Front_buffer_drawing_shows_without_a_swap)
{
    Target target = open_window(20, 20, DOUBLED);
    clear_to(BLUE);
    SwapBuffers(target.dc);
    glDrawBuffer(GL_FRONT);
    fill(0, 0, 5, 5, RED);
    glFlush();
    CHECK_EQUAL(gdi_pixel(target.dc, 2, 17), RED);
    CHECK_EQUAL(gdi_pixel(target.dc, 10, 10), BLUE);
    CHECK_EQUAL(gl_pixel(2, 2), BLUE);

    /* GLQuake draws its loading icon like this, with no flush. */
    fill(0, 0, 5, 5, GREEN);
    glDrawBuffer(GL_BACK);
    CHECK_EQUAL(gdi_pixel(target.dc, 2, 17), GREEN);
    close_target(target);
}

TEST(Gdi_and_gl_mix_in_a_single_buffered_window)
{
    for (int alpha_bits = 0; alpha_bits <= 8; alpha_bits += 8) {
        PIXELFORMATDESCRIPTOR wanted = request(SINGLE, 24);
        wanted.cAlphaBits = (BYTE)alpha_bits;
        Target target = attach_window(create_window(30, 31), wanted);
        glClearColor(0, 0, 1, 0.2f);
        glClear(GL_COLOR_BUFFER_BIT);
        glFinish();
        gdi_fill(target.dc, 0, 0, 20, 10, RED);
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        fill(10, 0, 20, 31, GREEN);
        glFinish();
        CHECK_EQUAL(gdi_pixel(target.dc, 5, 9), RED);
        CHECK_EQUAL(gdi_pixel(target.dc, 15, 9), YELLOW);
        CHECK_EQUAL(gdi_pixel(target.dc, 5, 10), BLUE);

        GLubyte alpha = 0;
        gdi_fill(target.dc, 0, 30, 1, 1, WHITE);
        CHECK_EQUAL(gl_pixel(0, 0), WHITE);
        glReadPixels(5, 5, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, &alpha);
        CHECK_EQUAL(alpha, alpha_bits ? 51 : 255);
        close_target(target);
    }
}

TEST(A_colour_index_window_shows_the_palette_of_its_dc)
{
    for (int is_double = 0; is_double <= 1; is_double++) {
        struct {
            WORD version, count;
            PALETTEENTRY entries[256];
        } colors = {0x300, 256, {[7] = {255, 0, 0, 0}, [9] = {255, 255, 255, 0}, [200] = {0, 0, 255, 0}}};
        HPALETTE palette = CreatePalette((LOGPALETTE *)&colors);
        PIXELFORMATDESCRIPTOR wanted = request(is_double ? DOUBLED : SINGLE, 8);
        wanted.iPixelType = PFD_TYPE_COLORINDEX;
        Target target = attach_window(create_window(20, 20), wanted);
        SelectPalette(target.dc, palette, FALSE);
        RealizePalette(target.dc);

        glClearIndex(200);
        glClear(GL_COLOR_BUFFER_BIT);
        SwapBuffers(target.dc);
        gdi_fill(target.dc, 19, 0, 1, 1, WHITE);
        glIndexi(7);
        glRecti(0, 0, 5, 5);
        SwapBuffers(target.dc);
        CHECK_EQUAL(gdi_pixel(target.dc, 2, 17), RED);
        CHECK_EQUAL(gdi_pixel(target.dc, 10, 10), BLUE);
        CHECK_EQUAL(gdi_pixel(target.dc, 19, 0), is_double ? BLUE : WHITE);

        SetPaletteEntries(palette, 7, 1, &(PALETTEENTRY){0, 255, 0, 0});
        glRecti(10, 0, 15, 5);
        SwapBuffers(target.dc);
        CHECK_EQUAL(gdi_pixel(target.dc, 2, 17), GREEN);
        close_target(target);
        DeleteObject(palette);
    }
}
