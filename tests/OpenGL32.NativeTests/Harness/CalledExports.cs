using System.Collections.Concurrent;

namespace OpenGL32.NativeTests.Harness;

/// <summary>The functions of our library that the suite has called.</summary>
public static class CalledExports
{
    private static readonly ConcurrentDictionary<string, bool> Names = new();

    public static void Add(string name) => Names[name] = true;

    public static bool Contains(string name) => Names.ContainsKey(name);
}
