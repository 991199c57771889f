namespace OpenGL32.Tool.Input;

internal enum InputKind
{
    KeyDown,
    KeyUp,
    PointerMove,
    ButtonDown,
    ButtonUp,
}

internal enum Button
{
    Left,
    Middle,
    Right,
}

/// <summary>A key as Windows and as X11 number it.</summary>
internal readonly record struct Key(int VirtualKey, int Keysym);

/// <summary>One event, laid out as src/gl32-clock/input.h reads it. It happens when its frame has ended.</summary>
internal readonly record struct InputEvent(int Frame, InputKind Kind, Button Button = default, Key Key = default, int X = 0, int Y = 0);
