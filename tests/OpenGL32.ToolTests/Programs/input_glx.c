/* Draws in a child window, and prints the input that its parent gets with the number of frames so far. */
#include <GL/glx.h>
#include <X11/keysym.h>
#include <stdio.h>

static void print_input(Display *display, int frames)
{
    // Only what has arrived by the end of the swap counts.
    while (XEventsQueued(display, QueuedAlready)) {
        XEvent event;
        XNextEvent(display, &event);
        char text = 0;
        KeySym key = NoSymbol;
        if (event.type == KeyPress && XLookupString(&event.xkey, &text, 1, &key, NULL))
            printf("%d typed %c\n", frames, text);
        if (key == XK_Left)
            printf("%d left arrow\n", frames);
        if (event.type == KeyRelease && XLookupKeysym(&event.xkey, 0) == XK_Left)
            printf("%d let go\n", frames);
        if ((event.type == ButtonPress || event.type == ButtonRelease) && event.xbutton.button == Button3)
            printf("%d right button %s at %d %d\n", frames, event.type == ButtonPress ? "down" : "up", event.xbutton.x, event.xbutton.y);
    }
}

int main(void)
{
    Display *display = XOpenDisplay(NULL);
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    Window frame = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 200, 200, 0, 0, 0);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, frame, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, frame, 100, 100, 64, 48, 0, visual->depth, InputOutput, visual->visual, CWColormap | CWBorderPixel, &attributes);
    XSelectInput(display, frame, KeyPressMask | KeyReleaseMask | ButtonPressMask | ButtonReleaseMask);
    XMapWindow(display, window);
    XMapWindow(display, frame);

    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));
    for (int frames = 1; frames < 8; frames++) {
        glXSwapBuffers(display, window);
        print_input(display, frames);
    }

    return 0;
}
