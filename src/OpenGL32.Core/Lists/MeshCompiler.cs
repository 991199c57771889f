namespace OpenGL32.Core.Lists;

/// <summary>
/// Rewrites a finished list so that each series of plain glBegin blocks becomes meshes, followed by the commands that leave
/// the current values as the blocks would. Equal vertices are merged, so they are lit once.
/// </summary>
/// <remarks>
/// A block is left as it is if it holds anything but vertices and their attributes, or first sets an attribute after its first vertex.
/// </remarks>
internal sealed unsafe class MeshCompiler : IDisposable
{
    /// <summary>Longer blocks are replayed as recorded, which bounds the memory that compiling takes.</summary>
    private const int MostIndexes = 1 << 24;

    /// <summary>For less, replaying the commands is as quick as starting an array draw.</summary>
    private const int LeastIndexes = 12;
    private const int RecentBits = 12;

    private readonly ListRecorder recorder;
    private readonly Vector4[] values = new Vector4[CurrentAttributes.Count];
    private NativeBuffer<Vector4> vertices;
    private NativeBuffer<uint> indexes;
    private NativeBuffer<MeshWriter.Block> blocks;
    private MeshWriter? writer;

    /// <summary>By a hash of its content, a vertex that may equal the next one.</summary>
    private uint* recent;

    /// <summary>The attributes that the series has set so far, and those of the vertices that it has stored.</summary>
    private VertexAttributes known, stored;

    /// <summary>The first record that the new list does not cover yet. Records are copied only once a mesh follows them.</summary>
    private byte* uncovered;

    private MeshCompiler(ListRecorder recorder) => this.recorder = recorder;

    /// <summary>If memory runs out the list stays as it was recorded.</summary>
    public static void Compile(ListRecorder recorder)
    {
        ref var records = ref recorder.List.Records;
        if (records.Count >= LeastIndexes * sizeof(Recorded.VertexInputVertex))
        {
            var original = records;
            records = default;
            try
            {
                using var compiler = new MeshCompiler(recorder);
                if (compiler.Rewrite(original.Start, original.End)) original.Free();
                else records = original;
            }
            catch (OutOfMemoryException)
            {
                records.Free();
                records = original;
            }
        }

        records.Trim();
    }

    public void Dispose()
    {
        vertices.Free();
        indexes.Free();
        blocks.Free();
        writer?.Dispose();
        NativeMemory.Free(recent);
    }

    private static byte* Next(byte* record) => record + Recorded.SizeOf(*(Opcode*)record);

    /// <summary>The attribute that a record sets, if it is such a record, and its value.</summary>
    private static VertexAttributes AttributeOf(byte* record, out Vector4 value)
    {
        var arguments = (float*)(record + sizeof(Opcode));
        var unit = 0u;
        VertexAttributes attribute;
        (attribute, value) = *(Opcode*)record switch
        {
            Opcode.CurrentValuesSet => ((VertexAttributes)(1 << *(int*)arguments), *(Vector4*)(arguments + 1)),
            Opcode.CurrentValuesColor => (VertexAttributes.Color, *(Vector4*)arguments),
            Opcode.CurrentValuesSecondaryColor => (VertexAttributes.SecondaryColor, new Vector4(*(Vector3*)arguments, 1)),
            Opcode.CurrentValuesNormal => (VertexAttributes.Normal, new Vector4(*(Vector3*)arguments, 0)),
            Opcode.CurrentValuesFogCoord => (VertexAttributes.FogCoordinate, new Vector4(*arguments)),
            Opcode.CurrentValuesIndex => (VertexAttributes.Index, new Vector4(*arguments)),
            Opcode.CurrentValuesEdgeFlag or Opcode.CurrentValuesEdgeFlagAt =>
                (VertexAttributes.EdgeFlag, Vector128.CreateScalar(*(byte*)arguments).AsSingle().AsVector4()),
            Opcode.CurrentValuesTexCoord => (VertexAttributes.FirstTexture, *(Vector4*)arguments),
            Opcode.CurrentValuesMultiTexCoord when (unit = *(GlEnum*)arguments - GlEnum.Texture0) < GlLimits.TextureUnits =>
                ((VertexAttributes)((int)VertexAttributes.FirstTexture << (int)unit), *(Vector4*)(arguments + 1)),
            _ => default,
        };
        return attribute;
    }

    private static int VerticesPerPrimitive(GlEnum mode) =>
        mode switch { GlEnum.Points => 1, GlEnum.Lines => 2, GlEnum.Triangles => 3, GlEnum.Quads => 4, _ => 0 };

    /// <summary>Returns false, and has recorded nothing, if no mesh came of it.</summary>
    private bool Rewrite(byte* start, byte* end)
    {
        recent = (uint*)NativeMemory.AllocZeroed(sizeof(uint) << RecentBits);
        byte* record = uncovered = start, series = start;
        while (record < end)
        {
            if (TrySetAttribute(record))
            {
                record = Next(record);
            }
            else if (*(Opcode*)record == Opcode.VertexInputBegin && Measure(record, end, out var attributes) is var count and > 0)
            {
                if (blocks.Count > 0 && (attributes != stored || indexes.Count + count > MostIndexes))
                {
                    EndSeries(series, record);
                    series = record;
                }

                stored = attributes;
                record = AddBlock(record, count);
            }
            else
            {
                // Any other command may read or change the current values.
                EndSeries(series, record);
                known = VertexAttributes.None;
                series = record = Next(record);
            }
        }

        EndSeries(series, end);
        if (uncovered == start) return false;

        Copy(uncovered, end);
        return true;
    }

    private bool TrySetAttribute(byte* record)
    {
        var attribute = AttributeOf(record, out var value);
        if (attribute == VertexAttributes.None) return false;
        known |= attribute;
        values[BitOperations.Log2((uint)attribute)] = value;
        return true;
    }

    /// <summary>The number of vertices in the block that starts here and their attributes, or 0 if it cannot join a mesh.</summary>
    private int Measure(byte* begin, byte* end, out VertexAttributes attributes)
    {
        attributes = known;
        if (((Recorded.VertexInputBegin*)begin)->mode > GlEnum.Polygon) return 0;

        var count = 0;
        var set = known;
        for (var record = Next(begin); record < end && count <= MostIndexes; record = Next(record))
        {
            if (*(Opcode*)record == Opcode.VertexInputEnd) return count;
            if (*(Opcode*)record != Opcode.VertexInputVertex)
            {
                var attribute = AttributeOf(record, out _);
                if (attribute == VertexAttributes.None) return 0;
                set |= attribute;
            }
            else if (count++ == 0)
            {
                attributes = set;
            }
            else if (attributes != set)
            {
                return 0;
            }
        }

        return 0;
    }

    /// <summary>Returns the record after the block.</summary>
    private byte* AddBlock(byte* record, int count)
    {
        var mode = ((Recorded.VertexInputBegin*)record)->mode;
        var index = indexes.Append(count);
        for (record = Next(record); *(Opcode*)record != Opcode.VertexInputEnd; record = Next(record))
        {
            if (!TrySetAttribute(record)) *index++ = AddVertex(*(Vector4*)(record + sizeof(Opcode)));
        }

        var last = blocks.End - 1;
        var size = VerticesPerPrimitive(mode);
        if (blocks.Count > 0 && last->Mode == (PrimitiveMode)mode && size != 0 && last->Count % size == 0) last->Count += count;
        else *blocks.Append(1) = new MeshWriter.Block((PrimitiveMode)mode, count);
        return Next(record);
    }

    private uint AddVertex(Vector4 position)
    {
        const uint goldenRatio = 0x9E3779B1;
        var size = stored.VectorsPerVertex;
        var number = (uint)(vertices.Count / size);
        var vertex = vertices.Append(size);
        vertex[0] = position;
        for (int rest = (int)stored, next = 1; rest != 0; rest &= rest - 1) vertex[next++] = values[BitOperations.TrailingZeroCount(rest)];

        var hash = 0u;
        foreach (var word in new Span<uint>(vertex, size * 4)) hash = (BitOperations.RotateLeft(hash, 13) ^ word) * goldenRatio;
        ref var candidate = ref recent[hash >> (32 - RecentBits)];
        if (candidate < number && new Span<uint>(vertices.Start + candidate * size, size * 4).SequenceEqual(new Span<uint>(vertex, size * 4)))
        {
            vertices.Count -= size;
            return candidate;
        }

        return candidate = number;
    }

    /// <summary>Replaces the commands from one record up to another by a mesh, if they are worth one.</summary>
    private void EndSeries(byte* first, byte* end)
    {
        if (indexes.Count >= LeastIndexes)
        {
            Copy(uncovered, first);
            uncovered = end;
            writer ??= new MeshWriter(recorder);
            writer.Write(vertices.Start, stored, indexes.Start, new ReadOnlySpan<MeshWriter.Block>(blocks.Start, (int)blocks.Count));
            for (var rest = known; rest != VertexAttributes.None; rest = rest.WithoutFirst)
                Recorded.CurrentValuesSet.Append(recorder, rest.FirstNumber, values[rest.FirstNumber]);
        }

        vertices.Count = indexes.Count = blocks.Count = 0;
    }

    private void Copy(byte* first, byte* end) => NativeMemory.Copy(first, recorder.List.Records.Append((nint)(end - first)), (nuint)(end - first));
}
