using OpenGL32.Core.Textures;
using OpenGL32.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>Copies of the attached images of textures, in the layout that the rasterizer draws in.</summary>
/// <remarks>
/// Texels lie in rows of their own length, with aprons. So drawing goes to a copy, which is stored when anything else needs the texture.
/// A texture that is sampled while it is drawn into therefore shows its old texels, on any number of threads. A few copies are kept, so
/// that a texture which nothing else changed is not loaded again in the next frame.
/// </remarks>
internal sealed class StagedTextures(TextureAttachments textures) : IDisposable
{
    /// <summary>Two targets of three images can be open at once.</summary>
    private const int Capacity = 8;

    private const long NoVersion = -1;

    /// <summary>The most recently opened comes last.</summary>
    private readonly List<Copy> copies = new(Capacity);

    public bool IsAnyOpen => copies.Exists(static copy => copy.IsOpen);

    public bool IsOpen(Texture texture)
    {
        foreach (var copy in copies)
        {
            if (copy.IsOpen && copy.Source.Texture == texture) return true;
        }

        return false;
    }

    public ImagePlanes Open(Attachment source, in ImageDescription image, int stride, bool isDrawTarget)
    {
        var copy = Find(source, image, stride);
        var texture = source.Texture!;
        if (!copy.IsOpen)
        {
            var version = textures.Version(texture);
            if (copy.Source != source || copy.Version != version) Load(copy, source, version);
            textures.Pin(texture);
            copy.IsOpen = true;
        }

        copy.IsDrawTarget |= isDrawTarget;
        return copy.Planes;
    }

    /// <summary>Stores the copies that belong to the draw target. All drawing on them must be complete.</summary>
    public void Store()
    {
        foreach (var copy in copies)
        {
            if (!copy.IsDrawTarget) continue;

            var source = copy.Source;
            textures.Save(source.Texture!, source.Face, source.Level, source.Slice, copy.Image.Width, copy.Image.Height, copy.Planes.View);
            copy.Version = textures.Version(source.Texture!);
        }
    }

    public void Close()
    {
        foreach (var copy in copies)
        {
            if (copy.IsOpen) textures.Unpin(copy.Source.Texture!);
            copy.IsOpen = copy.IsDrawTarget = false;
        }
    }

    /// <summary>Frees the copies of a texture that is being deleted.</summary>
    public void Forget(Texture texture)
    {
        for (var index = copies.Count - 1; index >= 0; index--)
        {
            if (!copies[index].IsOpen && copies[index].Source.Texture == texture) Remove(index);
        }
    }

    public void Dispose()
    {
        Close();
        while (copies.Count > 0) Remove(0);
    }

    private void Load(Copy copy, Attachment source, long version)
    {
        copy.Source = source;
        copy.Version = NoVersion;
        textures.Load(source.Texture!, source.Face, source.Level, source.Slice, copy.Image.Width, copy.Image.Height, copy.Planes.View);
        copy.Version = version;
    }

    /// <summary>The copy of this image; else a new one; or, when there are enough, the oldest that fits.</summary>
    private Copy Find(Attachment source, in ImageDescription image, int stride)
    {
        var found = -1;
        for (var index = copies.Count - 1; index >= 0; index--)
        {
            var each = copies[index];
            if (each.Image != image || each.Planes.Stride != stride) continue;
            if (each.Source == source) { found = index; break; }
            if (!each.IsOpen && copies.Count == Capacity) found = index;
        }

        if (found < 0 && copies.Count == Capacity) Remove(copies.FindIndex(static copy => !copy.IsOpen));
        var copy = found >= 0 ? copies[found] : new Copy(image, stride);
        if (found >= 0) copies.RemoveAt(found);
        copies.Add(copy);
        return copy;
    }

    private void Remove(int index)
    {
        copies[index].Planes.Release();
        copies.RemoveAt(index);
    }

    private sealed class Copy(ImageDescription image, int stride)
    {
        public ImageDescription Image { get; } = image;

        public ImagePlanes Planes { get; } = new(image, stride);

        public Attachment Source { get; set; }

        /// <summary>That of the texture when the two last agreed.</summary>
        public long Version { get; set; } = NoVersion;

        public bool IsOpen { get; set; }

        public bool IsDrawTarget { get; set; }
    }
}
