using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>A set of attachments. All use is under <see cref="FramebufferSpace.Gate"/>.</summary>
/// <param name="name">Its name.</param>
/// <param name="owner">The one context's bindings that can see it, or null: EXT_framebuffer_object's are shared, and ARB's are not.</param>
internal sealed class FramebufferObject(uint name, FramebufferBindings? owner)
{
    // The points of attachment: first the colour ones.
    public const int DepthPoint = GlLimits.ColorAttachments;
    public const int StencilPoint = DepthPoint + 1;
    public const int Points = StencilPoint + 1;

    /// <summary>One for the name, and one for each binding.</summary>
    private int holders = 1;

    public uint Name => name;

    public FramebufferBindings? Owner => owner;

    public Attachment[] Attachments { get; } = new Attachment[Points];

    public GlEnum DrawBuffer { get; set; } = GlEnum.ColorAttachment0;

    public GlEnum ReadBuffer { get; set; } = GlEnum.ColorAttachment0;

    /// <summary>The attachment behind a draw or read buffer.</summary>
    public Attachment ColorOf(GlEnum buffer) => buffer == GlEnum.None ? default : Attachments[buffer - GlEnum.ColorAttachment0];

    /// <summary>Takes over the caller's hold on what is attached.</summary>
    public void Attach(int point, Attachment attachment, TextureAttachments textures)
    {
        var previous = Attachments[point];
        Attachments[point] = attachment;
        previous.Release(textures);
    }

    /// <summary>ARB_framebuffer_object, 4.4.4. The images may differ in size, and the framebuffer is what they have in common.</summary>
    public GlEnum Check(TextureAttachments textures, out int width, out int height)
    {
        width = height = int.MaxValue;
        int? samples = null;
        var status = GlEnum.FramebufferComplete;
        for (var point = 0; point < Points; point++)
        {
            if (Attachments[point].IsNone) continue;

            var image = Attachments[point].Describe(textures);
            if (image.IsEmpty || !Fits(image, point)) return GlEnum.FramebufferIncompleteAttachment;

            samples ??= image.Samples;
            if (samples != image.Samples) status = GlEnum.FramebufferIncompleteMultisample;
            else if (point < DepthPoint && image.ColorBits == 0) status = GlEnum.FramebufferUnsupported;
            width = Math.Min(width, image.Width);
            height = Math.Min(height, image.Height);
        }

        if (samples is null) return GlEnum.FramebufferIncompleteMissingAttachment;
        if (DrawBuffer != GlEnum.None && ColorOf(DrawBuffer).IsNone) return GlEnum.FramebufferIncompleteDrawBuffer;
        if (ReadBuffer != GlEnum.None && ColorOf(ReadBuffer).IsNone) return GlEnum.FramebufferIncompleteReadBuffer;
        return status;
    }

    public FramebufferObject Hold()
    {
        holders++;
        return this;
    }

    public void Release(TextureAttachments textures)
    {
        if (--holders > 0) return;
        for (var point = 0; point < Points; point++) Attach(point, default, textures);
    }

    private static bool Fits(in ImageDescription image, int point) => point switch
    {
        DepthPoint => image.DepthBits > 0,
        StencilPoint => image.StencilBits > 0,
        _ => image.IsColor,
    };
}
