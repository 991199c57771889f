using System.Runtime.InteropServices;

namespace OpenGL32.NativeTests.Harness;

/// <summary>Keeps arrays at their addresses until it is disposed.</summary>
public sealed class Pins : IDisposable
{
    private readonly List<GCHandle> handles = [];

    public nint Add(Array array)
    {
        handles.Add(GCHandle.Alloc(array, GCHandleType.Pinned));
        return handles[^1].AddrOfPinnedObject();
    }

    public void Dispose()
    {
        handles.ForEach(handle => handle.Free());
        handles.Clear();
    }
}
