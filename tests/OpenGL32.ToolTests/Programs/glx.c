#include "scene.h"
#include <GL/glx.h>

static Display *display;
static Window window;

static void end_frame(void)
{
    glXSwapBuffers(display, window);
    draw_to_front();
}

int main(int count, char **arguments)
{
    display = XOpenDisplay(NULL);
    if (count < 2 || !display)
        return EXIT_FAILURE;

    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    window = XCreateWindow(display, root, 0, 0, WIDTH, HEIGHT, 0, visual->depth, InputOutput, visual->visual,
                           CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));
    return run(arguments, end_frame);
}
