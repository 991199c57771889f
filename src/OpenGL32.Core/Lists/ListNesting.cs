namespace OpenGL32.Core.Lists;

/// <summary>The lists that are running, and the limits that end calls which would multiply for ever.</summary>
/// <remarks>
/// GL only limits the depth, within which a list that calls itself twice makes 2^64 calls. A list that calls itself once, to draw a
/// spiral, meets that limit once; one that branches meets it again and again, and is ended. Lists that branch without recursion are
/// ended by their number.
/// </remarks>
internal sealed class ListNesting
{
    /// <summary>How often one recursion may meet the limit of depth.</summary>
    public const int MaxOverflows = 64;

    /// <summary>How many calls one call of the program may make from <see cref="DeepLevel"/> or deeper.</summary>
    public const int MaxDeepCalls = 1 << 23;
    public const int DeepLevel = 8;

    private const int Nowhere = int.MaxValue;

    private readonly uint[] running = new uint[GlLimits.ListNesting];
    private int depth;
    private int overflows;
    private int deepCalls;

    /// <summary>The level of the list that the counted overflows descend from.</summary>
    private int root = Nowhere;

    /// <summary>Whether every call is ignored until the list at <see cref="root"/> returns.</summary>
    private bool isUnwinding;

    public bool IsIdle => depth == 0;

    /// <summary>Whether a call of a list may be made. Each attempt counts, also one for a list that does not exist.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Allows() => !isUnwinding && (depth < DeepLevel || AllowsDeepCall());

    public void Enter(uint name) => running[depth++] = name;

    public void Leave()
    {
        depth--;
        if (depth == 0) deepCalls = 0;
        if (depth > root || root == Nowhere) return;

        root = Nowhere;
        overflows = 0;
        isUnwinding = false;
    }

    [MethodImpl(NoInlining)]
    private bool AllowsDeepCall()
    {
        if (++deepCalls > MaxDeepCalls)
        {
            root = 0;
            Unwind("a list was ended after too many nested calls");
            return false;
        }

        if (depth < running.Length) return true;

        root = Math.Min(root, FirstRepeatedLevel());
        if (++overflows == MaxOverflows) Unwind("a list was ended since it calls itself without end");
        return false;
    }

    /// <summary>The lowest level whose list runs at another level too, or 0 if there is none.</summary>
    private int FirstRepeatedLevel()
    {
        for (var level = 0; level < running.Length; level++)
        {
            if (running.AsSpan(level + 1).Contains(running[level])) return level;
        }

        return 0;
    }

    private void Unwind(string reason)
    {
        isUnwinding = true;
        Log.WriteFolded(reason);
    }
}
