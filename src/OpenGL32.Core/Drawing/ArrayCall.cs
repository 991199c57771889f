using OpenGL32.Core.State;

namespace OpenGL32.Core.Drawing;

/// <summary>The arguments of a command that draws from the arrays, not yet checked.</summary>
internal readonly unsafe struct ArrayCall
{
    private readonly GlEnum mode, type;
    private readonly int first, count;
    private readonly void* indices;
    private readonly bool isIndexed, rangeIsReversed;

    public ArrayCall(GlEnum mode, int first, int count) => (this.mode, this.first, this.count) = (mode, first, count);

    public ArrayCall(GlEnum mode, int count, GlEnum type, void* indices, bool rangeIsReversed = false)
    {
        (this.mode, this.count, this.type, this.rangeIsReversed, isIndexed) = (mode, count, type, rangeIsReversed, true);
        this.indices = indices;
    }

    /// <summary>For a call without a fault. Its indexes are an offset if an element buffer is bound.</summary>
    public ElementRange Range =>
        isIndexed ? new((PrimitiveMode)mode, indices, ClientArray.SizeOf(type), count) : new((PrimitiveMode)mode, (uint)first, count);

    /// <summary>The error that the call raises, if any.</summary>
    [MethodImpl(AggressiveInlining)]
    public ArrayFault Check(bool hasElementBuffer)
    {
        if (isIndexed && type is not (GlEnum.UnsignedByte or GlEnum.UnsignedShort or GlEnum.UnsignedInt))
            return new(GlEnum.InvalidEnum, "indices cannot have that type", type);
        if (rangeIsReversed) return new(GlEnum.InvalidValue, "the range ends before it starts", count);
        if (mode > GlEnum.Polygon) return new(GlEnum.InvalidEnum, "the primitive is unknown", mode);
        if ((first | count) < 0) return new(GlEnum.InvalidValue, "an index or the count is negative", Math.Min(first, count));
        if (isIndexed && indices is null && count > 0 && !hasElementBuffer) return new(GlEnum.InvalidValue, "the indices are null", 0);
        return default;
    }
}

internal readonly record struct ArrayFault(GlEnum Error, string Reason, Refused Value);

/// <summary>The arguments of glMultiDrawArrays or glMultiDrawElements, not yet checked.</summary>
internal readonly unsafe struct ArrayCalls
{
    private readonly GlEnum mode, type;
    private readonly int* firsts, counts;
    private readonly void** indices;
    private readonly bool isIndexed;

    public ArrayCalls(GlEnum mode, int* firsts, int* counts, int count)
    {
        (this.mode, Count) = (mode, count);
        this.firsts = firsts;
        this.counts = counts;
    }

    public ArrayCalls(GlEnum mode, int* counts, GlEnum type, void** indices, int count)
    {
        (this.mode, this.type, Count, isIndexed) = (mode, type, count, true);
        this.counts = counts;
        this.indices = indices;
    }

    public int Count { get; }

    public ArrayCall this[int index] => isIndexed ? new(mode, counts[index], type, indices[index]) : new(mode, firsts[index], counts[index]);

    /// <summary>The first error of any of the draws, none of which is made then.</summary>
    public ArrayFault Check(bool hasElementBuffer)
    {
        if (Count < 0) return new(GlEnum.InvalidValue, "the number of draws is negative", Count);

        var fault = (isIndexed ? new ArrayCall(mode, 0, type, null) : new ArrayCall(mode, 0, 0)).Check(hasElementBuffer);
        for (var index = 0; index < Count && fault.Error == GlEnum.NoError; index++) fault = this[index].Check(hasElementBuffer);
        return fault;
    }
}
