/* A game's renderer DLL that cleans up as the process exits, when Windows has already killed every other thread. */
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#include <GL/gl.h>

enum { WRONG_RESULT = 3 };

BOOL WINAPI DllMain(HINSTANCE instance, DWORD reason, void *process_exits)
{
    (void)instance;
    if (reason != DLL_PROCESS_DETACH || !process_exits)
        return TRUE;

    HGLRC context = wglGetCurrentContext();
    GLuint texture = 1;
    GLubyte pixel[4] = {0};
    glColor3ub(0, 255, 0);
    for (int count = 0; count < 50; count++)
        glRecti(0, 0, 1000, 1000);
    glFinish();
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glDeleteTextures(1, &texture);
    BOOL succeeded = pixel[1] == 255 && SwapBuffers(wglGetCurrentDC()) && wglMakeCurrent(NULL, NULL) && wglDeleteContext(context);
    if (!succeeded)
        TerminateProcess(GetCurrentProcess(), WRONG_RESULT);
    return TRUE;
}
