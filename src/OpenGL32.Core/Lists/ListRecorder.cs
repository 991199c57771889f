namespace OpenGL32.Core.Lists;

/// <summary>The list between glNewList and glEndList.</summary>
public sealed unsafe class ListRecorder
{
    /// <summary>GL_COMPILE_AND_EXECUTE.</summary>
    public bool AlsoExecutes { get; init; }

    /// <summary>Memory ran out, so a command is missing. The list must not be kept, and nothing more is recorded.</summary>
    internal bool HasFailed { get; set; }

    internal DisplayList List { get; } = new();

    /// <summary>Memory that lives as long as the list, for a command's copied data. Throws if there is none.</summary>
    public void* Allocate(long bytes) => List.Allocate(bytes);

    internal void Fail(ErrorState errors)
    {
        HasFailed = true;
        errors.OutOfMemory("the list does not fit");
    }

    [MethodImpl(AggressiveInlining)]
    internal byte* Append(int bytes) => List.Records.Append(bytes);
}
