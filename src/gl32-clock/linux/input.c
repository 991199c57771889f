/* Sends events to the program's own window, on its own connection: nothing else on the display gets them, whatever has the focus. */
#include "system.h"

#include <X11/Xlib.h>
#include <X11/keysym.h>

#include "../input.h"

/* Toolkits take a release and a press that are closer than 20 ms for a key's own repeat. */
enum { EVENT_GAP_MILLISECONDS = 25 };

/* Only a program that has loaded Xlib has a window. */
#define XLIB(name) ((__typeof__(name) *)dlsym(xlib, #name))

static void *xlib;
static unsigned held;
static int pointer_x, pointer_y;
static Time last_time;

static int ignore_error(Display *display, XErrorEvent *error)
{
    (void)display;
    (void)error;
    return 0;
}

/* The nearest window, from this one up, on which someone listens for such events. */
static Window find_listener(Display *display, Window window, long mask)
{
    XWindowAttributes attributes;
    while (XLIB(XGetWindowAttributes)(display, window, &attributes) && window != attributes.root) {
        if (attributes.all_event_masks & mask)
            return window;

        Window root, *children = NULL;
        unsigned count;
        if (!XLIB(XQueryTree)(display, window, &root, &window, &children, &count))
            break;
        if (children)
            XLIB(XFree)(children);
    }

    return None;
}

/* Key, button and motion events are laid out alike up to their detail, which is the key or the button. */
static void send_event(Display *display, Window drawable, int type, long mask, unsigned detail)
{
    Window window = find_listener(display, drawable, mask);
    if (window == None)
        return;

    Time now = (START_UPTIME + clock_now()) / MILLISECOND;
    last_time = now > last_time + EVENT_GAP_MILLISECONDS ? now : last_time + EVENT_GAP_MILLISECONDS;
    XEvent event = {.xkey = {.type = type, .window = window, .time = last_time, .state = held, .keycode = detail, .same_screen = True}};
    XKeyEvent *common = &event.xkey;
    common->root = XLIB(XDefaultRootWindow)(display);

    Window child;
    XLIB(XTranslateCoordinates)(display, drawable, window, pointer_x, pointer_y, &common->x, &common->y, &child);
    XLIB(XTranslateCoordinates)(display, drawable, common->root, pointer_x, pointer_y, &common->x_root, &common->y_root, &child);
    XLIB(XSendEvent)(display, window, False, mask, &event);
}

static unsigned modifier_of(KeySym key)
{
    return key == XK_Shift_L ? ShiftMask : key == XK_Control_L ? ControlMask : key == XK_Alt_L ? Mod1Mask : 0;
}

/* A listener can ask for motion while any button is down, or a certain one; those masks have the bits of the buttons' state. */
static long motion_mask(void)
{
    long buttons = held & (Button1Mask | Button2Mask | Button3Mask);
    return PointerMotionMask | (buttons ? ButtonMotionMask | buttons : 0);
}

static void play(Display *display, Window window, const InputEvent *event)
{
    switch (event->kind) {
    case KEY_DOWN:
        send_event(display, window, KeyPress, KeyPressMask, XLIB(XKeysymToKeycode)(display, event->keysym));
        held |= modifier_of(event->keysym);
        break;
    case KEY_UP:
        send_event(display, window, KeyRelease, KeyReleaseMask, XLIB(XKeysymToKeycode)(display, event->keysym));
        held &= ~modifier_of(event->keysym);
        break;
    case POINTER_MOVE:
        pointer_x = event->x;
        pointer_y = event->y;
        send_event(display, window, MotionNotify, motion_mask(), NotifyNormal);
        break;
    case BUTTON_DOWN:
        send_event(display, window, ButtonPress, ButtonPressMask, Button1 + event->button);
        held |= Button1Mask << event->button;
        break;
    case BUTTON_UP:
        send_event(display, window, ButtonRelease, ButtonReleaseMask, Button1 + event->button);
        held &= ~(Button1Mask << event->button);
        break;
    }
}

void system_send_input(const InputEvent *events, int count)
{
    void *renderer = dlopen("libOSMesa.so.8", RTLD_LAZY | RTLD_NOLOAD);
    xlib = dlopen("libX11.so.6", RTLD_LAZY | RTLD_NOLOAD);
    Display *display = renderer && xlib ? ((Display *(*)(void))dlsym(renderer, "glXGetCurrentDisplay"))() : NULL;
    if (!display) {
        fputs("gl32: warning: some input is lost, since the program is not drawing in a window\n", stderr);
        return;
    }

    // The drawable may be no window, and Xlib ends the program at an error. Earlier errors are still the program's.
    Window window = ((Window (*)(void))dlsym(renderer, "glXGetCurrentDrawable"))();
    XLIB(XSync)(display, False);
    XErrorHandler handler = XLIB(XSetErrorHandler)(ignore_error);
    for (int index = 0; index < count; index++)
        play(display, window, &events[index]);

    // After this round trip the events are in the queue, so the program finds them before its next frame.
    XLIB(XSync)(display, False);
    XLIB(XSetErrorHandler)(handler);
}
