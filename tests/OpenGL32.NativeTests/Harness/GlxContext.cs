using static OpenGL32.NativeTests.Harness.GlxApi;

namespace OpenGL32.NativeTests.Harness;

/// <summary>A context on a double-buffered pbuffer, since OSMesa has no back buffer.</summary>
internal sealed class GlxContext : IPlatformContext
{
    private readonly GlxApi glx;
    private readonly nint pbuffer;

    public GlxContext(Canvas canvas, IPlatformContext? share)
    {
        if (!canvas.Library.IsOurs) Assert.Ignore("Mesa's OSMesa has no back buffer.");
        var format = canvas.Format;
        if (format.Color == ColorFormat.Rgb565) throw new NotSupportedException("The shared X server has no 16-bit visual.");
        var isIndexed = format.Color == ColorFormat.Index8;
        glx = new GlxApi(canvas.Library, XServer.Shared.Display);
        var config = glx.ChooseConfigs(
            DrawableType, PbufferBit, RenderType, isIndexed ? ColorIndexBit : RgbaBit, DoubleBuffer, 1, AlphaSize, format.Color == ColorFormat.Rgba8 ? 8 : 0,
            DepthSize, format.DepthBits, StencilSize, format.StencilBits, AccumRedSize, isIndexed ? 0 : format.AccumBits, Samples, format.Samples)[0];
        pbuffer = glx.CreatePbuffer(config, canvas.Width, canvas.Height);
        Handle = glx.Call("glXCreateNewContext", config, isIndexed ? ColorIndexType : RgbaType, share?.Handle ?? 0, 1);
    }

    public nint Handle { get; }

    public void MakeCurrent() => Assert.That(glx.Succeeds("glXMakeCurrent", pbuffer, Handle), "glXMakeCurrent");

    public void Release() => glx.Call("glXMakeCurrent", 0, 0);

    public void SwapBuffers() => glx.Call("glXSwapBuffers", pbuffer);

    public void Dispose()
    {
        glx.Call("glXDestroyContext", Handle);
        glx.Call("glXDestroyPbuffer", pbuffer);
    }
}
