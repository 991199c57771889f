/* Loads and frees the library as Quake 2, SDL and GLFW do when they restart their video. */
#include "../support/window.h"

#define LOAD(name) \
    typedef __typeof__(&name) name##_type; \
    name##_type name = (name##_type)(void (*)(void))GetProcAddress(library, #name)

BOOL WINAPI wglSwapBuffers(HDC dc);

static void show_colour(HMODULE library, BOOL cleans_up)
{
    LOAD(wglCreateContext);
    LOAD(wglMakeCurrent);
    LOAD(wglDeleteContext);
    LOAD(wglSwapBuffers);
    LOAD(glGetString);
    LOAD(glColor3ub);
    LOAD(glRecti);

    HWND window = create_window(200, 200);
    HDC dc = GetDC(window);
    set_format(dc, request(DOUBLED, 24));
    HGLRC context = wglCreateContext(dc);
    CHECK(wglMakeCurrent(dc, context));
    CHECK(strncmp((const char *)glGetString(GL_RENDERER), "OpenGL32", 8) == 0);
    glColor3ub(0, 255, 0);
    glRecti(-1, -1, 1, 1);
    CHECK(wglSwapBuffers(dc));
    CHECK_EQUAL(gdi_pixel(dc, 100, 100), GREEN);
    glRecti(-1, -1, 1, 1);
    if (cleans_up)
        CHECK(wglDeleteContext(context));
    DestroyWindow(window);
}

TEST_ALONE(The_library_can_be_freed_and_loaded_again, "")
{
    CHECK(!GetModuleHandleA("opengl32.dll"));
    CHECK(FreeLibrary(LoadLibraryA("opengl32.dll")));
    for (int round = 0; round < 4; round++) {
        HMODULE library = LoadLibraryA("opengl32.dll");
        show_colour(library, round & 1);
        CHECK(FreeLibrary(library));
    }
}
