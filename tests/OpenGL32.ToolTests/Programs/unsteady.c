/* Draws six frames. The third, fourth and sixth show the clock, or with an argument, the process's number. */
#include <GL/osmesa.h>
#include <time.h>
#include <unistd.h>

static unsigned char pixels[4 * 4 * 4];

int main(int count, char **arguments)
{
    (void)arguments;
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 4, 4);
    for (int frame = 1; frame <= 6; frame++) {
        struct timespec now;
        clock_gettime(CLOCK_REALTIME, &now);
        long value = frame < 3 || frame == 5 ? 0 : count > 1 ? getpid() : now.tv_nsec / 64;
        glClearColor((value & 255) / 255.0f, (value >> 8 & 255) / 255.0f, (value >> 16 & 255) / 255.0f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glFinish();
    }

    return 0;
}
