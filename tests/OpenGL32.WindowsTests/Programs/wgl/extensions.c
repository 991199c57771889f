#include "../support/drawing.h"

#include <stdio.h>

static BOOL gl_lists(const char *name)
{
    return strstr((const char *)glGetString(GL_EXTENSIONS), name) != NULL;
}

TEST(Only_functions_beyond_1_1_are_found_and_only_with_a_context)
{
    static const char *const found[] = {
        "glActiveTextureARB", "glLockArraysEXT", "glBindTextureEXT", "glAddSwapHintRectWIN", "glDrawRangeElements", "glActiveTexture",
        "glWindowPos2i", "glBindBuffer", "wglChoosePixelFormatEXT", "wglGetPbufferDCEXT", "wglMakeContextCurrentEXT",
    };
    static const char *const absent[] = {
        "glEnable", "glBindTexture", "glTexImage2D", "wglGetCurrentDC", "wglUseFontBitmapsW", "glCreateShader", "", "x",
    };
    CHECK(!wglGetProcAddress(found[0]));
    Target target = open_dib(4, 4);
    for (int index = 0; index < COUNT(found); index++)
        CHECK(wglGetProcAddress(found[index]));
    for (int index = 0; index < COUNT(absent); index++)
        CHECK_FAILS(wglGetProcAddress(absent[index]), ERROR_PROC_NOT_FOUND);
    CHECK_FAILS(wglGetProcAddress(NULL), ERROR_INVALID_PARAMETER);
    close_target(target);
}

TEST(The_extension_strings_suit_old_parsers)
{
    Target target = open_window(8, 8, DOUBLED);
    const char *(WINAPI * arb_string)(HDC), *(WINAPI * ext_string)(void);
    ASSIGN_FUNCTION(arb_string, wglGetProcAddress("wglGetExtensionsStringARB"));
    ASSIGN_FUNCTION(ext_string, wglGetProcAddress("wglGetExtensionsStringEXT"));
    CHECK(strstr(arb_string(target.dc), "WGL_EXT_swap_control ") && strstr(arb_string(target.dc), "WGL_ARB_create_context_profile "));
    CHECK(strcmp(arb_string(target.dc), ext_string()) == 0);
    CHECK_FAILS(arb_string(NULL), ERROR_DC_NOT_FOUND);

    CHECK(gl_lists("WGL_EXT_swap_control ") && gl_lists("GL_WIN_swap_hint ") && gl_lists("GL_ARB_multitexture "));
    /* GLQuake takes a wrong path if it finds the function without the shared palette. */
    CHECK(wglGetProcAddress("glColorTableEXT") && gl_lists("GL_EXT_shared_texture_palette "));
    close_target(target);
}

TEST(A_swap_interval_belongs_to_the_window_and_holds_swaps_back)
{
    enum { SWAPS = 5, INTERVAL = 2 };
    Target other = open_window(8, 8, DOUBLED), target = open_window(8, 8, DOUBLED);
    int(WINAPI * set_interval)(int), (WINAPI * get_interval)(void);
    ASSIGN_FUNCTION(set_interval, wglGetProcAddress("wglSwapIntervalEXT"));
    ASSIGN_FUNCTION(get_interval, wglGetProcAddress("wglGetSwapIntervalEXT"));
    CHECK(set_interval(INTERVAL));
    CHECK_FAILS(set_interval(-1), ERROR_INVALID_DATA);
    CHECK_EQUAL(get_interval(), INTERVAL);

    /* Only the lower bound is checked: a busy machine may take any longer. */
    LARGE_INTEGER frequency, start, end;
    int rate = GetDeviceCaps(target.dc, VREFRESH) > 1 ? GetDeviceCaps(target.dc, VREFRESH) : 60;
    QueryPerformanceFrequency(&frequency);
    QueryPerformanceCounter(&start);
    for (int swap = 0; swap <= SWAPS; swap++)
        SwapBuffers(target.dc);
    QueryPerformanceCounter(&end);
    CHECK_BETWEEN((double)(end.QuadPart - start.QuadPart) / (double)frequency.QuadPart * rate, SWAPS * INTERVAL - 0.5, 1e9);

    wglMakeCurrent(other.dc, target.context);
    CHECK_EQUAL(get_interval(), 0);
    close_target(target);
    CHECK_FAILS(set_interval(1), ERROR_DC_NOT_FOUND);
    close_target(other);
}

TEST(A_swap_hint_limits_the_next_swap_only)
{
    Target target = open_window(21, 21, DOUBLED);
    void(WINAPI * add_hint)(GLint, GLint, GLsizei, GLsizei);
    ASSIGN_FUNCTION(add_hint, wglGetProcAddress("glAddSwapHintRectWIN"));
    clear_to(BLUE);
    SwapBuffers(target.dc);
    clear_to(RED);
    add_hint(-5, -5, 10, 10);
    add_hint(20, 20, MAXLONG, MAXLONG);
    SwapBuffers(target.dc);
    CHECK(gdi_pixel(target.dc, 4, 16) == RED && gdi_pixel(target.dc, 20, 0) == RED);
    CHECK(gdi_pixel(target.dc, 5, 16) == BLUE && gdi_pixel(target.dc, 4, 15) == BLUE && gdi_pixel(target.dc, 19, 0) == BLUE);
    SwapBuffers(target.dc);
    CHECK_EQUAL(gdi_pixel(target.dc, 10, 10), RED);

    clear_to(GREEN);
    for (int index = 0; index < 100; index++)
        add_hint(index / 5, 0, 1, 1);
    SwapBuffers(target.dc);
    CHECK_EQUAL(gdi_pixel(target.dc, 19, 20), GREEN);

    add_hint(0, 0, -1, 1);
    CHECK_EQUAL(glGetError(), GL_INVALID_VALUE);
    glBegin(GL_POINTS);
    add_hint(0, 0, 1, 1);
    glEnd();
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
    close_target(target);
}

TEST(Several_windows_swap_in_one_call)
{
    Target first = open_window(8, 8, DOUBLED);
    clear_to(RED);
    Target second = open_window(8, 8, DOUBLED);
    clear_to(GREEN);
    DWORD(WINAPI * swap_all)(UINT, const WGLSWAP *);
    ASSIGN_FUNCTION(swap_all, GetProcAddress(GetModuleHandleA("opengl32.dll"), "wglSwapMultipleBuffers"));
    WGLSWAP swaps[] = {{first.dc, WGL_SWAP_MAIN_PLANE}, {second.dc, WGL_SWAP_MAIN_PLANE}, {NULL, WGL_SWAP_MAIN_PLANE}};
    CHECK(swap_all(2, swaps));
    CHECK(gdi_pixel(first.dc, 1, 1) == RED && gdi_pixel(second.dc, 1, 1) == GREEN);
    CHECK_FAILS(swap_all(3, swaps), ERROR_INVALID_HANDLE);
    CHECK_FAILS(swap_all(WGL_SWAPMULTIPLE_MAX + 1, swaps), ERROR_INVALID_PARAMETER);
    close_target(second);
    close_target(first);
}

TEST_WITH(The_generic_profile_has_three_extensions_and_small_textures, "profile=generic")
{
    Target target = open_window(8, 8, DOUBLED);
    CHECK(gl_lists("GL_WIN_swap_hint") && gl_lists("GL_EXT_bgra") && gl_lists("GL_EXT_paletted_texture"));
    CHECK(strlen((const char *)glGetString(GL_EXTENSIONS)) <= sizeof "GL_WIN_swap_hint GL_EXT_bgra GL_EXT_paletted_texture");
    CHECK(wglGetProcAddress("glColorTableEXT") && wglGetProcAddress("glAddSwapHintRectWIN"));
    CHECK(!wglGetProcAddress("glActiveTextureARB") && !wglGetProcAddress("wglSwapIntervalEXT"));
    CHECK(!wglGetProcAddress("wglGetExtensionsStringARB") && !wglGetProcAddress("wglCreateContextAttribsARB") && !wglGetProcAddress("glBindBuffer"));
    CHECK_EQUAL(gl_integer(GL_MAX_TEXTURE_SIZE), 1024);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2048, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(glGetError(), GL_INVALID_VALUE);
    close_target(target);
}

/* The red of a white texture with GL_CLAMP and a black border, at its left edge. */
static int red_at_clamped_edge(void)
{
    Target target = open_dib(4, 4);
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){255, 255, 255, 0});
    glTexCoord2f(0, 0.5f);
    fill(0, 0, 4, 4, WHITE);
    GLint wrap = 0;
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &wrap);
    CHECK_EQUAL(wrap, GL_CLAMP);
    int red = gl_pixel(1, 1) >> 16;
    close_target(target);
    return red;
}

TEST(Clamping_blends_with_the_border_by_default)
{
    CHECK_BETWEEN(red_at_clamped_edge(), 126, 129);
}

TEST_WITH(Clamp_to_edge_keeps_the_border_out, "clamp_to_edge=on")
{
    CHECK_EQUAL(red_at_clamped_edge(), 255);
}

SCENARIO(print_extensions)
{
    Target target = open_dib(1, 1);
    puts((const char *)glGetString(GL_EXTENSIONS));
    close_target(target);
}

TEST_WITH(The_1_1_profile_has_three_wgl_extensions_and_115_formats, "profile=1.1")
{
    Target target = open_window(8, 8, DOUBLED);
    const char *(WINAPI * names)(void);
    ASSIGN_FUNCTION(names, wglGetProcAddress("wglGetExtensionsStringEXT"));
    CHECK(strcmp(names(), "WGL_ARB_extensions_string WGL_EXT_extensions_string WGL_EXT_swap_control ") == 0);
    CHECK(wglGetProcAddress("glActiveTextureARB") && wglGetProcAddress("wglSwapIntervalEXT"));
    CHECK(!wglGetProcAddress("glActiveTexture") && !wglGetProcAddress("wglChoosePixelFormatARB") && !wglGetProcAddress("wglCreatePbufferEXT"));
    CHECK_EQUAL(DescribePixelFormat(target.dc, 1, 0, NULL), 115);
    close_target(target);
}
