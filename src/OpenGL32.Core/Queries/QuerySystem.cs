using OpenGL32.Core.State;

namespace OpenGL32.Core.Queries;

/// <summary>The components that read state back: glGet, the strings and the attribute stacks.</summary>
public sealed unsafe class QuerySystem(GlContext context) : IDisposable
{
    private string? extensions;

    public AttributeStack Attributes { get; } = new(context);

    public ClientAttributeStack ClientAttributes { get; } = new(context);

    /// <summary>Names that the window system adds to GL_EXTENSIONS, each followed by a space.</summary>
    public string WindowSystemExtensions
    {
        get;
        set => (field, extensions) = (value, null);
    } = "";

    [GlCommand("glGet{Boolean,Integer,Float,Double}v")]
    public void Get(GlEnum name, GlResult result)
    {
        if (StateTables.TryGet(context, name, result) || ImplementationTables.TryGet(context.Format, name, result)) return;
        if (context.Textures.TryGet(name, result) || context.Pixels.TryGet(name, result) || context.Buffers.TryGet(name, result)) return;

        if (context.State.Enables.TryGet(name, out var enabled)) result.Add(enabled);
        else context.Errors.InvalidEnum("there is no such state");
    }

    [GlCommand("glGetPointerv{,EXT}")]
    public void GetPointer(GlEnum name, void** pointer)
    {
        // The names of the arrays' pointers run in the order of the arrays' own.
        var array = name - GlEnum.VertexArrayPointer + GlEnum.VertexArray;
        if (ClientArrays.IsArray(array)) *pointer = (void*)context.State.Arrays.Find(array).Given;
        else if (name == GlEnum.FeedbackBufferPointer) *pointer = context.State.RenderMode.Feedback.Buffer.Start;
        else if (name == GlEnum.SelectionBufferPointer) *pointer = context.State.RenderMode.Selection.Buffer.Start;
        else context.Errors.InvalidEnum("there is no such pointer");
    }

    [GlCommand("glGetString")]
    public byte* GetString(GlEnum name)
    {
        var text = name switch
        {
            GlEnum.Vendor => GlStrings.Vendor,
            GlEnum.Renderer => GlStrings.Renderer,
            GlEnum.Version => GlStrings.Version,
            GlEnum.Extensions => extensions ??= GlStrings.ExtensionsWith(WindowSystemExtensions),
            _ => null,
        };
        if (text is not null) return GlStrings.Intern(text);

        context.Errors.InvalidEnum("there is no such string");
        return null;
    }

    /// <summary>Copies the glPushAttrib groups in the mask from another context, for wglCopyContext and glXCopyContext.</summary>
    public void CopyAttributesFrom(GlContext source, uint mask)
    {
        var snapshot = new AttributeSnapshot();
        snapshot.Save(source, mask);
        snapshot.Restore(context);
    }

    public void Dispose()
    {
    }
}
