using OpenGL32.Raster;

namespace OpenGL32.Core.Lists;

/// <summary>A compiled list: its records, and the data that they point to. It is freed when no name and no running call holds it.</summary>
internal sealed unsafe class DisplayList
{
    public NativeBuffer<byte> Records;

    private NativeBuffer<nint> data, meshes;
    private int references = 1;

    /// <summary>Memory that is freed with the list.</summary>
    public void* Allocate(long bytes)
    {
        var entry = data.Append(1);
        *entry = 0;
        return (void*)(*entry = (nint)NativeMemory.Alloc(checked((nuint)bytes)));
    }

    /// <summary>A copy of a batch that lives as long as the list, or as a job that draws it.</summary>
    public SharedMemory* AddMesh(VertexBatch* batch)
    {
        var entry = meshes.Append(1);
        *entry = 0;
        return (SharedMemory*)(*entry = (nint)Mesh.Create(batch));
    }

    public void Retain() => Interlocked.Increment(ref references);

    public void Release()
    {
        if (Interlocked.Decrement(ref references) != 0) return;
        for (var entry = data.Start; entry < data.End; entry++) NativeMemory.Free((void*)*entry);
        for (var entry = meshes.Start; entry < meshes.End; entry++) SharedMemory.Release((SharedMemory*)*entry);
        data.Free();
        meshes.Free();
        Records.Free();
    }
}
