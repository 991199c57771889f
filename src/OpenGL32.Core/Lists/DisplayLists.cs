namespace OpenGL32.Core.Lists;

/// <summary>GL 1.1, 5.4.</summary>
public sealed unsafe class DisplayLists(GlContext context) : IDisposable
{
    private readonly ListNesting nesting = new();
    private readonly RecentLists recent = new();
    private ListSpace space = new();

    [GlAttributeGroup(GlEnum.ListBit)]
    [GlState(GlEnum.ListBase)]
    public uint Base { get; set; }

    /// <summary>The list being compiled, or 0.</summary>
    [GlState(GlEnum.ListIndex)]
    public uint Index { get; private set; }

    [GlState(GlEnum.ListMode)]
    public GlEnum Mode { get; private set; }

    public bool IsEmpty => space.IsEmpty;

    public bool SharesWith(DisplayLists other) => space == other.space;

    public void ShareWith(DisplayLists other)
    {
        recent.Clear();
        space.Leave();
        space = other.space.Join();
    }

    [GlCommand("glNewList")]
    public void NewList(uint name, GlEnum mode)
    {
        if (name == 0) { context.Errors.InvalidValue("a list cannot be named 0"); return; }
        if (mode is not (GlEnum.Compile or GlEnum.CompileAndExecute)) { context.Errors.InvalidEnum("the mode is unknown", mode); return; }
        if (context.Recorder is not null) { context.Errors.InvalidOperation("a list is being compiled already", Index); return; }

        context.Recorder = new ListRecorder { AlsoExecutes = mode == GlEnum.CompileAndExecute };
        (Index, Mode) = (name, mode);
    }

    [GlCommand("glEndList")]
    public void EndList()
    {
        if (context.Recorder is not { } recorder) { context.Errors.InvalidOperation("there was no glNewList"); return; }

        var name = Index;
        (context.Recorder, Index, Mode) = (null, 0, GlEnum.None);
        if (recorder.HasFailed)
        {
            recorder.List.Release();
            context.Errors.OutOfMemory("the list did not fit, so its name keeps what it had");
            return;
        }

        try
        {
            MeshCompiler.Compile(recorder);
            space.Define(name, recorder.List);
            ForgetReplaced();
        }
        catch (OutOfMemoryException)
        {
            recorder.List.Release();
            throw;
        }
    }

    [GlCommand("glGenLists")]
    public uint Generate(int count)
    {
        if (count < 0) context.Errors.InvalidValue("the range is negative", count);
        return count > 0 ? space.Reserve(count) : 0;
    }

    [GlCommand("glDeleteLists")]
    public void Delete(uint first, int count)
    {
        if (count < 0) context.Errors.InvalidValue("the range is negative", count);
        else if (count > 0) space.Delete(first, Math.Min((long)first + count, NameRanges.NameLimit));
        ForgetReplaced();
    }

    [GlCommand("glIsList")]
    public bool IsList(uint name) => space.Contains(name);

    [GlCommand("glListBase", Listable = true)]
    public void SetBase(uint name) => Base = name;

    [GlCommand("glCallList", Listable = true, InBeginEnd = true)]
    public void Call(uint name)
    {
        if (!nesting.Allows()) return;

        if (recent.Find(space, name) is { } list) Run(name, list);
        else LookUpAndRun(name);
    }

    [GlCommand("glCallLists", Listable = true, InBeginEnd = true, Capture = nameof(CaptureNames))]
    public void CallMany(int count, GlEnum type, void* names)
    {
        var size = SizeOfName(type);
        if (count < 0) { context.Errors.InvalidValue("the count is negative", count); return; }
        if (size == 0) { context.Errors.InvalidEnum("list names cannot have that type", type); return; }
        if (names is null) return;

        var first = Base;
        for (var next = (byte*)names; count-- > 0; next += size) Call(first + ReadName(type, next));
    }

    /// <summary>Stands for a command whose arguments were found wrong when it was compiled.</summary>
    [GlCommand("", Listable = true, InBeginEnd = true)]
    public void Raise(GlEnum error) => context.Errors.Raise(error, "the list holds an array call with a wrong argument");

    /// <summary>Stands for a call that drew from vertex arrays.</summary>
    [GlCommand("", Listable = true)]
    internal void RunBlock(byte* start, byte* end) => Recorded.Replay(context, start, end);

    /// <summary>Stands for glBegin blocks, or a part of one.</summary>
    [GlCommand("", Listable = true)]
    internal void DrawMesh(Raster.SharedMemory* mesh) => context.Pipeline.DrawMesh(mesh);

    public void Dispose()
    {
        context.Recorder?.List.Release();
        recent.Clear();
        space.Leave();
    }

    internal static void CaptureNames(ListRecorder recorder, int count, GlEnum type, ref void* names)
    {
        if (count <= 0 || names is null) return;
        var bytes = (long)count * SizeOfName(type);
        var copy = recorder.Allocate(bytes);
        NativeMemory.Copy(names, copy, (nuint)bytes);
        names = copy;
    }

    private static int SizeOfName(GlEnum type) => type switch
    {
        GlEnum.Byte or GlEnum.UnsignedByte => 1,
        GlEnum.Short or GlEnum.UnsignedShort or GlEnum.Gl2Bytes => 2,
        GlEnum.Gl3Bytes => 3,
        GlEnum.Int or GlEnum.UnsignedInt or GlEnum.Float or GlEnum.Gl4Bytes => 4,
        _ => 0,
    };

    private static uint ReadName(GlEnum type, byte* name) => type switch
    {
        GlEnum.Byte => (uint)*(sbyte*)name,
        GlEnum.UnsignedByte => *name,
        GlEnum.Short => (uint)*(short*)name,
        GlEnum.UnsignedShort => *(ushort*)name,
        GlEnum.Float => (uint)(int)*(float*)name,
        GlEnum.Gl2Bytes => (uint)(name[0] << 8 | name[1]),
        GlEnum.Gl3Bytes => (uint)(name[0] << 16 | name[1] << 8 | name[2]),
        GlEnum.Gl4Bytes => (uint)(name[0] << 24 | name[1] << 16 | name[2] << 8 | name[3]),
        _ => *(uint*)name,
    };

    private void Run(uint name, DisplayList list)
    {
        nesting.Enter(name);
        try
        {
            Recorded.Replay(context, list.Records.Start, list.Records.End);
        }
        finally
        {
            nesting.Leave();
        }
    }

    [MethodImpl(NoInlining)]
    private void LookUpAndRun(uint name)
    {
        var version = space.Version;
        if (space.Retain(name) is not { } list) return;

        var isKept = recent.TryKeep(name, list, version, mayLetGo: nesting.IsIdle);
        try
        {
            Run(name, list);
        }
        finally
        {
            if (!isKept) list.Release();
        }
    }

    /// <summary>So that a list's memory is freed when this context replaces or deletes it.</summary>
    private void ForgetReplaced()
    {
        if (nesting.IsIdle && !recent.IsUpToDate(space)) recent.Clear();
    }
}
