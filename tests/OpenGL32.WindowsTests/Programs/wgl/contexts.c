#include "../support/drawing.h"

TEST(Releasing_and_deleting_give_the_results_of_windows)
{
    Target target = open_window(20, 20, DOUBLED);
    CHECK(wglGetCurrentContext() == target.context && wglGetCurrentDC() == target.dc);
    CHECK(wglMakeCurrent(NULL, NULL));
    CHECK(!wglGetCurrentContext() && !wglGetCurrentDC());
    CHECK_FAILS(wglMakeCurrent(NULL, NULL), ERROR_INVALID_HANDLE);
    CHECK(wglMakeCurrent(target.dc, NULL) && wglMakeCurrent(target.dc, NULL));

    CHECK(wglMakeCurrent(target.dc, target.context));
    CHECK(wglDeleteContext(target.context));
    CHECK(!wglGetCurrentContext() && !glGetString(GL_VENDOR));
    CHECK_FAILS(wglDeleteContext(target.context), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglDeleteContext(NULL), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglMakeCurrent(target.dc, target.context), ERROR_INVALID_HANDLE);
    DestroyWindow(target.window);
}

TEST(A_dc_of_another_format_is_refused_and_the_old_context_released)
{
    Target single = open_window(20, 20, SINGLE), doubled = open_window(20, 20, DOUBLED);
    CHECK_FAILS(wglMakeCurrent(doubled.dc, single.context), ERROR_INVALID_PIXEL_FORMAT);
    CHECK(!wglGetCurrentContext());
    close_target(single);
    close_target(doubled);
}

TEST(Calls_without_a_context_do_nothing)
{
    GLint value = 77;
    clear_to(RED);
    fill(0, 0, 1, 1, RED);
    glBegin(GL_POINTS);
    glVertex3fv(NULL);
    glGetIntegerv(GL_DEPTH_BITS, &value);
    glFinish();
    CHECK_EQUAL(value, 77);
    CHECK(!glGetString(GL_RENDERER) && !glGenLists(1) && !glIsEnabled(GL_DITHER));
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
}

static DWORD WINAPI try_to_take(void *argument)
{
    Target *target = argument;
    CHECK(!wglGetCurrentContext());
    CHECK_FAILS(wglMakeCurrent(target->dc, target->context), ERROR_BUSY);
    CHECK_FAILS(wglDeleteContext(target->context), ERROR_BUSY);
    return 0;
}

static DWORD WINAPI draw_and_abandon(void *argument)
{
    Target *target = argument;
    CHECK(wglMakeCurrent(target->dc, target->context));
    glRecti(10, 0, 20, 20);
    return 0;
}

TEST(A_context_is_current_in_one_thread_at_a_time_and_keeps_its_state)
{
    Target target = open_window(20, 20, DOUBLED);
    clear_to(BLUE);
    fill(0, 0, 5, 20, RED);
    run_on_thread(try_to_take, &target, 0);
    wglMakeCurrent(NULL, NULL);
    run_on_thread(draw_and_abandon, &target, 0);

    CHECK(wglMakeCurrent(target.dc, target.context));
    CHECK(gl_pixel(2, 2) == RED && gl_pixel(7, 2) == BLUE && gl_pixel(15, 2) == RED);
    close_target(target);
}

static DWORD WINAPI draw_scenes(void *expected)
{
    Target target = open_dib(64, 64);
    for (int frame = 0; frame < 4; frame++)
        CHECK_EQUAL(draw_scene(), *(DWORD *)expected);
    close_target(target);
    return 0;
}

TEST(Many_contexts_draw_at_once)
{
    HANDLE threads[8];
    Target target = open_dib(64, 64);
    DWORD expected = draw_scene();
    for (int index = 0; index < COUNT(threads); index++)
        threads[index] = CreateThread(NULL, 0, draw_scenes, &expected, 0, NULL);
    WaitForMultipleObjects(COUNT(threads), threads, TRUE, INFINITE);
    for (int index = 0; index < COUNT(threads); index++)
        CloseHandle(threads[index]);
    close_target(target);
}

TEST(Shared_lists_and_textures_live_until_the_last_context_goes)
{
    Target second = open_dib(8, 8), first = open_window(8, 8, DOUBLED);
    glBindTexture(GL_TEXTURE_2D, 5);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0, 0});
    glNewList(3, GL_COMPILE);
    glBindTexture(GL_TEXTURE_2D, 5);
    fill(0, 0, 8, 8, WHITE);
    glEndList();
    CHECK_FAILS(wglShareLists(second.context, first.context), ERROR_INVALID_OPERATION);
    CHECK_FAILS(wglShareLists(first.context, NULL), ERROR_INVALID_HANDLE);
    CHECK_FAILS(wglShareLists(NULL, second.context), ERROR_INVALID_HANDLE);
    CHECK(wglShareLists(first.context, second.context) && wglShareLists(first.context, second.context));
    close_target(first);

    wglMakeCurrent(second.dc, second.context);
    glEnable(GL_TEXTURE_2D);
    glCallList(3);
    CHECK_EQUAL(gl_pixel(4, 4), GREEN);
    close_target(second);
}

TEST(Copying_takes_the_attribute_groups_in_the_mask)
{
    Target other = open_window(8, 8, DOUBLED), source = open_dib(8, 8);
    HGLRC copy = wglCreateContext(source.dc);
    glDepthFunc(GL_GREATER);
    glCullFace(GL_FRONT);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    CHECK_FAILS(wglCopyContext(copy, source.context, GL_ALL_ATTRIB_BITS), ERROR_BUSY);
    CHECK_FAILS(wglCopyContext(source.context, other.context, GL_ALL_ATTRIB_BITS), ERROR_INVALID_PIXEL_FORMAT);
    CHECK_FAILS(wglCopyContext(NULL, copy, GL_ALL_ATTRIB_BITS), ERROR_INVALID_HANDLE);
    CHECK(wglCopyContext(source.context, copy, GL_ALL_ATTRIB_BITS & ~GL_POLYGON_BIT));

    wglMakeCurrent(source.dc, copy);
    CHECK_EQUAL(gl_integer(GL_DEPTH_FUNC), GL_GREATER);
    CHECK_EQUAL(gl_integer(GL_CULL_FACE_MODE), GL_BACK);
    CHECK_EQUAL(gl_integer(GL_PACK_ALIGNMENT), 4);
    wglDeleteContext(copy);
    close_target(source);
    close_target(other);
}

TEST(Only_the_main_plane_exists)
{
    Target target = open_window(8, 8, DOUBLED);
    LAYERPLANEDESCRIPTOR plane = {0};
    COLORREF color = 0;
    int format = GetPixelFormat(target.dc);
    CHECK(wglDescribeLayerPlane(target.dc, format, 0, sizeof plane, &plane));
    CHECK(plane.nSize == sizeof plane && plane.cColorBits == 32 && plane.cDepthBits == 24 && (plane.dwFlags & LPD_DOUBLEBUFFER));
    CHECK_FAILS(wglDescribeLayerPlane(target.dc, format, 1, sizeof plane, &plane), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglCreateLayerContext(target.dc, -1), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglGetLayerPaletteEntries(target.dc, 1, 0, 1, &color), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglSetLayerPaletteEntries(target.dc, 1, 0, 1, &color), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglRealizeLayerPalette(target.dc, 1, TRUE), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglSwapLayerBuffers(target.dc, WGL_SWAP_OVERLAY1), ERROR_INVALID_PARAMETER);

    wglDeleteContext(target.context);
    CHECK(wglMakeCurrent(target.dc, target.context = wglCreateLayerContext(target.dc, 0)));
    clear_to(RED);
    CHECK(wglSwapLayerBuffers(target.dc, WGL_SWAP_MAIN_PLANE));
    CHECK_EQUAL(gdi_pixel(target.dc, 4, 4), RED);
    close_target(target);
}

TEST(The_undocumented_exports_fail_cleanly)
{
    static const char *const unary[] = {"GlmfBeginGlsBlock", "GlmfCloseMetaFile", "GlmfEndGlsBlock", "GlmfEndPlayback"};
    HMODULE library = GetModuleHandleA("opengl32.dll");
    INT_PTR(WINAPI * with_one)(const void *);
    int(WINAPI * with_two)(int, int), (WINAPI * with_three)(void *, void *, void *), (WINAPI * with_four)(void *, int, void *, void *);
    for (int index = 0; index < COUNT(unary); index++)
        CHECK_FAILS((int)ASSIGN_FUNCTION(with_one, GetProcAddress(library, unary[index]))(NULL), ERROR_NOT_SUPPORTED);
    CHECK_FAILS(ASSIGN_FUNCTION(with_three, GetProcAddress(library, "GlmfInitPlayback"))(NULL, NULL, NULL), ERROR_NOT_SUPPORTED);
    CHECK_FAILS(ASSIGN_FUNCTION(with_four, GetProcAddress(library, "GlmfPlayGlsRecord"))(NULL, 0, NULL, NULL), ERROR_NOT_SUPPORTED);
    CHECK_EQUAL(ASSIGN_FUNCTION(with_two, GetProcAddress(library, "glDebugEntry"))(1, 2), 0);
    CHECK_EQUAL(ASSIGN_FUNCTION(with_one, GetProcAddress(library, "wglGetDefaultProcAddress"))("glEnable"), 0);
}

TEST(A_context_brings_along_those_that_it_shares_with)
{
    Target target = open_dib(4, 4);
    HGLRC second = wglCreateContext(target.dc), loader = wglCreateContext(target.dc), stranger = wglCreateContext(target.dc);
    glNewList(1, GL_COMPILE);
    glEndList();
    CHECK(wglShareLists(second, loader) && wglShareLists(target.context, second));
    wglMakeCurrent(target.dc, loader);
    CHECK(glIsList(1));

    CHECK_FAILS(wglShareLists(stranger, second), ERROR_INVALID_OPERATION);
    wglMakeCurrent(target.dc, second);
    CHECK(glIsList(1));
    CHECK(wglDeleteContext(second) && wglDeleteContext(loader) && wglDeleteContext(stranger));
    close_target(target);
}

static DWORD WINAPI fail_to_share_a_busy_group(void *contexts)
{
    CHECK_FAILS(wglShareLists(((HGLRC *)contexts)[0], ((HGLRC *)contexts)[1]), ERROR_BUSY);
    return 0;
}

TEST(A_group_stays_together_if_one_of_it_is_current_in_another_thread)
{
    Target loader = open_dib(4, 4);
    HGLRC contexts[] = {wglCreateContext(loader.dc), wglCreateContext(loader.dc)};
    CHECK(wglShareLists(contexts[1], loader.context));
    run_on_thread(fail_to_share_a_busy_group, contexts, 0);
    glNewList(1, GL_COMPILE);
    glEndList();
    wglMakeCurrent(loader.dc, contexts[1]);
    CHECK(glIsList(1));
    CHECK(wglDeleteContext(contexts[0]) && wglDeleteContext(contexts[1]));
    close_target(loader);
}
