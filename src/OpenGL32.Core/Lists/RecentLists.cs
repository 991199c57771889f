namespace OpenGL32.Core.Lists;

/// <summary>Holds the lists that one context called lately, so that calling them again takes no lock and counts no reference.</summary>
/// <remarks>It lets go of a list only between the program's calls, so one that runs is held for as long as that takes.</remarks>
internal sealed class RecentLists
{
    private const int Places = 256;

    private readonly (uint Name, DisplayList? List)[] entries = new (uint, DisplayList?)[Places];
    private int version;
    private bool isEmpty = true;

    public bool IsUpToDate(ListSpace space) => version == space.Version;

    /// <summary>Null unless the list is held, and no list of the space has been replaced or deleted since.</summary>
    [MethodImpl(AggressiveInlining)]
    public DisplayList? Find(ListSpace space, uint name)
    {
        ref var entry = ref entries[name % Places];
        return entry.Name == name && IsUpToDate(space) ? entry.List : null;
    }

    /// <summary>Takes over the reference to a list that was looked up when the space had a version, unless another may not make way.</summary>
    public bool TryKeep(uint name, DisplayList list, int spaceVersion, bool mayLetGo)
    {
        ref var entry = ref entries[name % Places];
        if (!mayLetGo && (version != spaceVersion || entry.List is not null)) return false;

        if (version != spaceVersion) Clear();
        entry.List?.Release();
        entry = (name, list);
        (version, isEmpty) = (spaceVersion, false);
        return true;
    }

    /// <summary>No list may be running.</summary>
    public void Clear()
    {
        if (isEmpty) return;

        foreach (var entry in entries) entry.List?.Release();
        Array.Clear(entries);
        isEmpty = true;
    }
}
