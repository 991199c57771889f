using OpenGL32.Core.Commands;

namespace OpenGL32.Unix;

/// <summary>Finds any function of the library by name, for OSMesaGetProcAddress and glXGetProcAddress.</summary>
internal static unsafe class EntryPoints
{
    public static nint Find(byte* name)
    {
        if (Marshal.PtrToStringUTF8((nint)name) is not { } text) return 0;
        var command = GlEntryPoints.Find(text);
        return command != 0 ? command : NativeEntryPoints.Find(text);
    }
}
