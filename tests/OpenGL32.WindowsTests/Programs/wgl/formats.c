#include "../support/drawing.h"

static int count_formats(HDC dc)
{
    return DescribePixelFormat(dc, 1, 0, NULL);
}

static PIXELFORMATDESCRIPTOR describe(HDC dc, int number)
{
    PIXELFORMATDESCRIPTOR format = {0};
    CHECK_EQUAL(DescribePixelFormat(dc, number, sizeof format, &format), count_formats(dc));
    return format;
}

static PIXELFORMATDESCRIPTOR choose_on_screen(PIXELFORMATDESCRIPTOR wanted)
{
    HDC screen = GetDC(NULL);
    PIXELFORMATDESCRIPTOR given = nearest_format(screen, wanted);
    ReleaseDC(NULL, screen);
    return given;
}

TEST(Window_formats_cover_every_combination_and_set_no_generic_flag)
{
    HDC screen = GetDC(NULL);
    char seen[2][2][2][2][5] = {0};
    CHECK_BETWEEN(count_formats(screen), 1, 256);
    CHECK_EQUAL(DescribePixelFormat(screen, 0, 0, NULL), count_formats(screen));
    for (int number = 1; number <= count_formats(screen); number++) {
        PIXELFORMATDESCRIPTOR format = describe(screen, number);
        CHECK(format.nSize == sizeof format && format.nVersion == 1 && (format.dwFlags & PFD_SUPPORT_OPENGL));
        if (!(format.dwFlags & PFD_DRAW_TO_WINDOW))
            continue;
        CHECK_EQUAL(format.dwFlags & (PFD_GENERIC_FORMAT | PFD_GENERIC_ACCELERATED), 0);
        int is_doubled = format.dwFlags & PFD_DOUBLEBUFFER;
        if (format.iPixelType == PFD_TYPE_RGBA)
            seen[is_doubled][format.cAlphaBits > 0][format.cStencilBits > 0][format.cAccumBits > 0][format.cDepthBits / 8] = 1;
    }
    for (int bits = 0; bits < 16; bits++) {
        for (int depth = 16; depth <= 32; depth += 8)
            CHECK(seen[bits & 1][bits >> 1 & 1][bits >> 2 & 1][bits >> 3][depth / 8]);
    }
    ReleaseDC(NULL, screen);
}

static void check_every_context_matches_its_format(void)
{
    HDC screen = GetDC(NULL);
    for (int number = 1; number <= count_formats(screen); number++) {
        PIXELFORMATDESCRIPTOR format = describe(screen, number);
        Target target = {0};
        if (format.dwFlags & PFD_DRAW_TO_BITMAP) {
            target = create_dib(4, 4, 32, NULL);
        } else {
            target.window = create_styled_window(HWND_MESSAGE, 0, 0, 0, 0, 4, 4);
            target.dc = GetDC(target.window);
        }
        CHECK(SetPixelFormat(target.dc, number, NULL));
        target.context = wglCreateContext(target.dc);
        CHECK(wglMakeCurrent(target.dc, target.context));

        CHECK_EQUAL(gl_integer(GL_DOUBLEBUFFER), format.dwFlags & PFD_DOUBLEBUFFER);
        CHECK_EQUAL(gl_integer(GL_DRAW_BUFFER), format.dwFlags & PFD_DOUBLEBUFFER ? GL_BACK : GL_FRONT);
        CHECK_EQUAL(gl_integer(GL_INDEX_MODE), format.iPixelType);
        CHECK_EQUAL(gl_integer(GL_DEPTH_BITS), format.cDepthBits);
        CHECK_EQUAL(gl_integer(GL_STENCIL_BITS), format.cStencilBits);
        CHECK_EQUAL(gl_integer(GL_ALPHA_BITS), format.cAlphaBits);
        CHECK_EQUAL(gl_integer(GL_ACCUM_BLUE_BITS), format.cAccumBlueBits);
        if (format.iPixelType == PFD_TYPE_RGBA) {
            CHECK_EQUAL(gl_integer(GL_GREEN_BITS), format.cGreenBits);
            clear_to(YELLOW);
            CHECK_EQUAL(gl_pixel(0, 0), YELLOW);
        }
        close_target(target);
    }
    ReleaseDC(NULL, screen);
}

TEST(Every_format_gives_a_context_with_the_buffers_that_it_describes)
{
    check_every_context_matches_its_format();
}

TEST(Depth_is_as_asked_or_the_next_deeper)
{
    static const BYTE cases[][2] = {{0, 24}, {1, 16}, {15, 16}, {16, 16}, {17, 24}, {24, 24}, {32, 32}, {64, 32}};
    for (int index = 0; index < COUNT(cases); index++) {
        PIXELFORMATDESCRIPTOR wanted = request(DOUBLED, 24);
        wanted.cDepthBits = cases[index][0];
        CHECK_EQUAL(choose_on_screen(wanted).cDepthBits, cases[index][1]);
    }
    CHECK_EQUAL(choose_on_screen(request(DOUBLED | PFD_DEPTH_DONTCARE, 24)).cDepthBits, 0);
}

static int depth_with_stencil(int depth_bits)
{
    PIXELFORMATDESCRIPTOR wanted = request(DOUBLED, 24);
    wanted.cDepthBits = (BYTE)depth_bits;
    wanted.cStencilBits = 1;
    return choose_on_screen(wanted).cDepthBits;
}

TEST(A_stencil_comes_with_at_least_24_depth_bits)
{
    CHECK(depth_with_stencil(1) == 24 && depth_with_stencil(16) == 24 && depth_with_stencil(32) == 32);
}

TEST_WITH(The_generic_profile_gives_a_stencil_with_16_depth_bits, "profile=generic")
{
    CHECK_EQUAL(depth_with_stencil(16), 16);
}

TEST(Buffers_that_are_asked_for_are_given)
{
    PIXELFORMATDESCRIPTOR wanted = request(DOUBLED, 16);
    CHECK_EQUAL(choose_on_screen(wanted).cAlphaBits, 0);
    wanted.cAlphaBits = wanted.cStencilBits = wanted.cAccumBits = 1;
    PIXELFORMATDESCRIPTOR given = choose_on_screen(wanted);
    CHECK(given.cAlphaBits == 8 && given.cStencilBits == 8 && given.cAccumAlphaBits == 16 && given.cColorBits == 32);
    CHECK((given.dwFlags & DOUBLED) == DOUBLED);
    CHECK((choose_on_screen(request(SINGLE, 24)).dwFlags & (SINGLE | PFD_DOUBLEBUFFER)) == SINGLE);

    wanted = request(DOUBLED, 8);
    wanted.iPixelType = PFD_TYPE_COLORINDEX;
    given = choose_on_screen(wanted);
    CHECK(given.iPixelType == PFD_TYPE_COLORINDEX && given.cColorBits == 8);
}

TEST(Impossible_and_careless_requests_still_get_a_window_format)
{
    PIXELFORMATDESCRIPTOR given = choose_on_screen((PIXELFORMATDESCRIPTOR){0});
    CHECK((given.dwFlags & PFD_DRAW_TO_WINDOW) && given.iPixelType == PFD_TYPE_RGBA && given.cDepthBits > 0);

    PIXELFORMATDESCRIPTOR wanted = request(DOUBLED | PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI | PFD_STEREO | PFD_GENERIC_ACCELERATED, 128);
    wanted.iPixelType = 77;
    wanted.cAuxBuffers = 4;
    given = choose_on_screen(wanted);
    CHECK((given.dwFlags & DOUBLED) == DOUBLED && given.iPixelType == PFD_TYPE_RGBA);
}

TEST(A_format_belongs_to_the_window_and_is_set_once)
{
    HWND window = create_window(20, 20), other = create_window(20, 20);
    HDC dc = GetDC(window), frame = GetWindowDC(window);
    CHECK_EQUAL(GetPixelFormat(dc), 0);
    CHECK(SetPixelFormat(dc, 2, NULL));
    CHECK_EQUAL(GetPixelFormat(frame), 2);
    CHECK(SetPixelFormat(frame, 2, NULL));
    CHECK_FAILS(SetPixelFormat(frame, 3, NULL), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_EQUAL(GetPixelFormat(dc), 2);
    CHECK_EQUAL(GetPixelFormat(GetDC(other)), 0);
    ReleaseDC(window, frame);
    DestroyWindow(window);
    DestroyWindow(other);
}

TEST(Bad_format_arguments_set_the_last_error)
{
    HWND window = create_window(20, 20);
    HDC dc = GetDC(window), memory = CreateCompatibleDC(NULL);
    PIXELFORMATDESCRIPTOR format = request(BITMAP_ONLY, 16);
    int bitmap_format = ChoosePixelFormat(dc, &format), count = count_formats(dc);
    CHECK_FAILS(ChoosePixelFormat(dc, NULL), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(DescribePixelFormat(dc, 0, sizeof format, &format), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(DescribePixelFormat(dc, count + 1, sizeof format, &format), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(DescribePixelFormat(dc, 1, sizeof format - 1, &format), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(SetPixelFormat(dc, -1, &format), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(SetPixelFormat(dc, bitmap_format, &format), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(SetPixelFormat(memory, 1, &format), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(wglCreateContext(dc), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(SwapBuffers(dc), ERROR_INVALID_PIXEL_FORMAT);
    DeleteDC(memory);
    DestroyWindow(window);
}

TEST(A_dead_dc_sets_the_last_error)
{
    Target target = open_window(20, 20, DOUBLED);
    close_target(target);
    PIXELFORMATDESCRIPTOR format = request(DOUBLED, 24);
    CHECK_FAILS(ChoosePixelFormat(target.dc, &format), ERROR_INVALID_HANDLE);
    CHECK_FAILS(DescribePixelFormat(target.dc, 1, sizeof format, &format), ERROR_INVALID_HANDLE);
    CHECK_FAILS(SetPixelFormat(target.dc, 1, &format), ERROR_INVALID_HANDLE);
    CHECK_FAILS(SwapBuffers(target.dc), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglCreateContext(target.dc), ERROR_INVALID_HANDLE);
    CHECK_FAILS(GetPixelFormat(target.dc), ERROR_INVALID_PIXEL_FORMAT);
}

TEST_WITH(The_generic_profile_has_the_36_formats_of_windows, "profile=generic")
{
    static const BYTE bitmap_depths[] = {24, 16, 8, 4}, bitmap_accums[] = {64, 32, 32, 16};
    HDC screen = GetDC(NULL);
    CHECK_EQUAL(count_formats(screen), 36);
    for (int index = 0; index < 36; index++) {
        PIXELFORMATDESCRIPTOR format = describe(screen, index + 1);
        BOOL is_window = index < 12;
        int kind = is_window ? index / 4 : index % 6 / 2;
        CHECK_EQUAL(format.dwFlags, !is_window ? 0x78 : index & 2 ? 0x465 : 0x7C);
        CHECK_EQUAL(format.cColorBits, is_window ? 32 : bitmap_depths[index / 6 - 2]);
        CHECK_EQUAL(format.cAccumBits, kind == 2 ? 0 : is_window ? 64 : bitmap_accums[index / 6 - 2]);
        CHECK_EQUAL(format.cDepthBits, index & 1 ? 16 : 32);
        CHECK_EQUAL(format.cAlphaBits, kind == 1 ? 8 : 0);
        CHECK_EQUAL(format.iPixelType, kind == 2);
        CHECK_EQUAL(format.cStencilBits, 8);
    }
    ReleaseDC(NULL, screen);
    check_every_context_matches_its_format();
}
