namespace OpenGL32.Unix;

/// <summary>Writes through a pointer that the caller may have left null.</summary>
internal static unsafe class Out
{
    public static void Set<T>(T* destination, T value) where T : unmanaged
    {
        if (destination is not null) *destination = value;
    }
}
