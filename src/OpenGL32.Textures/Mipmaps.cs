namespace OpenGL32.Textures;

/// <summary>GL 1.5, 3.8.8: each texel is the mean of the area that it covers in the level before.</summary>
public static unsafe class Mipmaps
{
    /// <summary>
    /// Follows a change to a part of one level in the next, and returns the part that changed there. Borders must lie in the aprons.
    /// </summary>
    public static TexelBox Reduce(byte* memory, in TextureImage source, in TextureImage target, TexelBox changed)
    {
        // One more texel on each side covers odd sizes, whose footprints overlap, and the border.
        var area = changed.Area;
        var reach = new PixelRect(area.Left / 2 - 1, area.Bottom / 2 - 1, area.Right / 2 + 2, area.Top / 2 + 2);
        var box = new TexelBox(reach, changed.Front / 2 - 1, changed.Back / 2 + 2).Intersect(target.Bounds);
        for (var z = box.Front; z < box.Back; z++)
        {
            for (var y = box.Area.Bottom; y < box.Area.Top; y++) ReduceRow(memory, source, target, box.Area.Left, box.Area.Right, y, z);
        }

        return box;
    }

    private static void ReduceRow(byte* memory, in TextureImage source, in TextureImage target, int left, int right, int y, int z)
    {
        var rows = new Footprint(y, source.Height, target.Height);
        var slices = new Footprint(z, source.Depth, target.Depth);
        var hasDepth = source.HasDepth;
        var isHalf = source.Width == 2 * target.Width && rows.Count <= 2 && slices.Count <= 2 && !source.IsPaletted && !hasDepth;
        for (var x = left; x < right;)
        {
            var columns = new Footprint(x, source.Width, target.Width);
            var texels = source.Texel(memory, columns.First, rows.First, slices.First);
            if (isHalf && x >= 0 && x < target.Width)
            {
                var count = Math.Min(right, target.Width) - x;
                Halve(texels, (rows.Count - 1) * source.Pitch, (slices.Count - 1) * source.SliceCount, target.Texel(memory, x, y, z), count);
                x += count;
                continue;
            }

            // Indices have no mean, so a paletted texture takes one of them.
            if (source.IsPaletted) *target.PaletteIndex(memory, x, y, z) = *source.PaletteIndex(memory, columns.First, rows.First, slices.First);
            else if (hasDepth) *target.Texel(memory, x, y, z) = MeanDepth(texels, source.Pitch, columns, rows);
            else *target.Texel(memory, x, y, z) = Mean(texels, source, columns, rows, slices);
            x++;
        }
    }

    /// <summary>The steps lead to the second row and the second slice, and are 0 where there is none.</summary>
    private static void Halve(uint* texels, nint rowStep, nint sliceStep, uint* destination, int count)
    {
        var index = 0;
        for (; index + 4 <= count; index += 4, texels += 8)
            Vector128.Narrow(Means(texels, rowStep, sliceStep), Means(texels + 4, rowStep, sliceStep)).AsUInt32().Store(destination + index);

        for (; index < count; index++, texels += 2)
        {
            var sums = Sums(Pair(texels), Pair(texels + rowStep)) + Sums(Pair(texels + sliceStep), Pair(texels + sliceStep + rowStep));
            var means = (sums + Vector128.Create((ushort)4)) >> 3;
            destination[index] = Vector128.Narrow(means, means).AsUInt32().ToScalar();
        }

        static Vector128<uint> Pair(uint* first) => Vector128.CreateScalar(*(double*)first).AsUInt32();
    }

    /// <summary>The rounded means of two squares or cubes of texels, sixteen bits a channel.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<ushort> Means(uint* texels, nint rowStep, nint sliceStep)
    {
        var sums = Sums(Vector128.Load(texels), Vector128.Load(texels + rowStep));
        if (sliceStep == 0) return (sums + Vector128.Create((ushort)2)) >> 2;

        sums += Sums(Vector128.Load(texels + sliceStep), Vector128.Load(texels + sliceStep + rowStep));
        return (sums + Vector128.Create((ushort)4)) >> 3;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<ushort> Sums(Vector128<uint> lower, Vector128<uint> upper)
    {
        var evenFirst = Vector128.Create(0u, 2, 1, 3);
        var (lowerLeft, lowerRight) = Vector128.Widen(Vector128.Shuffle(lower, evenFirst).AsByte());
        var (upperLeft, upperRight) = Vector128.Widen(Vector128.Shuffle(upper, evenFirst).AsByte());
        return lowerLeft + lowerRight + upperLeft + upperRight;
    }

    private static uint Mean(uint* first, in TextureImage image, in Footprint columns, in Footprint rows, in Footprint slices)
    {
        var sum = Vector128.Create(0.5f);
        for (var z = 0; z < slices.Count; z++)
        {
            var texels = first + z * image.SliceCount;
            for (var y = 0; y < rows.Count; y++, texels += image.Pitch)
            {
                var row = Vector128<float>.Zero;
                for (var x = 0; x < columns.Count; x++) row += Vector128.ConvertToSingle(Unorm.Widen(texels[x])) * columns.WeightOf(x);
                sum += row * (rows.WeightOf(y) * slices.WeightOf(z));
            }
        }

        return Unorm.Narrow(Vector128.ConvertToInt32Native(sum));
    }

    /// <summary>Measured from the first texel, so that equal depths stay exact. That texel also gives the stencil index.</summary>
    private static uint MeanDepth(uint* texels, int pitch, in Footprint columns, in Footprint rows)
    {
        var first = *texels;
        var change = 0.0;
        for (var y = 0; y < rows.Count; y++, texels += pitch)
        {
            for (var x = 0; x < columns.Count; x++)
                change += (double)(DepthOf(texels[x]) - DepthOf(first)) * columns.WeightOf(x) * rows.WeightOf(y);
        }

        return first + ElementType.Round(change);

        static int DepthOf(uint texel) => (int)texel & DepthStencil.MaxDepth;
    }

    /// <summary>The texels along one axis that a texel of the next level covers. A border texel covers the border.</summary>
    private readonly struct Footprint(int position, int sourceSize, int targetSize)
    {
        private readonly float share = 1f / sourceSize;

        public int First { get; } = position < 0 ? -1 : position == targetSize ? sourceSize : 2 * position;

        public int Count { get; } = position < 0 || position == targetSize || sourceSize == 1 ? 1 : 2 + sourceSize % 2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float WeightOf(int index) => Count switch
        {
            1 => 1,
            2 => 0.5f,
            _ => (index == 0 ? targetSize - position : index == 1 ? targetSize : position + 1) * share,
        };
    }
}
