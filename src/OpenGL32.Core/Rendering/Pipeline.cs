using OpenGL32.Core.Drawing;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>
/// Joins GL's state to the layers that draw. Setters say which state is about to change; what is derived from it is rebuilt when the next
/// primitive begins.
/// </summary>
public sealed unsafe class Pipeline : IDrawQueue, IBatchSink, IDisposable
{
    private const string LostDrawing = "there was no memory for some of the drawing";

    private readonly ErrorState errors;
    private readonly CurrentValues values;
    private DrawStateBuilder drawState = null!;
    private GeometryTranslator translator = null!;
    private FramebufferGate gate = null!;
    private StateGroup changed = StateGroup.All;
    private Starvation starvation;
    private bool isValidating;

    public Pipeline(ErrorState errors, CurrentValues values)
    {
        this.errors = errors;
        this.values = values;
        Batch = new BatchBuilder(this);
        Feeder = new ArrayFeeder(Batch);
        Renderer = new Renderer(Settings.Current.Threads, static () => new GeometryRunner());
    }

    public Renderer Renderer { get; }

    internal GeometryRecorder Geometry { get; private set; } = null!;

    /// <summary>The vertices that wait under the present state.</summary>
    internal BatchBuilder Batch { get; }

    internal ArrayFeeder Feeder { get; }

    /// <summary>Call before changing state: sends the batched vertices on under the old state. Legal inside glBegin for Material.</summary>
    [MethodImpl(AggressiveInlining)]
    public void BeforeChange(StateGroup groups)
    {
        if (!Batch.IsEmpty) Drain(groups);
        changed |= groups;
    }

    /// <summary>Hands everything drawn so far to the workers.</summary>
    public void Flush()
    {
        BeforeChange(StateGroup.None);
        Renderer.Flush();
        ReportLostDrawing();
    }

    /// <summary>Returns when everything drawn so far is in the buffers.</summary>
    public void Finish()
    {
        BeforeChange(StateGroup.None);
        Renderer.Finish();
        ReportLostDrawing();
    }

    /// <summary>
    /// Sends a window-aligned rectangle of fragments, with the raster position's other data, through texturing, fog and the
    /// fragment operations. The data is copied; rows go upwards, <paramref name="rowBytes"/> apart. Any part may lie off the surface.
    /// </summary>
    public void DrawImage(ImageKind kind, PixelRect area, void* data, nint rowBytes)
    {
        BeforeChange(StateGroup.None);
        Validate();
        Renderer.DrawImage(area, (byte*)data, rowBytes, drawState.UseForImage(kind, in values.RasterPosition));
    }

    /// <summary>Like <see cref="DrawImage"/> for colours, but only the scissor test, dithering and the colour mask apply.</summary>
    public void WriteColors(PixelRect area, uint* colors, nint rowBytes)
    {
        BeforeChange(DrawStateBuilder.Inputs);
        drawState.BuildForPlainWrites();
        Renderer.DrawImage(area, (byte*)colors, rowBytes, default);
    }

    public void Dispose()
    {
        Renderer.Dispose();
        Geometry?.Dispose();
        Feeder.Dispose();
        Batch.Dispose();
    }

    /// <summary>The translators read the state, whose setters call this, so they are built later.</summary>
    internal void Connect(DrawStateBuilder builder, FixedState gl, Drawables drawables)
    {
        drawState = builder;
        gate = gl.Framebuffer;
        Geometry = new GeometryRecorder(Renderer, gl.RenderMode);
        translator = new GeometryTranslator(gl, drawables, builder, Geometry);
    }

    /// <summary>Whether the framebuffer is complete, and there is hope of memory. If not, the error is raised.</summary>
    [MethodImpl(AggressiveInlining)]
    internal bool CanDraw() => gate.CanDraw() && !IsStarved();

    /// <summary>For a draw that was lost for lack of memory.</summary>
    internal void OnOutOfMemory()
    {
        starvation.OnFailure();
        errors.OutOfMemory(LostDrawing);
    }

    /// <summary>Brings the derived state up to date. Nothing that was batched under other state may be waiting.</summary>
    [MethodImpl(AggressiveInlining)]
    internal void Validate()
    {
        if (changed != StateGroup.None) Rebuild();
    }

    /// <summary>The recorder, ready for a draw that does not go through the batch.</summary>
    [MethodImpl(AggressiveInlining)]
    internal GeometryRecorder BeginGeometry()
    {
        BeforeChange(StateGroup.None);
        return ReadyForGeometry();
    }

    internal void DrawMesh(SharedMemory* mesh)
    {
        if (CanDraw()) BeginGeometry().Draw(mesh, ref values.State);
    }

    /// <summary>A thread that prepares a job cannot raise the error itself.</summary>
    internal void ReportLostDrawing()
    {
        starvation = default;
        if (Renderer.TakeFailure()) errors.OutOfMemory(LostDrawing);
    }

    /// <summary>It never throws for lack of memory, since any setter and any vertex may bring it about, and must not be left half done.</summary>
    void IBatchSink.Take(VertexBatch* batch)
    {
        try
        {
            if (!IsStarved()) ReadyForGeometry().Draw(batch, ref values.State);
        }
        catch (OutOfMemoryException)
        {
            OnOutOfMemory();
        }
    }

    void IDrawQueue.SetTarget(RenderTarget target)
    {
        Renderer.SetTarget(target.Width, target.Height, target.Stride);
        changed = StateGroup.All;
    }

    void IDrawQueue.FinishGeometry()
    {
        BeforeChange(StateGroup.None);
        Renderer.FinishGeometry();
    }

    void IDrawQueue.OnBuffersChanged() => BeforeChange(StateGroup.Buffers);

    [MethodImpl(AggressiveInlining)]
    private bool IsStarved()
    {
        if (!starvation.IsPausing) return false;

        starvation.Skip();
        errors.OutOfMemory(LostDrawing);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private GeometryRecorder ReadyForGeometry()
    {
        Validate();
        drawState.UseForGeometry();
        return Geometry;
    }

    [MethodImpl(NoInlining)]
    private void Drain(StateGroup groups)
    {
        // Making a texture resident can report a change, in the middle of the rebuild that a drain asked for.
        if (isValidating) return;

        if (groups != StateGroup.Material || !Batch.IsOpen)
        {
            Batch.Flush();
        }
        else if (Geometry.Settings->Plan.IsLit && Batch.Count > 0 && (Batch.Attributes & VertexAttributes.Materials) == 0)
        {
            // The block goes on, and from now on each vertex has its own material.
            Validate();
            Batch.AddMaterials(in Geometry.Settings->Materials);
        }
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
            translator.Update(groups);
            changed = StateGroup.None;
        }
        finally
        {
            isValidating = false;
        }
    }
}
