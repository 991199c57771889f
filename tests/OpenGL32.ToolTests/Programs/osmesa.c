#include "scene.h"
#include <GL/osmesa.h>

static unsigned char pixels[HEIGHT][WIDTH][4];

/* Only the first of these calls has new drawing to show. */
static void end_frame(void)
{
    glFlush();
    glFinish();
}

int main(int count, char **arguments)
{
    if (count < 2 || !OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT))
        return EXIT_FAILURE;
    return run(arguments, end_frame);
}
