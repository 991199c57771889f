namespace OpenGL32.Core.Lists;

public sealed class DisplayLists(GlContext context) : IDisposable
{
    /// <summary>GL_LIST_BASE.</summary>
    public uint Base { get; set; }

    /// <summary>GL_LIST_INDEX: the list being compiled, or 0.</summary>
    public uint Index { get; private set; }

    /// <summary>GL_LIST_MODE, or 0.</summary>
    public GlEnum Mode { get; private set; }

    public bool IsEmpty => context is not null;

    public bool SharesWith(DisplayLists other) => this == other;

    public void ShareWith(DisplayLists other) => _ = context;

    public void Dispose()
    {
    }
}
