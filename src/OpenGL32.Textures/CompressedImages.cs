namespace OpenGL32.Textures;

/// <summary>Moves areas of a compressed image between its blocks and texels.</summary>
internal static unsafe class CompressedImages
{
    private const int Side = BlockFormat.Side;

    /// <summary>Widens an area to the sides of its blocks, as far as the image goes.</summary>
    public static PixelRect WholeBlocks(in TextureImage image, PixelRect area) =>
        new PixelRect(area.Left & -Side, area.Bottom & -Side, (area.Right + Side - 1) & -Side, (area.Top + Side - 1) & -Side).Intersect(image.Bounds.Area);

    /// <summary>Takes an area of whole blocks, and texel (0, 0) of rows that have the image's pitch.</summary>
    public static void Decode(in TextureImage image, byte* memory, PixelRect area, uint* origin)
    {
        for (var y = area.Bottom; y < area.Top; y += Side)
        {
            var texels = origin + y * image.Pitch + area.Left;
            BlockDecoder.DecodeRow(image.BlockFormat, image.Block(memory, area.Left, y), area.Width, Math.Min(area.Top - y, Side), texels, image.Pitch);
        }
    }

    /// <summary>Copies the program's blocks to an area of whole ones.</summary>
    public static void CopyIn(in TextureImage image, byte* memory, PixelRect area, byte* blocks)
    {
        var rowBytes = (nuint)image.BlockFormat.BytesOf(area.Width, Side);
        for (var y = area.Bottom; y < area.Top; y += Side, blocks += rowBytes) NativeMemory.Copy(blocks, image.Block(memory, area.Left, y), rowBytes);
    }

    /// <summary>Encodes what a source gives of the row of blocks that starts at <paramref name="bottom"/>. Their other texels stay.</summary>
    public static void EncodeRow(in TextureImage image, byte* memory, in TexelSource source, int bottom)
    {
        const int Pitch = 128;
        var texels = stackalloc uint[Pitch * Side];
        var whole = WholeBlocks(image, source.Box.Area);
        for (var left = whole.Left; left < whole.Right; left += Pitch)
        {
            var piece = PixelRect.FromSize(left, bottom, Pitch, Side).Intersect(whole);
            var given = piece.Intersect(source.Box.Area);
            var blocks = image.Block(memory, left, bottom);
            if (given != piece) BlockDecoder.DecodeRow(image.BlockFormat, blocks, piece.Width, piece.Height, texels, Pitch);

            for (var y = given.Bottom; y < given.Top; y++) source.Read(given.Left, y, 0, given.Width, texels + (y - bottom) * Pitch + (given.Left - left));
            BlockEncoder.EncodeRow(image.BlockFormat, texels, Pitch, piece.Width, piece.Height, blocks);
        }
    }
}
