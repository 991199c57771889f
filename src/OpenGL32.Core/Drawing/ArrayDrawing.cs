using OpenGL32.Core.Buffers;
using OpenGL32.Core.Lists;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Drawing;

/// <summary>GL 1.5, 2.8: the commands that draw from vertex arrays.</summary>
/// <remarks>A display list gets the vertices themselves, as the commands of the glBegin block that the call stands for.</remarks>
public sealed unsafe class ArrayDrawing(
    ErrorState errors, ClientArrays arrays, BufferObjects buffers, CurrentValues values, VertexInput input, Pipeline pipeline)
{
    /// <summary>A draw of so many elements gets batches of its own, which hold only what has an array.</summary>
    private const int ManyElements = 768;

    private bool HasElementBuffer => arrays.State.ElementBuffer != 0;

    [GlCommand("glArrayElement{,EXT}", Listable = true, InBeginEnd = true, Compile = nameof(CompileElement))]
    public void Element(int index)
    {
        var call = new ArrayCall(GlEnum.Points, index, 1);
        if (Accepts(call)) Send(call.Range, new ToContext(input, values));
    }

    [GlCommand("glDrawArrays{,EXT}", Listable = true, Compile = nameof(CompileArrays))]
    public void DrawArrays(GlEnum mode, int first, int count) => Draw(new ArrayCall(mode, first, count));

    [GlCommand("glDrawElements", Listable = true, Compile = nameof(CompileElements))]
    public void DrawElements(GlEnum mode, int count, GlEnum type, void* indices) => Draw(new ArrayCall(mode, count, type, indices));

    /// <summary>The range is only a promise, and programs break it, so it is not relied on.</summary>
    [GlCommand("glDrawRangeElements{,EXT}", Listable = true, Compile = nameof(CompileRangeElements))]
    public void DrawRangeElements(GlEnum mode, uint start, uint end, int count, GlEnum type, void* indices) =>
        Draw(new ArrayCall(mode, count, type, indices, rangeIsReversed: end < start));

    [GlCommand("glMultiDrawArrays{,EXT}", Listable = true, Compile = nameof(CompileManyArrays))]
    public void MultiDrawArrays(GlEnum mode, int* firsts, int* counts, int draws) => DrawMany(new ArrayCalls(mode, firsts, counts, draws));

    [GlCommand("glMultiDrawElements{,EXT}", Listable = true, Compile = nameof(CompileManyElements))]
    public void MultiDrawElements(GlEnum mode, int* counts, GlEnum type, void** indices, int draws) =>
        DrawMany(new ArrayCalls(mode, counts, type, indices, draws));

    internal void CompileElement(ListRecorder recorder, int index)
    {
        var call = new ArrayCall(GlEnum.Points, index, 1);
        if (Accepts(recorder, call.Check(HasElementBuffer))) Send(call.Range, new ToList(recorder));
    }

    internal void CompileArrays(ListRecorder recorder, GlEnum mode, int first, int count) => Compile(recorder, new ArrayCall(mode, first, count));

    internal void CompileElements(ListRecorder recorder, GlEnum mode, int count, GlEnum type, void* indices) =>
        Compile(recorder, new ArrayCall(mode, count, type, indices));

    internal void CompileRangeElements(ListRecorder recorder, GlEnum mode, uint start, uint end, int count, GlEnum type, void* indices) =>
        Compile(recorder, new ArrayCall(mode, count, type, indices, rangeIsReversed: end < start));

    internal void CompileManyArrays(ListRecorder recorder, GlEnum mode, int* firsts, int* counts, int draws) =>
        CompileMany(recorder, new ArrayCalls(mode, firsts, counts, draws));

    internal void CompileManyElements(ListRecorder recorder, GlEnum mode, int* counts, GlEnum type, void** indices, int draws) =>
        CompileMany(recorder, new ArrayCalls(mode, counts, type, indices, draws));

    private static bool Accepts(ListRecorder recorder, ArrayFault fault)
    {
        if (fault.Error != GlEnum.NoError) Recorded.DisplayListsRaise.Append(recorder, fault.Error);
        return fault.Error == GlEnum.NoError;
    }

    [MethodImpl(AggressiveInlining)]
    private bool Accepts(in ArrayCall call) => Accepts(call.Check(HasElementBuffer));

    [MethodImpl(AggressiveInlining)]
    private bool Accepts(ArrayFault fault)
    {
        if (fault.Error != GlEnum.NoError) errors.Raise(fault.Error, fault.Reason, fault.Value);
        return fault.Error == GlEnum.NoError;
    }

    private void DrawMany(in ArrayCalls calls)
    {
        if (!Accepts(calls.Check(HasElementBuffer))) return;

        for (var index = 0; index < calls.Count; index++) Draw(calls[index]);
    }

    private void Draw(in ArrayCall call)
    {
        if (!Accepts(in call) || !pipeline.CanDraw()) return;

        var range = call.Range;
        if (range.Count == 0) return;

        pipeline.Validate();
        var reads = pipeline.Geometry.Reads;
        var sources = new ArraySources(arrays, buffers, errors);
        try
        {
            if (!sources.Locate(ref range, reads) || !sources.HasPositions) return;

            if (range.Count >= ManyElements && sources.AreInBuffers && pipeline.Geometry.CanDrawInPlace(range.Mode))
                pipeline.BeginGeometry().DrawInPlace(in sources.Arrays, in range, sources.Memory, copiesIndexes: !HasElementBuffer, ref values.State);
            else
                Copy(&sources.Arrays, in range, range.Count >= ManyElements ? sources.Arrays.Present : reads);
        }
        finally
        {
            sources.Dispose();
        }
    }

    private void Copy(VertexArrays* source, in ElementRange range, VertexAttributes attributes)
    {
        var constants = stackalloc Vector4[CurrentAttributes.Count];
        values.State.CopyTo(constants, attributes & ~source->Present);
        pipeline.Feeder.Start(source, attributes, constants);
        pipeline.Feeder.Draw(in range);
        // What the vertices lack is taken from the current values as the batch goes on, and those may change without warning.
        if (attributes != pipeline.Geometry.Reads) pipeline.Batch.Flush();
    }

    private void CompileMany(ListRecorder recorder, in ArrayCalls calls)
    {
        if (!Accepts(recorder, calls.Check(HasElementBuffer))) return;

        for (var index = 0; index < calls.Count; index++) Compile(recorder, calls[index]);
    }

    /// <summary>Records the block apart from the list, behind one command, so that between glBegin and glEnd it fails as a whole.</summary>
    private void Compile(ListRecorder recorder, in ArrayCall call)
    {
        if (!Accepts(recorder, call.Check(HasElementBuffer))) return;

        ref var records = ref recorder.List.Records;
        var outer = records;
        byte* block;
        nint size;
        records = default;
        try
        {
            Recorded.VertexInputBegin.Append(recorder, (GlEnum)call.Range.Mode);
            Send(call.Range, new ToList(recorder), needsPositions: true);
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

    /// <summary>The commands that the elements stand for.</summary>
    private void Send<TSink>(ElementRange range, TSink sink, bool needsPositions = false) where TSink : struct, IVertexSink
    {
        var sources = new ArraySources(arrays, buffers, errors);
        try
        {
            if (range.Count == 0 || !sources.Locate(ref range, VertexAttributes.AllCurrent) || (needsPositions && !sources.HasPositions)) return;

            for (var place = 0; place < range.Count; place++)
            {
                for (var rest = sources.Arrays.Present; rest != VertexAttributes.None; rest = rest.WithoutFirst)
                    sink.Set(rest.FirstNumber, ArrayReader.Read(in sources.Arrays.Attributes[rest.FirstNumber], range[place]));
                if (sources.HasPositions) sink.Vertex(ArrayReader.Read(in sources.Arrays.Positions, range[place]));
            }
        }
        finally
        {
            sources.Dispose();
        }
    }
}
