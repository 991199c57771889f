namespace OpenGL32.Textures;

/// <summary>SGIS_generate_mipmap: each texel is the mean of the area that it covers in the level before.</summary>
public static unsafe class Mipmaps
{
    /// <summary>
    /// Follows a change to a part of one level in the next, and returns the part that changed there. Borders must lie in the aprons.
    /// </summary>
    public static PixelRect Reduce(byte* memory, in TextureImage source, in TextureImage target, PixelRect changed)
    {
        // One more texel on each side covers odd sizes, whose footprints overlap, and the border.
        var area = new PixelRect(changed.Left / 2 - 1, changed.Bottom / 2 - 1, changed.Right / 2 + 2, changed.Top / 2 + 2)
            .Intersect(target.Bounds);
        var isHalf = source.Width == 2 * target.Width && (source.Height == 2 * target.Height || source.Height == 1) && !source.IsPaletted;
        for (var y = area.Bottom; y < area.Top; y++)
        {
            var rows = new Footprint(y, source.Height, target.Height);
            for (var x = area.Left; x < area.Right;)
            {
                if (isHalf && x >= 0 && x < target.Width)
                {
                    var count = Math.Min(area.Right, target.Width) - x;
                    var lower = source.Texel(memory, 2 * x, rows.First);
                    Halve(lower, lower + (rows.Count - 1) * source.Pitch, target.Texel(memory, x, y), count);
                    x += count;
                    continue;
                }

                // Indices have no mean, so a paletted texture takes one of them.
                var columns = new Footprint(x, source.Width, target.Width);
                if (source.IsPaletted) *target.PaletteIndex(memory, x, y) = *source.PaletteIndex(memory, columns.First, rows.First);
                else *target.Texel(memory, x, y) = Mean(source.Texel(memory, columns.First, rows.First), source.Pitch, columns, rows);
                x++;
            }
        }

        return area;
    }

    private static void Halve(uint* lower, uint* upper, uint* destination, int count)
    {
        var index = 0;
        for (; index + 4 <= count; index += 4)
        {
            var (first, second) = (2 * index, 2 * index + 4);
            var means = Vector128.Narrow(Means(Vector128.Load(lower + first), Vector128.Load(upper + first)),
                Means(Vector128.Load(lower + second), Vector128.Load(upper + second)));
            means.AsUInt32().Store(destination + index);
        }

        for (; index < count; index++)
        {
            var means = Means(
                Vector128.CreateScalar(((double*)lower)[index]).AsUInt32(), Vector128.CreateScalar(((double*)upper)[index]).AsUInt32());
            destination[index] = Vector128.Narrow(means, means).AsUInt32().ToScalar();
        }
    }

    /// <summary>The rounded means of two squares of four texels, sixteen bits a channel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Means(Vector128<uint> lower, Vector128<uint> upper)
    {
        var evenFirst = Vector128.Create(0u, 2, 1, 3);
        var (lowerLeft, lowerRight) = Vector128.Widen(Vector128.Shuffle(lower, evenFirst).AsByte());
        var (upperLeft, upperRight) = Vector128.Widen(Vector128.Shuffle(upper, evenFirst).AsByte());
        return (lowerLeft + lowerRight + upperLeft + upperRight + Vector128.Create((ushort)2)) >> 2;
    }

    private static uint Mean(uint* texels, int pitch, in Footprint columns, in Footprint rows)
    {
        var sum = Vector128.Create(0.5f);
        for (var y = 0; y < rows.Count; y++, texels += pitch)
        {
            var row = Vector128<float>.Zero;
            for (var x = 0; x < columns.Count; x++) row += Vector128.ConvertToSingle(Unorm.Widen(texels[x])) * columns.WeightOf(x);
            sum += row * rows.WeightOf(y);
        }

        return Unorm.Narrow(Vector128.ConvertToInt32Native(sum));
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
