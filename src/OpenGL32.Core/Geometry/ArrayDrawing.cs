using OpenGL32.Core.Buffers;
using OpenGL32.Core.Lists;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Geometry;

/// <summary>GL 1.1, 2.8, and EXT_draw_range_elements: the commands that draw from vertex arrays.</summary>
/// <remarks>A display list gets the vertices themselves, as the commands of the glBegin block that the call stands for.</remarks>
public sealed unsafe class ArrayDrawing
{
    private readonly GlContext context;

    internal ArrayDrawing(GlContext context, ArrayFeeder feeder) => (this.context, Feeder) = (context, feeder);

    internal ArrayFeeder Feeder { get; }

    private ref readonly ClientArrayState Arrays => ref context.State.Arrays.State;

    [GlCommand("glArrayElement{,EXT}", Listable = true, InBeginEnd = true, Compile = nameof(CompileElement))]
    public void Element(int index)
    {
        using var sources = BufferSources.Open(context);
        if (Accepts(CheckRange(GlEnum.Points, index, 0)) && sources.Locate(index, 1)) Send((uint)index, new ToContext(context.Vertices));
    }

    [GlCommand("glDrawArrays{,EXT}", Listable = true, Compile = nameof(CompileArrays))]
    public void DrawArrays(GlEnum mode, int first, int count)
    {
        using var sources = BufferSources.Open(context);
        if (!Accepts(CheckRange(mode, first, count)) || count == 0 || !sources.Locate(first, count) || !Arrays.Vertex.IsReadable) return;
        Feeder.Start();
        Feeder.DrawRange(in Arrays, mode, (uint)first, count);
    }

    [GlCommand("glDrawElements", Listable = true, Compile = nameof(CompileElements))]
    public void DrawElements(GlEnum mode, int count, GlEnum type, void* indices) => DrawRangeElements(mode, 0, 0, count, type, indices);

    /// <summary>The range is only a promise, and programs break it, so it is not relied on.</summary>
    [GlCommand("glDrawRangeElementsEXT", Listable = true, Compile = nameof(CompileRangeElements))]
    public void DrawRangeElements(GlEnum mode, uint start, uint end, int count, GlEnum type, void* indices)
    {
        using var sources = BufferSources.Open(context);
        if (!sources.Locate(count, type, ref indices)) return;
        if (!Accepts(CheckElements(mode, start, end, count, type, indices)) || count == 0 || !Arrays.Vertex.IsReadable) return;
        Feeder.Start();
        if (type == GlEnum.UnsignedInt) Draw(mode, (uint*)indices, count);
        else if (type == GlEnum.UnsignedShort) Draw(mode, (ushort*)indices, count);
        else Draw(mode, (byte*)indices, count);
    }

    internal void CompileElement(ListRecorder recorder, int index)
    {
        using var sources = BufferSources.Open(context);
        if (Accepts(recorder, CheckRange(GlEnum.Points, index, 0)) && sources.Locate(index, 1)) Send((uint)index, new ToList(recorder));
    }

    internal void CompileArrays(ListRecorder recorder, GlEnum mode, int first, int count)
    {
        using var sources = BufferSources.Open(context);
        if (Accepts(recorder, CheckRange(mode, first, count)) && sources.Locate(first, count))
            CompileBlock(recorder, mode, (uint)first, count, GlEnum.None, null);
    }

    internal void CompileElements(ListRecorder recorder, GlEnum mode, int count, GlEnum type, void* indices) =>
        CompileRangeElements(recorder, mode, 0, 0, count, type, indices);

    internal void CompileRangeElements(ListRecorder recorder, GlEnum mode, uint start, uint end, int count, GlEnum type, void* indices)
    {
        using var sources = BufferSources.Open(context);
        if (!sources.Locate(count, type, ref indices)) return;
        if (Accepts(recorder, CheckElements(mode, start, end, count, type, indices))) CompileBlock(recorder, mode, 0, count, type, indices);
    }

    private static (GlEnum Error, string Reason) CheckRange(GlEnum mode, int first, int count) =>
        mode > GlEnum.Polygon ? (GlEnum.InvalidEnum, "the primitive is unknown")
        : (first | count) < 0 ? (GlEnum.InvalidValue, "an index or the count is negative")
        : (GlEnum.NoError, "");

    private static (GlEnum Error, string Reason) CheckElements(GlEnum mode, uint start, uint end, int count, GlEnum type, void* indices) =>
        type is not (GlEnum.UnsignedByte or GlEnum.UnsignedShort or GlEnum.UnsignedInt) ? (GlEnum.InvalidEnum, "indices cannot have that type")
        : end < start ? (GlEnum.InvalidValue, "the range ends before it starts")
        : indices is null && count > 0 && mode <= GlEnum.Polygon ? (GlEnum.InvalidValue, "the indices are null")
        : CheckRange(mode, 0, count);

    private static bool Accepts(ListRecorder recorder, (GlEnum Error, string Reason) check)
    {
        if (check.Error != GlEnum.NoError) Recorded.DisplayListsRaise.Append(recorder, check.Error);
        return check.Error == GlEnum.NoError;
    }

    private bool Accepts((GlEnum Error, string Reason) check)
    {
        if (check.Error != GlEnum.NoError) context.Errors.Raise(check.Error, check.Reason);
        return check.Error == GlEnum.NoError;
    }

    /// <summary>
    /// Records the block apart from the list, behind one command, so that between glBegin and glEnd it fails as a whole.
    /// Without an index type, the elements are those from the first on.
    /// </summary>
    private void CompileBlock(ListRecorder recorder, GlEnum mode, uint first, int count, GlEnum type, void* indices)
    {
        ref var records = ref recorder.List.Records;
        var outer = records;
        byte* block;
        nint size;
        records = default;
        try
        {
            Recorded.VertexInputBegin.Append(recorder, mode);
            for (var next = 0u; next < count && Arrays.Vertex.IsReadable; next++)
            {
                var index = type switch
                {
                    GlEnum.UnsignedInt => ((uint*)indices)[next],
                    GlEnum.UnsignedShort => ((ushort*)indices)[next],
                    GlEnum.UnsignedByte => ((byte*)indices)[next],
                    _ => first + next,
                };
                Send(index, new ToList(recorder));
            }

            Recorded.VertexInputEnd.Append(recorder);
            MeshCompiler.Compile(recorder);
            size = records.Count;
            block = (byte*)recorder.Allocate(size);
            NativeMemory.Copy(records.Start, block, (nuint)size);
        }
        finally
        {
            records.Free();
            records = outer;
        }

        Recorded.DisplayListsRunBlock.Append(recorder, block, block + size);
    }

    private void Draw<TIndex>(GlEnum mode, TIndex* indexes, int count) where TIndex : unmanaged, IBinaryInteger<TIndex>
    {
        if (!Feeder.TryDrawLocked(in Arrays, mode, indexes, count)) Feeder.DrawIndexed(in Arrays, mode, indexes, count);
    }

    /// <summary>The commands that one array element stands for.</summary>
    private void Send<TSink>(uint index, TSink sink) where TSink : struct, IVertexSink
    {
        ref readonly var arrays = ref Arrays;
        if (arrays.EdgeFlag.IsReadable) sink.EdgeFlag(ArrayReader.ReadFlag(in arrays.EdgeFlag, index));
        for (var unit = 0; unit < GlLimits.TextureUnits; unit++)
        {
            if (arrays.TextureCoordinates[unit].IsReadable) sink.TexCoord(unit, ArrayReader.Read(in arrays.TextureCoordinates[unit], index, normalizes: false));
        }

        if (arrays.Color.IsReadable) sink.Color(ArrayReader.Read(in arrays.Color, index, normalizes: true));
        if (arrays.Index.IsReadable) sink.Index(ArrayReader.Read(in arrays.Index, index, normalizes: false).X);
        if (arrays.Normal.IsReadable) sink.Normal(ArrayReader.Read(in arrays.Normal, index, normalizes: true));
        if (arrays.Vertex.IsReadable) sink.Vertex(ArrayReader.Read(in arrays.Vertex, index, normalizes: false));
    }
}
