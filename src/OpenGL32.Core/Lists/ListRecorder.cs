namespace OpenGL32.Core.Lists;

public sealed unsafe class ListRecorder
{
    public bool AlsoExecutes { get; init; }

    /// <summary>Memory that lives as long as the list, for a command's copied data. Throws if there is none.</summary>
    public void* Allocate(long bytes) => throw new NotImplementedException();

    internal byte* Append(int bytes) => throw new NotImplementedException();
}
