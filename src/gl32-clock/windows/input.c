/*
 * Posts messages to the program's own window: nothing else on the desktop gets them, whatever has the focus. Posting changes no
 * key's state, so the functions that programs poll are answered here too.
 */
#include <limits.h>

#include "../input.h"
#include "hooks.h"

enum { KEY_COUNT = 256, STATE_DOWN = 0x80 };

static const struct {
    BYTE key;
    WPARAM flag;
    UINT down;
    UINT up;
} buttons[] = {
    [LEFT_BUTTON] = {VK_LBUTTON, MK_LBUTTON, WM_LBUTTONDOWN, WM_LBUTTONUP},
    [MIDDLE_BUTTON] = {VK_MBUTTON, MK_MBUTTON, WM_MBUTTONDOWN, WM_MBUTTONUP},
    [RIGHT_BUTTON] = {VK_RBUTTON, MK_RBUTTON, WM_RBUTTONDOWN, WM_RBUTTONUP},
};

static BYTE held[KEY_COUNT];
static POINT pointer;
static HWND pointer_window;

static void hold(BYTE *states, int key, bool is_down)
{
    int left_key = key == VK_SHIFT ? VK_LSHIFT : key == VK_CONTROL ? VK_LCONTROL : key == VK_MENU ? VK_LMENU : key;
    states[key] = states[left_key] = is_down ? STATE_DOWN : 0;
}

static bool is_key_message(UINT message)
{
    return message == WM_KEYDOWN || message == WM_KEYUP || message == WM_SYSKEYDOWN || message == WM_SYSKEYUP;
}

/* The thread's key state follows the messages as they are taken, as for real keys, so TranslateMessage knows of Shift. */
static LRESULT CALLBACK on_message(int code, WPARAM removal, LPARAM data)
{
    const MSG *message = (MSG *)data;
    BYTE states[KEY_COUNT];
    if (code == HC_ACTION && (removal & PM_REMOVE) && is_key_message(message->message) && GetKeyboardState(states)) {
        hold(states, message->wParam % KEY_COUNT, message->message == WM_KEYDOWN || message->message == WM_SYSKEYDOWN);
        SetKeyboardState(states);
    }

    return CallNextHookEx(NULL, code, removal, data);
}

static void follow_messages(DWORD thread)
{
    static DWORD followed;
    if (thread != followed)
        SetWindowsHookExW(WH_GETMESSAGE, on_message, NULL, thread);
    followed = thread;
}

/* Keys go to the focus if it is in the same frame, and else to the frame. */
static HWND key_window(HWND window)
{
    HWND frame = GetAncestor(window, GA_ROOT);
    GUITHREADINFO thread = {.cbSize = sizeof thread};
    GetGUIThreadInfo(GetWindowThreadProcessId(frame, NULL), &thread);
    return thread.hwndFocus && IsChild(frame, thread.hwndFocus) ? thread.hwndFocus : frame;
}

static void post_key(HWND window, int key, bool is_down)
{
    hold(held, key, is_down);

    // The keys between the letters and the number pad share their scan codes with the pad.
    bool is_extended = (key >= VK_PRIOR && key <= VK_DOWN) || key == VK_INSERT || key == VK_DELETE || key == VK_DIVIDE;
    bool is_system = (held[VK_MENU] || key == VK_MENU || key == VK_F10) && !held[VK_CONTROL];
    UINT flags = MapVirtualKeyW(key, MAPVK_VK_TO_VSC) | (is_extended ? KF_EXTENDED : 0);
    flags |= (held[VK_MENU] && is_system ? KF_ALTDOWN : 0) | (is_down ? 0 : KF_REPEAT | KF_UP);

    UINT message = is_system ? (is_down ? WM_SYSKEYDOWN : WM_SYSKEYUP) : (is_down ? WM_KEYDOWN : WM_KEYUP);
    PostMessageW(key_window(window), message, key, MAKELPARAM(1, flags));
}

static void post_pointer(HWND window, UINT message)
{
    WPARAM flags = (held[VK_SHIFT] ? MK_SHIFT : 0) | (held[VK_CONTROL] ? MK_CONTROL : 0);
    for (size_t index = 0; index < ARRAYSIZE(buttons); index++)
        flags |= held[buttons[index].key] ? buttons[index].flag : 0;
    PostMessageW(window, message, flags, MAKELPARAM(pointer.x, pointer.y));
}

static void play(HWND window, const InputEvent *event)
{
    switch (event->kind) {
    case KEY_DOWN:
    case KEY_UP:
        post_key(window, event->virtual_key, event->kind == KEY_DOWN);
        break;
    case POINTER_MOVE:
        pointer = (POINT){event->x, event->y};
        pointer_window = window;
        post_pointer(window, WM_MOUSEMOVE);
        break;
    case BUTTON_DOWN:
    case BUTTON_UP:
        hold(held, buttons[event->button].key, event->kind == BUTTON_DOWN);
        post_pointer(window, event->kind == BUTTON_DOWN ? buttons[event->button].down : buttons[event->button].up);
        break;
    }
}

void system_send_input(const InputEvent *events, int count)
{
    HDC (WINAPI *current_device)(void) = (void *)GetProcAddress(GetModuleHandleW(L"opengl32.dll"), "wglGetCurrentDC");
    HWND window = current_device ? WindowFromDC(current_device()) : NULL;
    if (!window) {
        fputs("gl32: warning: some input is lost, since the program is not drawing in a window\n", stderr);
        return;
    }

    follow_messages(GetWindowThreadProcessId(window, NULL));
    for (int index = 0; index < count; index++)
        play(window, &events[index]);
}

static SHORT WINAPI read_key_now(int key)
{
    return key >= 0 && key < KEY_COUNT && held[key] ? SHRT_MIN : 0;
}

static SHORT WINAPI read_key(int key)
{
    bool is_button = key == VK_LBUTTON || key == VK_MBUTTON || key == VK_RBUTTON;
    return is_button ? read_key_now(key) : GetKeyState(key);
}

static BOOL WINAPI read_pointer(POINT *position)
{
    if (!pointer_window)
        return GetCursorPos(position);
    *position = pointer;
    return ClientToScreen(pointer_window, position);
}

/* Games that turn by the mouse put the pointer back in the middle after each frame. */
static BOOL WINAPI move_pointer(int x, int y)
{
    if (!pointer_window)
        return SetCursorPos(x, y);
    pointer = (POINT){x, y};
    return ScreenToClient(pointer_window, &pointer);
}

const Hook input_hooks[] = {
    {"GetAsyncKeyState", read_key_now},
    {"GetKeyState", read_key},
    {"GetCursorPos", read_pointer},
    {"SetCursorPos", move_pointer},
    {0},
};
