using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;

namespace OpenGL32.Wgl.Pbuffers;

/// <summary>
/// The faces and mipmap levels of one colour buffer of a pbuffer. The one that is being drawn lies in the bottom left corner of the
/// buffer itself, and the others are kept here.
/// </summary>
internal sealed unsafe class PbufferImages(PbufferShape shape, ColorBuffers buffer) : IDisposable
{
    private readonly nint[] kept = new nint[shape.Faces * shape.Levels];

    /// <summary>Where an image that is not being drawn is kept. It is black at first.</summary>
    public Planes Kept(int face, int level)
    {
        ref var pixels = ref kept[level * shape.Faces + face];
        if (pixels == 0) pixels = (nint)NativeMemory.AllocZeroed((nuint)(shape.WidthOf(level) * shape.HeightOf(level)), sizeof(uint));
        return new Planes(shape.WidthOf(level), (uint*)pixels);
    }

    public Planes In(RenderTarget target) => new(target.Stride, target.ColorOf(buffer));

    public void Save(RenderTarget target, int face, int level) => Copy(In(target), Kept(face, level), level);

    public void Restore(RenderTarget target, int face, int level) => Copy(Kept(face, level), In(target), level);

    public void Dispose()
    {
        foreach (var pixels in kept) NativeMemory.Free((void*)pixels);
        Array.Clear(kept);
    }

    private void Copy(Planes source, Planes destination, int level)
    {
        var rowBytes = (nuint)shape.WidthOf(level) * sizeof(uint);
        for (var y = 0; y < shape.HeightOf(level); y++)
            NativeMemory.Copy(source.Colors + y * source.Stride, destination.Colors + y * destination.Stride, rowBytes);
    }
}
