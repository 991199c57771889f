namespace OpenGL32.Imaging.Decoding;

/// <summary>The Netpbm formats: PBM, PGM, PPM and PAM. Their decoder has no build for .NET Standard.</summary>
internal static class PnmFile
{
    public static Picture Decode(byte[] file)
    {
#if NET
        var header = Sdcb.SimdCodecs.Pnm.PnmDecoder.ReadInfo(file);
        PictureReader.RequireUsable((header.Width, header.Height));
        var pixels = new byte[header.Width * header.Height * 4];
        Sdcb.SimdCodecs.Pnm.PnmDecoder.DecodeTo(file, pixels);
        return new Picture(header.Width, header.Height, pixels);
#else
        throw new InvalidDataException("it is a PNM file, which can be read only on .NET 10 and later");
#endif
    }
}
