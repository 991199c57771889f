/*
 * Prints the milliseconds until a first textured frame is finished: on Linux from the start of a new process, and on
 * Windows from loading the DLL. It loads the library by name, so that the loading is part of the time.
 */
#ifdef _WIN32
#include <windows.h>
#else
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <time.h>
#include <unistd.h>
#endif

#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 1024, HEIGHT = 768, TEXTURE_SIZE = 64 };

#define CALL(name) ((__typeof__(&name))(void (*)(void))FIND(library, #name))

#ifdef _WIN32

#define FIND GetProcAddress
static HMODULE library;

static double milliseconds(void)
{
    LARGE_INTEGER count, frequency;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&frequency);
    return count.QuadPart * 1e3 / frequency.QuadPart;
}

static HDC device;

static double begin(char **arguments)
{
    (void)arguments;
    device = GetDC(CreateWindowA("STATIC", "First frame", WS_POPUP | WS_VISIBLE, 0, 0, WIDTH, HEIGHT, NULL, NULL, NULL, NULL));
    return milliseconds();
}

static int make_context(void)
{
    PIXELFORMATDESCRIPTOR format = { .nSize = sizeof format, .nVersion = 1, .cColorBits = 32, .cDepthBits = 24,
                                     .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER };
    return (library = LoadLibraryA("opengl32.dll")) && SetPixelFormat(device, ChoosePixelFormat(device, &format), &format)
        && CALL(wglMakeCurrent)(device, CALL(wglCreateContext)(device));
}

static void finish(void)
{
    SwapBuffers(device);
}

#else

#define FIND dlsym
static void *library;

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* Starts this program anew, and tells it when. */
static double begin(char **arguments)
{
    char now[32];
    if (arguments[1])
        return atof(arguments[1]);
    snprintf(now, sizeof now, "%f", milliseconds());
    execl("/proc/self/exe", arguments[0], now, NULL);
    perror("first-frame");
    exit(EXIT_FAILURE);
}

static int make_context(void)
{
    static GLuint pixels[WIDTH * HEIGHT];
    return (library = dlopen("libOSMesa.so.8", RTLD_LAZY))
        && CALL(OSMesaMakeCurrent)(CALL(OSMesaCreateContextExt)(OSMESA_BGRA, 24, 8, 0, NULL), pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
}

static void finish(void)
{
    CALL(glFinish)();
}

#endif

int main(int count, char **arguments)
{
    static const GLubyte texels[TEXTURE_SIZE * TEXTURE_SIZE * 4] = { 255, 128, 0, 255 };
    static const float corners[] = { 0, 0, -1, -1, 0, 1, 0, 1, -1, 0, 1, 1, 1, 1, 0, 0, 1, -1, 1, 0 };
    (void)count;
    double start = begin(arguments);
    if (!make_context()) {
        fputs("first-frame: cannot load the library or make a context\n", stderr);
        return EXIT_FAILURE;
    }
    CALL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    CALL(glTexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA, TEXTURE_SIZE, TEXTURE_SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CALL(glEnable)(GL_TEXTURE_2D);
    CALL(glEnable)(GL_DEPTH_TEST);
    CALL(glClear)(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    CALL(glInterleavedArrays)(GL_T2F_V3F, 0, corners);
    CALL(glDrawArrays)(GL_QUADS, 0, 4);
    finish();
    printf("%.3f\t%s\n", milliseconds() - start, (const char *)CALL(glGetString)(GL_RENDERER));
    return EXIT_SUCCESS;
}
