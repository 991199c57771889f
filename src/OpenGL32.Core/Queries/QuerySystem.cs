namespace OpenGL32.Core.Queries;

/// <summary>The components that read state back: glGet, the strings and the attribute stacks.</summary>
/// <remarks>They take the whole context, since any component may declare state.</remarks>
public sealed unsafe class QuerySystem(GlContext context)
{
    private string? extensions;

    public AttributeStack Attributes { get; } = new(context);

    public ClientAttributeStack ClientAttributes { get; } = new(context);

    public FormatQueries Format { get; } = new(context.Drawables);

    /// <summary>Names that the window system adds to GL_EXTENSIONS, each followed by a space. Set it before the context is used.</summary>
    public string WindowSystemExtensions { get; set; } = "";

    /// <summary>Whether GL_EXTENSIONS must fit the 1000 bytes that old programs have for it. Set it before the context is used.</summary>
    public bool HasShortExtensionList { get; set; }

    [GlCommand("glGetError", WithoutContext = (uint)GlEnum.InvalidOperation)]
    public GlEnum GetError()
    {
        context.Pipeline.ReportLostDrawing();
        return context.Errors.Take();
    }

    [GlCommand("glGet{Boolean,Integer,Float,Double}v")]
    public void Get(GlEnum name, GlResult result)
    {
        context.State.Framebuffer.Refresh();
        if (context.State.Enables.TryGet(name, out var enabled)) result.Add(enabled);
        else if (!Profiles.Offers(name) || !DeclaredState.TryGet(context, name, result)) context.Errors.InvalidEnum("there is no such state", name);
    }

    [GlCommand("glGetPointerv{,EXT}")]
    public void GetPointer(GlEnum name, void** pointer)
    {
        if (name == GlEnum.FeedbackBufferPointer) *pointer = context.State.RenderMode.Feedback.Buffer.Start;
        else if (name == GlEnum.SelectionBufferPointer) *pointer = context.State.RenderMode.Selection.Buffer.Start;
        else if (!Profiles.Offers(name) || !context.State.Arrays.TryGetPointer(name, pointer)) context.Errors.InvalidEnum("there is no such pointer", name);
    }

    [GlCommand("glGetString")]
    public byte* GetString(GlEnum name)
    {
        var text = name switch
        {
            GlEnum.Vendor => GlStrings.Vendor,
            GlEnum.Renderer => GlStrings.Renderer,
            GlEnum.Version => GlStrings.Version,
            GlEnum.Extensions => extensions ??= Extensions.List(WindowSystemExtensions, HasShortExtensionList),
            _ => null,
        };
        if (text is not null) return GlStrings.Intern(text);

        context.Errors.InvalidEnum("there is no such string", name);
        return null;
    }

    /// <summary>Copies the glPushAttrib groups in the mask from another context, for wglCopyContext and glXCopyContext.</summary>
    public void CopyAttributesFrom(GlContext source, uint mask)
    {
        var snapshot = new AttributeSnapshot();
        snapshot.Save(source, mask);
        snapshot.Restore(context);
    }
}
