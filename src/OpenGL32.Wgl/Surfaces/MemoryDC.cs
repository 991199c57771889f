namespace OpenGL32.Wgl.Surfaces;

/// <summary>
/// A memory DC that lasts for one operation, so it never outlives its thread. GDI's batch is complete when it is disposed.
/// </summary>
internal readonly ref struct MemoryDC
{
    private readonly nint original;

    public MemoryDC(nint compatibleWith, nint selected)
    {
        Handle = Gdi32.CreateCompatibleDC(compatibleWith);
        if (Handle == 0) throw new InsufficientMemoryException();
        // A new DC mirrors if the one that it is made from does, or the process.
        Gdi32.SetLayout(Handle, 0);
        original = Gdi32.SelectObject(Handle, selected);
    }

    public nint Handle { get; }

    public void Dispose()
    {
        Gdi32.GdiFlush();
        Gdi32.SelectObject(Handle, original);
        Gdi32.DeleteDC(Handle);
    }
}
