namespace OpenGL32.Hosting;

/// <summary>
/// The library has no finalizer thread. The engine needs none, but the class library leaves a little behind for each thread and
/// each lock that was contended.
/// </summary>
public static class Finalizers
{
    /// <summary>Runs those that are due, on this thread.</summary>
    public static void Run()
    {
        if (Glue.IsLinked) DrainQueue(null);
    }

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod)]
    private static extern uint DrainQueue([UnsafeAccessorType("System.Runtime.__Finalizer, System.Private.CoreLib")] object? owner);
}
