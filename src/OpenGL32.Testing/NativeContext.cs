using System.Text;

namespace OpenGL32.Testing;

/// <summary>
/// A window system's context and its colour buffer. Both kinds have 8-bit RGBA, 24 bits of depth, 8 of stencil and 16-bit
/// accumulation, so that a test draws the same picture on either.
/// </summary>
internal abstract unsafe class NativeContext
{
    protected const byte DepthBits = 24;
    protected const byte StencilBits = 8;
    protected const byte AccumBits = 16;

    /// <summary>0xAARRGGBB, from the bottom row up.</summary>
    public uint* Pixels { get; protected init; }

    public static NativeContext Create(int width, int height) =>
        OperatingSystem.IsWindows() ? new WglContext(width, height) : new OSMesaContext(width, height);

    public abstract bool TryMakeCurrent();

    public abstract void Release();

    /// <summary>Returns false if the library still counts the context as current in another thread.</summary>
    public abstract bool TryDestroy();

    /// <summary>The address of a function, or 0. An extension's function also answers to the name that it got in a later version.</summary>
    public abstract nint GetFunction(string name);

    protected static nint LookUp(string export, string name)
    {
        fixed (byte* bytes = Encoding.UTF8.GetBytes(name + '\0')) return ((delegate* unmanaged<byte*, nint>)Renderer.Export(export))(bytes);
    }
}
