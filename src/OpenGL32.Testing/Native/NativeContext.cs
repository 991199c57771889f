using System.Runtime.InteropServices;
using System.Text;

namespace OpenGL32.Testing.Native;

/// <summary>A window system's context and its colour buffer, in the library whose exports it is given.</summary>
internal abstract unsafe class NativeContext(Func<string, nint> export)
{
    public static bool IsWindows { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    /// <summary>0 if the library refused to make the context.</summary>
    public nint Handle { get; protected init; }

    /// <summary>From the bottom row up; 0xAARRGGBB with <see cref="ColorLayout.Rgba8"/>.</summary>
    public uint* Pixels { get; protected init; }

    protected Func<string, nint> Export => export;

    public static NativeContext Create(Func<string, nint> export, int width, int height, BufferFormat format, nint share = 0) => IsWindows
        ? new WglContext(export, new BitmapDevice(width, height, format.Color), format, share)
        : new OSMesaContext(export, width, height, format, share);

    public abstract bool TryMakeCurrent();

    public abstract void Release();

    /// <summary>Returns false if the library still counts the context as current in another thread.</summary>
    public abstract bool TryDestroy();

    /// <summary>What the window system's GetProcAddress gives.</summary>
    public nint LookUp(string name)
    {
        var lookUp = (delegate* unmanaged[Stdcall]<byte*, nint>)export(IsWindows ? "wglGetProcAddress" : "OSMesaGetProcAddress");
        fixed (byte* bytes = Encoding.UTF8.GetBytes(name + '\0')) return lookUp(bytes);
    }
}
