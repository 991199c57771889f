/* Loads the library, makes a context in the way that the first argument names, and prints what it finds. */
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>
#include <xmmintrin.h>

#define CALL(library, name) ((__typeof__(&name))dlsym(library, #name))

enum { SSE_FLAGS = 0x3F, TRAP_ALL_AND_TRUNCATE = 0x6000 };

int main(int count, char **arguments)
{
    static GLuint pixels[4 * 4];
    int traps = strcmp(arguments[1], "traps") == 0;

    void *gl = dlopen(count > 2 ? arguments[2] : "libOSMesa.so.8", RTLD_NOW), *osmesa = dlopen("libOSMesa.so.8", RTLD_NOW);
    if (!gl || !osmesa)
        return 3;
    if (traps)
        _mm_setcsr(TRAP_ALL_AND_TRUNCATE);
    if (!CALL(osmesa, OSMesaMakeCurrent)(CALL(osmesa, OSMesaCreateContext)(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 4, 4))
        return 4;
    CALL(gl, glRotatef)(33, 0, 0, 0);
    CALL(gl, glRectf)(-1, -1, 1, 1);
    CALL(gl, glFinish)();

    if (traps)
        printf("mxcsr %x\n", _mm_getcsr() & ~SSE_FLAGS);
    else
        puts((const char *)CALL(gl, glGetString)(GL_RENDERER));
    return 0;
}
