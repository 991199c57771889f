using OpenGL32.Testing.Native;

namespace OpenGL32.NativeTests.Harness;

/// <summary>A WGL or OSMesa context of OpenGL32.Testing, on the library under test.</summary>
internal sealed class PackageContext : IPlatformContext
{
    private readonly NativeContext native;

    public PackageContext(Canvas canvas, IPlatformContext? share)
    {
        var asked = canvas.Format;
        if (asked.Color == ColorFormat.Index8 && !canvas.Library.IsOurs) Assert.Ignore("Mesa has no colour-index mode.");

        var format = new BufferFormat(Enum.Parse<ColorLayout>($"{asked.Color}"), asked.DepthBits, asked.StencilBits, asked.AccumBits);
        native = asked.DoubleBuffered
            ? new WglContext(canvas.Library.Enter, new HiddenWindow(canvas.Width, canvas.Height), format, share?.Handle ?? 0)
            : NativeContext.Create(canvas.Library.Enter, canvas.Width, canvas.Height, format, share?.Handle ?? 0);
        Assert.That(Handle, Is.Not.Default, "making the context");
    }

    public nint Handle => native.Handle;

    public void MakeCurrent() => Assert.That(native.TryMakeCurrent(), "making the context current");

    public void Release() => native.Release();

    public void SwapBuffers()
    {
        if (native is WglContext wgl) Assert.That(wgl.TrySwapBuffers(), "wglSwapBuffers");
        else glFinish();
    }

    public void Dispose() => Assert.That(native.TryDestroy(), "destroying the context");
}
