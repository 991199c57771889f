using OpenGL32.Core.Pixels;
using OpenGL32.Pixels;
using OpenGL32.Pixels.S3tc;
using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The size that a command gives, with the border, and for a part of an image its first texel.</summary>
internal readonly record struct ImageExtent(int Dimensions, int Width, int Height = 1, int Depth = 1)
{
    public int X { get; init; }

    public int Y { get; init; }

    public int Z { get; init; }

    public bool IsNegative => (Width | Height | Depth) < 0;

    /// <summary>Only an image of three dimensions has a depth in the program's memory.</summary>
    public int? ClientDepth => Dimensions == 3 ? Depth : null;
}

/// <summary>The checks that the commands on texture images share. Each raises its error and returns false.</summary>
internal sealed class ImageChecks(ErrorState errors)
{
    /// <summary>Give 0 dimensions for a command that takes any.</summary>
    public bool Target(GlEnum name, int dimensions, bool takesProxy, out TextureTarget target)
    {
        var found = TextureTarget.Of(name);
        target = found.GetValueOrDefault();
        if (found is { HasImages: true } && (dimensions == 0 || target.Dimensions == dimensions) && (takesProxy || !target.IsProxy)) return true;

        errors.InvalidEnum("the target does not fit the command", name);
        return false;
    }

    public bool Level(TextureTarget target, int level) => (uint)level <= target.LastLevel || Refuse("the level is out of range", level);

    /// <summary>Stencil indices for a depth format deserve two errors. Mesa gives the one for the mismatch, which is raised later.</summary>
    public bool Layout(in PixelLayout layout, GlEnum internalFormat = GlEnum.None)
    {
        if (!layout.Check(errors)) return false;
        if (layout.Kind == PixelKind.Stencil && InternalFormats.BaseOf(internalFormat) is GlEnum.DepthComponent or GlEnum.DepthStencil) return true;
        if (layout.Kind != PixelKind.Stencil && !(layout.HasDepth && Settings.Current.GenericProfile)) return true;

        errors.InvalidEnum("no texture holds pixels of this format", layout.Format);
        return false;
    }

    /// <summary>Replaces a generic compressed format. An unknown one raises the given error.</summary>
    public bool InternalFormat(TextureTarget target, ref GlEnum format, int border, GlEnum errorIfUnknown)
    {
        var isOffered = Profiles.Offers(format);
        if (isOffered) format = InternalFormats.Specific(format, target.CanBeCompressed && border == 0 && Settings.Current.Profile != Profile.Version11);

        var baseFormat = isOffered ? InternalFormats.BaseOf(format) : GlEnum.None;
        if (baseFormat == GlEnum.None)
            errors.Raise(errorIfUnknown, "the internal format is not accepted", format);
        else if ((BlockFormat.Exists(format) && !target.CanBeCompressed) || (baseFormat == GlEnum.ColorIndex && target.Shape == TextureShape.Rectangle))
            errors.InvalidEnum("the target does not take the internal format", target.Name, format);
        else if (baseFormat is GlEnum.DepthComponent or GlEnum.DepthStencil && target.Shape == TextureShape.Volume)
            errors.InvalidOperation("the target holds no depths", target.Name);
        else
            return true;
        return false;
    }

    /// <summary>An image that is too large is no error on a proxy target.</summary>
    public bool Shape(TextureTarget target, int level, GlEnum format, in ImageExtent size, int border, out TextureImage image)
    {
        image = default;
        if (!Level(target, level)) return false;
        if (border != 0 && (border != 1 || target.Shape == TextureShape.Rectangle)) return Refuse("the border is not accepted", border);

        image = new TextureImage(target.Shape, format, size.Width, size.Height, size.Depth, border);
        if (size.IsNegative || (image.Width | image.Height | image.Depth) < 0) return Refuse("the size is negative, or less than the border", size);
        if (target.Shape == TextureShape.Cube && size.Width != size.Height) return Refuse("the face is not square", size);
        if (Settings.Current.GenericProfile && ((image.Width & (image.Width - 1)) | (image.Height & (image.Height - 1))) != 0)
            return Refuse("the size is not a power of two", size);
        if (!target.IsProxy && image.LongestSide > target.MaxSizeAt(level)) return Refuse("the size exceeds the target's limit", size);
        if (border == 0 || !image.IsCompressed) return true;

        errors.InvalidOperation("a compressed image has no border", format);
        return false;
    }

    /// <summary>Whether an image takes pixels of this kind.</summary>
    public bool Pixels(in TextureImage image, PixelKind given)
    {
        if (image.IsPaletted && given != PixelKind.Index)
            errors.InvalidOperation("a paletted texture takes only colour indices", image.InternalFormat);
        else if (image.HasDepth != given is PixelKind.Depth or PixelKind.DepthStencil)
            errors.InvalidOperation("only one of the texture and the pixels has depths", image.InternalFormat);
        else
            return true;
        return false;
    }

    /// <summary>Finds the image that a command changes a part of. The caller holds the store's lock.</summary>
    public bool Part(Texture texture, TextureTarget target, int level, in ImageExtent part, out TextureImage image, out TexelBox box)
    {
        (image, box) = (default, default);
        if (!Level(target, level)) return false;
        if (part.IsNegative) return Refuse("the size is negative", part);

        image = texture.Layout[target.Face, level];
        if (image.InternalFormat == GlEnum.None)
        {
            errors.InvalidOperation("the level has not been specified", level);
            return false;
        }

        box = TexelBox.FromSize(part.X, part.Y, part.Z, part.Width, part.Height, part.Depth);
        if (box.Intersect(image.Bounds) != box)
        {
            errors.Raise(GlEnum.InvalidValue, "the area leaves the image", part.X, part.Y, part.Z, part.Width, part.Height, part.Depth);
            return false;
        }

        if (!image.IsCompressed || (IsAligned(part.X, part.Width, image.Width) && IsAligned(part.Y, part.Height, image.Height))) return true;

        errors.Raise(GlEnum.InvalidOperation, "the area cuts through compressed blocks", part.X, part.Y, part.Width, part.Height);
        return false;
    }

    private static bool IsAligned(int start, int length, int size) =>
        start % BlockFormat.Side == 0 && (length % BlockFormat.Side == 0 || start + length == size);

    private bool Refuse(string reason, int value)
    {
        errors.InvalidValue(reason, value);
        return false;
    }

    private bool Refuse(string reason, in ImageExtent size)
    {
        ReadOnlySpan<Refused> sides = [size.Width, size.Height, size.Depth];
        errors.Raise(GlEnum.InvalidValue, reason, sides[..size.Dimensions]);
        return false;
    }
}
