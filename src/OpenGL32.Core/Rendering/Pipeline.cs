using OpenGL32.Core.Geometry;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>
/// Joins GL's state to the geometry stage and the renderer. Setters say which state is about to change; what is derived from it is
/// rebuilt when the next primitive begins.
/// </summary>
public sealed unsafe class Pipeline : IDrawQueue, IDisposable
{
    private readonly GlContext context;
    private readonly DrawStateBuilder drawState;
    private readonly VertexBatch batch;
    private StateGroup changed = StateGroup.All;
    private bool isValidating;

    public Pipeline(GlContext context)
    {
        this.context = context;
        Renderer = new Renderer(Settings.Current.Threads);
        drawState = new DrawStateBuilder(context, Renderer.Primitives);
        Geometry = new GeometryStage(context, drawState, Renderer.Primitives);
        batch = Geometry.Batch;
        Clearing = new Clearing(context);
    }

    public Renderer Renderer { get; }

    public GeometryStage Geometry { get; }

    public Clearing Clearing { get; }

    /// <summary>Call before changing state: sends the batched vertices on under the old state. Legal inside glBegin for Lighting.</summary>
    [MethodImpl(AggressiveInlining)]
    public void BeforeChange(StateGroup groups)
    {
        if (!batch.IsEmpty) Drain(groups);
        changed |= groups;
    }

    /// <summary>Hands everything drawn so far to the workers.</summary>
    public void Flush()
    {
        BeforeChange(StateGroup.None);
        Renderer.Flush();
    }

    /// <summary>Returns when everything drawn so far is in the buffers.</summary>
    public void Finish()
    {
        BeforeChange(StateGroup.None);
        Renderer.Finish();
    }

    /// <summary>
    /// Sends a window-aligned rectangle of fragments, with the raster position's other data, through texturing, fog and the
    /// fragment operations. The data is copied; rows go upwards, <paramref name="rowBytes"/> apart. Any part may lie off the surface.
    /// </summary>
    public void DrawImage(ImageKind kind, PixelRect area, void* data, nint rowBytes)
    {
        BeforeChange(StateGroup.None);
        Validate();
        Vertex vertex;
        drawState.Use(kind, Geometry.RasterPositions.ToVertex(&vertex, drawState));
        Renderer.Primitives.Image(area, (byte*)data, rowBytes, &vertex);
    }

    /// <summary>Like <see cref="DrawImage"/> for colours, but only the scissor test, dithering and the colour mask apply.</summary>
    public void WriteColors(PixelRect area, uint* colors, nint rowBytes)
    {
        BeforeChange(StateGroup.None);
        context.Drawables.PrepareToDraw(context.State.ColorBuffer.DrawBuffers);
        changed |= DrawStateBuilder.Inputs;
        drawState.BuildForPlainWrites();
        var vertex = default(Vertex);
        Renderer.Primitives.Image(area, (byte*)colors, rowBytes, &vertex);
    }

    public void Dispose()
    {
        Renderer.Dispose();
        batch.Dispose();
    }

    /// <summary>Brings the derived state up to date. Nothing that was batched under other state may be waiting.</summary>
    [MethodImpl(AggressiveInlining)]
    internal void Validate()
    {
        if (changed != StateGroup.None) Rebuild();
    }

    void IDrawQueue.SetTarget(RenderTarget target)
    {
        Renderer.SetTarget(target.Width, target.Height, target.Stride);
        changed = StateGroup.All;
    }

    void IDrawQueue.OnBuffersChanged() => BeforeChange(StateGroup.Buffers);

    [MethodImpl(NoInlining)]
    private void Drain(StateGroup groups)
    {
        // Making a texture resident can report a change, in the middle of the rebuild that a drain asked for.
        if (isValidating) return;
        // A material matters only until the vertices are lit, and they can go on collecting after that.
        if (groups == StateGroup.Lighting && context.InsideBeginEnd) batch.Process();
        else batch.Draw();
    }

    [MethodImpl(NoInlining)]
    private void Rebuild()
    {
        isValidating = true;
        try
        {
            var groups = changed;
            if ((groups & StateGroup.Lighting) != 0 && drawState.ColorSumIsStale) groups |= StateGroup.Fog;
            if ((groups & DrawStateBuilder.Inputs) != 0) drawState.Update(groups);
            Geometry.Update(groups);
            changed = StateGroup.None;
        }
        finally
        {
            isValidating = false;
        }
    }
}
