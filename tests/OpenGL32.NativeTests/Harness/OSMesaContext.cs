namespace OpenGL32.NativeTests.Harness;

internal sealed class OSMesaContext : IPlatformContext
{
    private readonly Canvas canvas;
    private readonly OSMesaApi api;
    private readonly nint buffer;

    public OSMesaContext(Canvas canvas, IPlatformContext? share)
    {
        this.canvas = canvas;
        api = new OSMesaApi(canvas.Library);
        var format = canvas.Format;
        var layout = format.Color switch
        {
            ColorFormat.Rgba8 => OSMesaApi.Rgba,
            ColorFormat.Rgb8 => OSMesaApi.Rgb,
            ColorFormat.Rgb565 => OSMesaApi.Rgb565,
            _ => OSMesaApi.ColorIndex,
        };
        if (layout == OSMesaApi.ColorIndex && !canvas.Library.IsOurs) Assert.Ignore("Mesa has no colour-index mode.");
        Handle = api.CreateContextExt(layout, format.DepthBits, format.StencilBits, format.AccumBits, share?.Handle ?? 0);
        Assert.That(Handle, Is.Not.EqualTo((nint)0), "OSMesaCreateContextExt");
        buffer = canvas.Pins.Add(new uint[canvas.Width * canvas.Height]);
    }

    public nint Handle { get; }

    public void MakeCurrent()
    {
        var type = canvas.Format.Color == ColorFormat.Rgb565 ? GL_UNSIGNED_SHORT_5_6_5 : GL_UNSIGNED_BYTE;
        Assert.That(api.MakeCurrent(Handle, buffer, type, canvas.Width, canvas.Height), "OSMesaMakeCurrent");
    }

    public void Release() => api.MakeCurrent(0, 0, 0, 0, 0);

    public void SwapBuffers() => glFinish();

    public void Dispose() => api.DestroyContext(Handle);
}
