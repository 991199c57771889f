namespace OpenGL32.Core.Geometry;

/// <summary>GL 1.1, 2.6, 2.7 and 2.9: glBegin, glEnd and the commands between them. They only copy values into the batch.</summary>
public sealed unsafe class VertexInput
{
    /// <summary>May be written at any time: batched vertices have their own copies.</summary>
    public CurrentAttributes Current = CurrentAttributes.Initial;

    /// <summary>Unshared vertices gain nothing from a larger batch, and this many stay in the first-level cache.</summary>
    private const int BatchSize = 256;

    private readonly GlContext context;
    private readonly VertexBatch batch;
    private readonly VertexProcessor processor;
    private readonly VertexStore* store;

    /// <summary>The slot at which <see cref="Vertex"/> leaves its short path: 0 outside a block.</summary>
    private int limit;
    private bool hasRareAttributes;

    internal VertexInput(GlContext context, VertexBatch batch, VertexProcessor processor, VertexStore* store)
    {
        (this.context, this.batch, this.processor) = (context, batch, processor);
        this.store = store;
    }

    [GlCommand("glBegin", Listable = true)]
    public void Begin(GlEnum mode)
    {
        if (mode > GlEnum.Polygon) { context.Errors.InvalidEnum("the primitive is unknown"); return; }

        // Array calls may have left many elements for few vertices; a block needs one for each slot.
        if (batch.ElementCount > VertexStore.ElementCapacity - BatchSize) batch.Draw();
        context.Pipeline.Validate();
        batch.Open(mode);
        limit = BatchSize;
        hasRareAttributes = processor.UnitsRead > 1 || context.Format.IsColorIndex;
        context.InsideBeginEnd = true;
    }

    [GlCommand("glEnd", Listable = true, PerVertex = true)]
    public void End()
    {
        if (!context.InsideBeginEnd) { context.Errors.InvalidOperation("there was no glBegin"); return; }

        batch.Close();
        limit = 0;
        context.InsideBeginEnd = false;
    }

    [GlCommand("glVertex{2,3,4}{s,i,f,d}{,v}", Listable = true, PerVertex = true), MethodImpl(AggressiveInlining)]
    public void Vertex(float x, float y, float z = 0, float w = 1)
    {
        var position = new Vector4(x, y, z, w);
        if (batch.Count < limit) Add(position);
        else AddToFullBatch(position);
    }

    [GlCommand("glColor{3,4}{b,s,i,f,d,ub,us,ui}{,v}", Listable = true, PerVertex = true, Normalized = true), MethodImpl(AggressiveInlining)]
    public void Color(float red, float green, float blue, float alpha = 1) => Current.Color = new Vector4(red, green, blue, alpha);

    [GlCommand("glNormal3{b,s,i,f,d}{,v}", Listable = true, PerVertex = true, Normalized = true), MethodImpl(AggressiveInlining)]
    public void Normal(float x, float y, float z) => Current.Normal = new Vector4(x, y, z, 0);

    [GlCommand("glTexCoord{1,2,3,4}{s,i,f,d}{,v}", Listable = true, PerVertex = true), MethodImpl(AggressiveInlining)]
    public void TexCoord(float s, float t = 0, float r = 0, float q = 1) => Current.TextureCoordinates[0] = new Vector4(s, t, r, q);

    [GlCommand("glMultiTexCoord{1,2,3,4}{s,i,f,d}{,v}ARB", Listable = true, PerVertex = true), MethodImpl(AggressiveInlining)]
    public void MultiTexCoord(GlEnum target, float s, float t = 0, float r = 0, float q = 1)
    {
        var unit = target - GlEnum.Texture0;
        if (unit < GlLimits.TextureUnits) Current.TextureCoordinates[(int)unit] = new Vector4(s, t, r, q);
        else context.Errors.InvalidEnum("there is no such texture unit");
    }

    [GlCommand("glIndex{s,i,f,d,ub}{,v}", Listable = true, PerVertex = true)]
    public void Index(float index) => Current.Index = index;

    [GlCommand("glEdgeFlag", Listable = true, PerVertex = true)]
    public void EdgeFlag(bool isBoundary) => Current.EdgeFlag = isBoundary;

    [GlCommand("glEdgeFlagv", Listable = true, PerVertex = true)]
    public void EdgeFlagAt(FlagPointer flag) => EdgeFlag(flag.Value);

    [GlCommand("glRect{s,i,f,d}", Listable = true)]
    public void Rect(float left, float bottom, float right, float top)
    {
        Begin(GlEnum.Quads);
        Vertex(left, bottom);
        Vertex(right, bottom);
        Vertex(right, top);
        Vertex(left, top);
        End();
    }

    [GlCommand("glRect{s,i,f,d}v", Listable = true)]
    public void RectBetween(PointPointer first, PointPointer second) => Rect(first.X, first.Y, second.X, second.Y);

    /// <summary>Fills a slot with a position and all the current values.</summary>
    internal void Fill(int slot, Vector4 position)
    {
        FillCommon(slot, position);
        FillRare(slot);
    }

    [MethodImpl(AggressiveInlining)]
    private void Add(Vector4 position)
    {
        var slot = batch.Count++;
        store->Elements[(uint)batch.ElementCount++] = (ushort)slot;
        FillCommon((nint)(uint)slot, position);
        if (hasRareAttributes) FillRare(slot);
    }

    [MethodImpl(NoInlining)]
    private void AddToFullBatch(Vector4 position)
    {
        // GL 1.1, 2.6: a vertex outside a block is undefined, and no error.
        if (!context.InsideBeginEnd) return;

        using var mode = HostFloatingPoint.Enter();
        batch.Draw();
        Add(position);
    }

    [MethodImpl(AggressiveInlining)]
    private void FillCommon(nint slot, Vector4 position)
    {
        var vertices = store;
        ((Vector4*)&vertices->Positions)[slot] = position;
        ((Vector4*)&vertices->Colors)[slot] = Current.Color;
        ((Vector4*)&vertices->Normals)[slot] = Current.Normal;
        VertexStore.TextureInputs(vertices, 0)[slot] = Current.TextureCoordinates[0];
        vertices->EdgeFlags[slot] = Current.EdgeFlag;
    }

    [MethodImpl(NoInlining)]
    private void FillRare(int slot)
    {
        for (var unit = 1; unit < GlLimits.TextureUnits; unit++) VertexStore.TextureInputs(store, unit)[slot] = Current.TextureCoordinates[unit];
        if (context.Format.IsColorIndex) ((Vector4*)&store->Colors)[slot].X = Current.Index;
    }
}

/// <summary>The flag that glEdgeFlagv points to.</summary>
public readonly record struct FlagPointer(bool Value)
{
    public static unsafe FlagPointer From(byte* flag) => new(*flag != 0);
}

/// <summary>A corner that glRect*v points to.</summary>
public readonly unsafe record struct PointPointer(float X, float Y)
{
    public static PointPointer From(short* point) => new(point[0], point[1]);

    public static PointPointer From(int* point) => new(point[0], point[1]);

    public static PointPointer From(float* point) => new(point[0], point[1]);

    public static PointPointer From(double* point) => new((float)point[0], (float)point[1]);
}
