using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Core.Textures;
using OpenGL32.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>Turns the bound framebuffer objects into the targets that drawing and reading use, when a command first needs them.</summary>
/// <remarks>An open target holds its memory, so nothing that another context does to the objects can pull that away.</remarks>
internal sealed unsafe class FramebufferTargets(Drawables drawables, StateChanges changes, FramebufferGate gate, TextureAttachments textures) : IDisposable
{
    private const int MostRemembered = 64;

    /// <summary>Stands for an object that is incomplete, or not open yet.</summary>
    private readonly RenderTarget nothing = new(new FramebufferFormat(), 0, 0, RenderTarget.PitchFor(0));
    private readonly StagedTextures copies = new(textures);
    private readonly List<ImagePlanes> held = new(2 * FramebufferObject.Points);

    /// <summary>Targets are reused, with new pointers, so that a steady frame allocates nothing.</summary>
    private readonly List<(Shape Shape, RenderTarget Target)> remembered = [];
    private (int Draw, int Read) nominalDepthBits;

    /// <summary>Whether the two targets' depth buffers were asked for with the same size.</summary>
    public bool DepthFormatsMatch =>
        (nominalDepthBits.Draw != 0 ? nominalDepthBits.Draw : drawables.DrawFormat.DepthBits)
        == (nominalDepthBits.Read != 0 ? nominalDepthBits.Read : drawables.ReadFormat.DepthBits);

    /// <summary>Returns the status of each object. Null stands for the window system's framebuffer.</summary>
    public (GlEnum Draw, GlEnum Read) Open(FramebufferObject? draw, FramebufferObject? read)
    {
        Close(drawsToObject: draw is not null, readsFromObject: read is not null);
        var drawStatus = Plan(draw, isDrawn: true, out var drawPlan);
        var readStatus = Plan(read, isDrawn: false, out var readPlan);
        if (drawPlan.SharesAnImageWith(readPlan)) drawPlan.Stride = readPlan.Stride = Math.Max(drawPlan.Stride, readPlan.Stride);

        var drawTarget = draw is null ? null : drawStatus == GlEnum.FramebufferComplete ? Open(drawPlan, isDrawn: true) : nothing;
        var readTarget = read is null ? null : nothing;
        if (readStatus == GlEnum.FramebufferComplete && read is not null)
            readTarget = read == draw && readPlan.Color == drawPlan.Color ? drawTarget : Open(readPlan, isDrawn: false);

        nominalDepthBits = (drawPlan.Depth.Describe(textures).NominalDepthBits, readPlan.Depth.Describe(textures).NominalDepthBits);
        drawables.Redirect(drawTarget, readTarget);
        return (drawStatus, readStatus);
    }

    /// <summary>Completes the drawing on the objects, and lets go of their images.</summary>
    public void Close(bool drawsToObject, bool readsFromObject)
    {
        Settle();
        gate.Shut();
        drawables.Redirect(drawsToObject ? nothing : null, readsFromObject ? nothing : null);
        copies.Close();
        foreach (var planes in held) planes.Release();
        held.Clear();
    }

    /// <summary>Brings the attached textures up to date. The targets stay usable until the end of the current command.</summary>
    public void Settle()
    {
        if (!copies.IsAnyOpen) return;

        if (gate.HasAdmittedDrawing)
        {
            changes.FinishDrawing();
            copies.Store();
        }

        gate.Shut();
    }

    public void BeforeAccess(Texture texture)
    {
        if (copies.IsOpen(texture)) Settle();
    }

    public void Forget(Texture texture) => copies.Forget(texture);

    public void Dispose() => copies.Dispose();

    private GlEnum Plan(FramebufferObject? framebuffer, bool isDrawn, out TargetPlan plan)
    {
        plan = default;
        if (framebuffer is null) return GlEnum.FramebufferComplete;

        var status = framebuffer.Check(textures, out plan.Width, out plan.Height);
        if (status != GlEnum.FramebufferComplete) return status;

        plan.Color = framebuffer.ColorOf(isDrawn ? framebuffer.DrawBuffer : framebuffer.ReadBuffer);
        plan.Depth = framebuffer.Attachments[FramebufferObject.DepthPoint];
        plan.Stencil = framebuffer.Attachments[FramebufferObject.StencilPoint];
        foreach (var attached in framebuffer.Attachments)
        {
            var image = attached.Describe(textures);
            plan.Stride = Math.Max(plan.Stride, attached.Renderbuffer?.Planes!.Stride ?? RenderTarget.PitchFor(image.Width));
            plan.Samples = Math.Max(plan.Samples, image.Samples);
        }

        return status;
    }

    private RenderTarget Open(TargetPlan plan, bool isDrawn)
    {
        var color = Open(plan.Color, ref plan, isDrawn, out var colorImage);
        var depth = Open(plan.Depth, ref plan, isDrawn, out var depthImage);
        var stencil = Open(plan.Stencil, ref plan, isDrawn, out var stencilImage);

        var target = TargetOf(new Shape(
            isDrawn, plan.Width, plan.Height, plan.Stride,
            colorImage.ColorBits, colorImage.AlphaBits, depthImage.DepthBits, stencilImage.StencilBits, plan.Samples));
        target.FrontColor = color is null ? null : color.Colors;
        target.Depth = depth is null ? null : depth.Depths;
        target.Stencil = stencil is null ? null : stencil.Stencils;
        target.FrontSamples = color?.ColorSamples;
        target.DepthSamples = depth?.DepthSamples;
        target.StencilSamples = stencil?.StencilSamples;
        return target;
    }

    private ImagePlanes? Open(Attachment attached, ref TargetPlan plan, bool isDrawn, out ImageDescription image)
    {
        image = attached.Describe(textures);
        if (attached.IsNone) return null;

        // Another context may have changed a texture since the plan was made.
        plan.Width = Math.Min(plan.Width, image.Width);
        plan.Height = Math.Min(plan.Height, image.Height);
        if (image.IsEmpty || image.Width > plan.Stride) plan.Width = plan.Height = 0;
        if (plan.Width == 0) return null;

        if (attached.Renderbuffer is not { } renderbuffer) return copies.Open(attached, image, plan.Stride, isDrawn);
        renderbuffer.Widen(plan.Stride);
        held.Add(renderbuffer.Planes!.Hold());
        return renderbuffer.Planes;
    }

    private RenderTarget TargetOf(Shape shape)
    {
        foreach (var known in remembered)
        {
            if (known.Shape == shape) return known.Target;
        }

        var format = new FramebufferFormat
        {
            RedBits = shape.ColorBits,
            GreenBits = shape.ColorBits,
            BlueBits = shape.ColorBits,
            AlphaBits = shape.AlphaBits,
            DepthBits = shape.DepthBits,
            StencilBits = shape.StencilBits,
            Samples = shape.Samples,
        };
        if (remembered.Count == MostRemembered) remembered.RemoveAt(0);
        remembered.Add((shape, new RenderTarget(format, shape.Width, shape.Height, shape.Stride)));
        return remembered[^1].Target;
    }

    private readonly record struct Shape(
        bool IsDrawn, int Width, int Height, int Stride, int ColorBits, int AlphaBits, int DepthBits, int StencilBits, int Samples);

    private struct TargetPlan
    {
        public Attachment Color, Depth, Stencil;
        public int Width, Height, Stride, Samples;

        public readonly bool SharesAnImageWith(in TargetPlan other) => other.Has(Color) || other.Has(Depth) || other.Has(Stencil);

        private readonly bool Has(Attachment image) => !image.IsNone && (image == Color || image == Depth || image == Stencil);
    }
}
