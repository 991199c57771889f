using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.Framebuffers;

/// <summary>An image that is only drawn into. All use is under <see cref="FramebufferSpace.Gate"/>.</summary>
internal sealed class Renderbuffer(uint name)
{
    /// <summary>One for the name, and one for each binding and attachment.</summary>
    private int holders = 1;

    public uint Name => name;

    public ImageDescription Image { get; private set; } = new(0, 0, GlEnum.None, GlEnum.Rgba);

    public ImagePlanes? Planes { get; private set; }

    /// <summary>Keeps the old image if there is no memory for the new.</summary>
    public void Define(in ImageDescription image)
    {
        var planes = image.IsEmpty ? null : new ImagePlanes(image, RenderTarget.PitchFor(image.Width));
        Planes?.Release();
        Planes = planes;
        Image = image;
    }

    /// <summary>The buffers of a target have one stride, so an image that is attached beside a wider one takes that one's for good.</summary>
    public void Widen(int stride)
    {
        if (Planes!.Stride == stride) return;

        var wider = new ImagePlanes(Image, stride);
        try
        {
            Planes.CopyTo(wider);
        }
        catch (OutOfMemoryException)
        {
            wider.Release();
            throw;
        }

        Planes.Release();
        Planes = wider;
    }

    public Renderbuffer Hold()
    {
        holders++;
        return this;
    }

    public void Release()
    {
        if (--holders == 0) Planes?.Release();
    }
}
