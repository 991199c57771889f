namespace OpenGL32.Wgl.Surfaces;

/// <summary>Sets aside the program's mapping and clipping, which are GDI's business and not GL's.</summary>
internal readonly unsafe ref struct PlainDC
{
    private const uint ResetToIdentity = 1;
    private const int LastSaved = -1;

    private readonly nint dc;

    public PlainDC(nint dc)
    {
        if (Gdi32.SaveDC(dc) == 0) return;
        this.dc = dc;
        Gdi32.SetLayout(dc, 0);
        Gdi32.SetMapMode(dc, Gdi32.TextMapMode);
        Gdi32.ModifyWorldTransform(dc, null, ResetToIdentity);
        Gdi32.SetWindowOrgEx(dc, 0, 0, null);
        Gdi32.SetViewportOrgEx(dc, 0, 0, null);
        Gdi32.SelectClipRgn(dc, 0);
    }

    public void Dispose()
    {
        if (dc != 0) Gdi32.RestoreDC(dc, LastSaved);
    }
}
