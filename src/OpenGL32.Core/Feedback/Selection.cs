using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Feedback;

/// <summary>GL 1.1, 5.2: the name stack and the hit records.</summary>
public sealed unsafe class Selection(StateChanges changes, ErrorState errors)
{
    internal ResultBuffer<uint> Buffer;

    private readonly uint[] names = new uint[GlLimits.NameStackDepth];
    private int records;
    private bool isHit;
    private float nearest;
    private float farthest;

    [GlState(GlEnum.NameStackDepth)]
    public int NameCount { get; private set; }

    [GlState(GlEnum.SelectionBufferSize)]
    public int BufferSize => Buffer.Size;

    internal bool IsActive { get; set; }

    [GlCommand("glSelectBuffer")]
    public void SetBuffer(int size, uint* buffer)
    {
        if (size < 0) errors.InvalidValue("the size is negative", size);
        else if (IsActive) errors.InvalidOperation("the buffer is in use");
        else Buffer = new ResultBuffer<uint>(buffer, size);
    }

    [GlCommand("glInitNames", Listable = true)]
    public void InitNames()
    {
        if (!IsActive) return;

        WriteRecord();
        NameCount = 0;
    }

    [GlCommand("glPushName", Listable = true)]
    public void PushName(uint name)
    {
        if (!IsActive) return;
        if (NameCount == names.Length) { errors.Raise(GlEnum.StackOverflow, "the name stack is full"); return; }

        WriteRecord();
        names[NameCount++] = name;
    }

    [GlCommand("glPopName", Listable = true)]
    public void PopName()
    {
        if (!IsActive) return;
        if (NameCount == 0) { errors.Raise(GlEnum.StackUnderflow, "the name stack is empty"); return; }

        WriteRecord();
        NameCount--;
    }

    [GlCommand("glLoadName", Listable = true)]
    public void LoadName(uint name)
    {
        if (!IsActive) return;
        if (NameCount == 0) { errors.InvalidOperation("the name stack is empty"); return; }

        WriteRecord();
        names[NameCount - 1] = name;
    }

    internal void Hit(float z)
    {
        z = Arguments.Saturate(z);
        if (!isHit || z < nearest) nearest = z;
        if (!isHit || z > farthest) farthest = z;
        isHit = true;
    }

    /// <summary>Ends a run of selection, and gives the number of records, or -1 if they did not fit.</summary>
    internal int Finish()
    {
        WriteRecord();
        var result = Buffer.HasOverflowed ? -1 : records;
        Buffer.Rewind();
        (records, NameCount) = (0, 0);
        return result;
    }

    private static uint Scale(float z) => (uint)(z * (double)uint.MaxValue + 0.5);

    private void WriteRecord()
    {
        changes.Before(StateGroup.None);
        if (!isHit) return;

        Buffer.Add((uint)NameCount);
        Buffer.Add(Scale(nearest));
        Buffer.Add(Scale(farthest));
        foreach (var name in names.AsSpan(0, NameCount)) Buffer.Add(name);
        records++;
        isHit = false;
    }
}
