namespace OpenGL32.Core.State;

/// <summary>GL 1.5, 2.8, with EXT_vertex_array and EXT_compiled_vertex_array: where the vertex arrays are.</summary>
/// <remarks>Drawing copies from the arrays before it returns, so a change here never concerns the batched vertices.</remarks>
public sealed unsafe class ClientArrays(ErrorState errors)
{
    [GlAttributeGroup(GlEnum.ClientVertexArrayBit, Client = true)]
    public ClientArrayState State = ClientArrayState.Initial;

    private const int MaxComponents = 4;

    internal ref ClientArray ActiveTextureCoordinates => ref State.TextureCoordinates[State.ActiveTexture];

    [GlCommand("glVertexPointer")]
    public void VertexPointer(int size, GlEnum type, int stride, void* pointer) => CountedVertexPointer(size, type, stride, 0, pointer);

    [GlCommand("glNormalPointer")]
    public void NormalPointer(GlEnum type, int stride, void* pointer) => CountedNormalPointer(type, stride, 0, pointer);

    [GlCommand("glColorPointer")]
    public void ColorPointer(int size, GlEnum type, int stride, void* pointer) => CountedColorPointer(size, type, stride, 0, pointer);

    [GlCommand("glIndexPointer")]
    public void IndexPointer(GlEnum type, int stride, void* pointer) => CountedIndexPointer(type, stride, 0, pointer);

    [GlCommand("glTexCoordPointer")]
    public void TexturePointer(int size, GlEnum type, int stride, void* pointer) => CountedTexturePointer(size, type, stride, 0, pointer);

    [GlCommand("glEdgeFlagPointer")]
    public void EdgeFlagPointer(int stride, void* pointer) => CountedEdgeFlagPointer(stride, 0, pointer);

    [GlCommand("glSecondaryColorPointer{,EXT}")]
    public void SecondaryColorPointer(int size, GlEnum type, int stride, void* pointer)
    {
        if (CheckSize(size, least: 3, most: 3) && Check(IsColorType(type), type, stride, count: 0))
            State.SecondaryColor.Describe(size, type, stride, 0, pointer, State.ArrayBuffer);
    }

    [GlCommand("glFogCoordPointer{,EXT}")]
    public void FogCoordinatePointer(GlEnum type, int stride, void* pointer)
    {
        if (Check(type is GlEnum.Float or GlEnum.Double, type, stride, count: 0))
            State.FogCoordinate.Describe(1, type, stride, 0, pointer, State.ArrayBuffer);
    }

    [GlCommand("glVertexPointerEXT")]
    public void CountedVertexPointer(int size, GlEnum type, int stride, int count, void* pointer)
    {
        if (!CheckSize(size, least: 2) || !Check(IsCoordinateType(type), type, stride, count)) return;

        State.Vertex.Describe(size, type, stride, count, pointer, State.ArrayBuffer);
    }

    [GlCommand("glNormalPointerEXT")]
    public void CountedNormalPointer(GlEnum type, int stride, int count, void* pointer)
    {
        if (Check(type == GlEnum.Byte || IsCoordinateType(type), type, stride, count))
            State.Normal.Describe(3, type, stride, count, pointer, State.ArrayBuffer);
    }

    [GlCommand("glColorPointerEXT")]
    public void CountedColorPointer(int size, GlEnum type, int stride, int count, void* pointer)
    {
        if (CheckSize(size, least: 3) && Check(IsColorType(type), type, stride, count))
            State.Color.Describe(size, type, stride, count, pointer, State.ArrayBuffer);
    }

    [GlCommand("glIndexPointerEXT")]
    public void CountedIndexPointer(GlEnum type, int stride, int count, void* pointer)
    {
        if (Check(type == GlEnum.UnsignedByte || IsCoordinateType(type), type, stride, count))
            State.Index.Describe(1, type, stride, count, pointer, State.ArrayBuffer);
    }

    [GlCommand("glTexCoordPointerEXT")]
    public void CountedTexturePointer(int size, GlEnum type, int stride, int count, void* pointer)
    {
        if (CheckSize(size, least: 1) && Check(IsCoordinateType(type), type, stride, count))
            ActiveTextureCoordinates.Describe(size, type, stride, count, pointer, State.ArrayBuffer);
    }

    [GlCommand("glEdgeFlagPointerEXT")]
    public void CountedEdgeFlagPointer(int stride, int count, void* pointer)
    {
        if (CheckCounts(stride, count)) State.EdgeFlag.Describe(1, GlEnum.UnsignedByte, stride, count, pointer, State.ArrayBuffer);
    }

    [GlCommand("glInterleavedArrays")]
    public void Interleave(GlEnum format, int stride, void* pointer)
    {
        if (stride < 0) { errors.InvalidValue("the stride is negative", stride); return; }
        if (InterleavedLayout.Of(format) is not { } layout) { errors.InvalidEnum("the format is unknown", format); return; }

        if (stride == 0) stride = layout.Bytes;
        State.EdgeFlag.Enabled = State.Index.Enabled = false;
        State.SecondaryColor.Enabled = State.FogCoordinate.Enabled = false;
        Place(ref ActiveTextureCoordinates, layout.TextureSize, GlEnum.Float, 0);
        Place(ref State.Color, layout.ColorSize, layout.ColorType, layout.ColorOffset);
        Place(ref State.Normal, layout.NormalSize, GlEnum.Float, layout.NormalOffset);
        Place(ref State.Vertex, layout.VertexSize, GlEnum.Float, layout.VertexOffset);

        void Place(ref ClientArray array, int size, GlEnum type, int offset)
        {
            array.Enabled = size > 0;
            if (array.Enabled) array.Describe(size, type, stride, 0, (byte*)pointer + offset, State.ArrayBuffer);
        }
    }

    [GlCommand("glEnableClientState")]
    public void Enable(GlEnum name) => SetEnabled(name, true);

    [GlCommand("glDisableClientState")]
    public void Disable(GlEnum name) => SetEnabled(name, false);

    [GlCommand("glClientActiveTexture{,ARB}")]
    public void ChooseTexture(GlEnum texture)
    {
        if (texture.IsAmong(GlEnum.Texture0, GlLimits.TextureUnits, out var unit) && Profiles.Offers(texture)) State.ActiveTexture = unit;
        else errors.InvalidEnum("there is no such texture unit", texture);
    }

    [GlCommand("glLockArraysEXT")]
    public void Lock(int first, int count)
    {
        if (first < 0 || count <= 0) { errors.InvalidValue("the range is empty or starts below 0", first, count); return; }
        if (State.LockCount != 0) { errors.InvalidOperation("the arrays are locked already"); return; }

        (State.LockFirst, State.LockCount) = (first, count);
    }

    [GlCommand("glUnlockArraysEXT")]
    public void Unlock()
    {
        if (State.LockCount == 0) { errors.InvalidOperation("the arrays are not locked"); return; }

        (State.LockFirst, State.LockCount) = (0, 0);
    }

    internal void SetEnabled(GlEnum name, bool enabled)
    {
        if (IsArray(name)) Find(name).Enabled = enabled;
        else errors.InvalidEnum("the capability is unknown", name);
    }

    internal bool TryGetEnabled(GlEnum name, out bool enabled)
    {
        enabled = IsArray(name) && Find(name).Enabled;
        return IsArray(name);
    }

    [GlState]
    internal bool TryGet(GlEnum name, GlResult result)
    {
        foreach (var names in ArrayNames.All)
        {
            if (names.TryGet(Find(names.Array), name, result)) return true;
        }

        return false;
    }

    internal bool TryGetPointer(GlEnum name, void** pointer)
    {
        foreach (var names in ArrayNames.All)
        {
            if (names.Pointer != name) continue;
            *pointer = (void*)Find(names.Array).Given;
            return true;
        }

        return false;
    }

    internal static bool IsArray(GlEnum name) =>
        name is >= GlEnum.VertexArray and <= GlEnum.EdgeFlagArray || (name is GlEnum.SecondaryColorArray or GlEnum.FogCoordArray && Profiles.Offers(name));

    /// <summary>The array of a name for which <see cref="IsArray"/> holds.</summary>
    internal ref ClientArray Find(GlEnum name)
    {
        switch (name)
        {
            case GlEnum.VertexArray: return ref State.Vertex;
            case GlEnum.NormalArray: return ref State.Normal;
            case GlEnum.ColorArray: return ref State.Color;
            case GlEnum.IndexArray: return ref State.Index;
            case GlEnum.TextureCoordArray: return ref ActiveTextureCoordinates;
            case GlEnum.SecondaryColorArray: return ref State.SecondaryColor;
            case GlEnum.FogCoordArray: return ref State.FogCoordinate;
            default: return ref State.EdgeFlag;
        }
    }

    private static bool IsCoordinateType(GlEnum type) => type is GlEnum.Float or GlEnum.Short or GlEnum.Int or GlEnum.Double;

    private static bool IsColorType(GlEnum type) => type is (>= GlEnum.Byte and <= GlEnum.Float) or GlEnum.Double;

    private bool CheckSize(int size, int least, int most = MaxComponents)
    {
        if (size >= least && size <= most) return true;

        errors.InvalidValue("this array cannot have that many components", size);
        return false;
    }

    private bool Check(bool isTypeValid, GlEnum type, int stride, int count)
    {
        if (isTypeValid) return CheckCounts(stride, count);

        errors.InvalidEnum("this array cannot have that type", type);
        return false;
    }

    private bool CheckCounts(int stride, int count)
    {
        if (stride >= 0 && count >= 0) return true;

        errors.InvalidValue("the stride or count is negative", Math.Min(stride, count));
        return false;
    }
}
