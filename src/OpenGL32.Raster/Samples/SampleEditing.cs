namespace OpenGL32.Raster.Samples;

/// <summary>Changes samples by area, for clears and for writes that are not fragments. Whole groups are quick; the rest goes pixel by pixel.</summary>
internal static unsafe class SampleEditing
{
    /// <summary>Copies some bits of each pixel of an area from the ordinary buffer to all its samples.</summary>
    public static void Spread(SamplePlane* plane, void* buffer, PixelRect area, int mask)
    {
        if (area.IsEmpty) return;

        var isWholeValue = plane->Kind == SampleKind.Stencil ? (byte)mask == byte.MaxValue : mask == -1;
        int wholeLeft = (area.Left + GroupLanes.Width - 1) & -GroupLanes.Width, wholeRight = area.Right & -GroupLanes.Width;
        for (var y = area.Bottom & -GroupLanes.Height; y < area.Top; y += GroupLanes.Height)
        {
            var hasWholeGroups = isWholeValue && y >= area.Bottom && y + GroupLanes.Height <= area.Top && wholeLeft < wholeRight;
            if (hasWholeGroups) Join(plane, y * plane->Stride + wholeLeft, (wholeRight - wholeLeft) / GroupLanes.Width);
            for (var x = area.Left & -GroupLanes.Width; x < area.Right; x += GroupLanes.Width)
            {
                if (hasWholeGroups && x == wholeLeft) x = wholeRight - GroupLanes.Width;
                else if (HasSamples(plane, y * plane->Stride + x)) SpreadInGroup(plane, buffer, area.Intersect(GroupAt(x, y)), mask);
            }
        }
    }

    /// <summary>Copies the samples of an area whose pixels already have the source's ordinary values.</summary>
    public static void Copy(SamplePlane* source, void* sourceBuffer, SampleMapping from, SamplePlane* plane, void* buffer, PixelRect area)
    {
        for (var y = area.Bottom; y < area.Top; y++)
        {
            for (var x = area.Left; x < area.Right; x++)
            {
                int sourceX = from.X + x * from.StepX, sourceY = from.Y + y * from.StepY;
                if (!HasSamples(source, GroupOf(source, sourceX, sourceY))) continue;

                Split(plane, buffer, x, y);
                for (var sample = 0; sample < SamplePattern.Count; sample++) *Place(plane, x, y, sample) = Read(source, sourceBuffer, sourceX, sourceY, sample);
            }
        }
    }

    private static PixelRect GroupAt(int x, int y) => PixelRect.FromSize(x & -GroupLanes.Width, y & -GroupLanes.Height, GroupLanes.Width, GroupLanes.Height);

    private static nint GroupOf(SamplePlane* plane, int x, int y) => (y & -GroupLanes.Height) * plane->Stride + (x & -GroupLanes.Width);

    private static int* Place(SamplePlane* plane, int x, int y, int sample) =>
        plane->At(GroupOf(plane, x, y), sample) + (y & 1) * GroupLanes.Width + (x & (GroupLanes.Width - 1));

    private static bool IsSplit(SamplePlane* plane, nint group) => plane->Kind == SampleKind.Depth ? plane->TiltAt(group)->IsSplit : plane->IsSplit(group);

    /// <summary>Whether any sample of a group may differ from its pixel's ordinary value.</summary>
    private static bool HasSamples(SamplePlane* plane, nint group) =>
        plane->Kind == SampleKind.Depth ? *plane->TiltAt(group) != default : plane->IsSplit(group);

    private static int Ordinary(SamplePlane* plane, void* buffer, int x, int y) =>
        plane->Kind == SampleKind.Stencil ? ((byte*)buffer)[y * plane->Stride + x] : ((int*)buffer)[y * plane->Stride + x];

    private static int Read(SamplePlane* plane, void* buffer, int x, int y, int sample)
    {
        var group = GroupOf(plane, x, y);
        if (IsSplit(plane, group)) return *Place(plane, x, y, sample);
        return Ordinary(plane, buffer, x, y) + (plane->Kind == SampleKind.Depth ? plane->TiltAt(group)->At(sample) : 0);
    }

    private static void Join(SamplePlane* plane, nint first, int groups)
    {
        if (plane->Kind == SampleKind.Depth) new Span<DepthTilt>(plane->TiltAt(first), groups).Clear();
        else MemoryMarshal.CreateSpan(ref plane->IsSplit(first), groups).Clear();
    }

    /// <summary>Makes the group of a pixel store its samples.</summary>
    private static void Split(SamplePlane* plane, void* buffer, int column, int row)
    {
        var group = GroupOf(plane, column, row);
        if (IsSplit(plane, group)) return;

        var pixels = GroupAt(column, row);
        for (var y = pixels.Bottom; y < pixels.Top; y++)
        {
            for (var x = pixels.Left; x < pixels.Right; x++)
            {
                for (var sample = 0; sample < SamplePattern.Count; sample++) *Place(plane, x, y, sample) = Read(plane, buffer, x, y, sample);
            }
        }

        if (plane->Kind == SampleKind.Depth) *plane->TiltAt(group) = DepthTilt.Split;
        else plane->IsSplit(group) = true;
    }

    private static void SpreadInGroup(SamplePlane* plane, void* buffer, PixelRect pixels, int mask)
    {
        Split(plane, buffer, pixels.Left, pixels.Bottom);
        for (var y = pixels.Bottom; y < pixels.Top; y++)
        {
            for (var x = pixels.Left; x < pixels.Right; x++)
            {
                var value = Ordinary(plane, buffer, x, y) & mask;
                for (var sample = 0; sample < SamplePattern.Count; sample++) *Place(plane, x, y, sample) = value | (*Place(plane, x, y, sample) & ~mask);
            }
        }
    }
}
