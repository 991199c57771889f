using System.Reflection;
using System.Runtime.InteropServices;

namespace OpenGL32.Testing.Native;

/// <summary>
/// .NET's own loader, which finds a package's native files as [DllImport] will. .NET Standard does not declare it, but a project
/// for .NET 8 runs that build, so it is reached by reflection.
/// </summary>
internal static class RuntimeLoader
{
    private static readonly Type? NativeLibrary = typeof(object).Assembly.GetType("System.Runtime.InteropServices.NativeLibrary");
    private static readonly Type? LoadContext = typeof(object).Assembly.GetType("System.Runtime.Loader.AssemblyLoadContext");

    private static readonly Assembly Own = typeof(RuntimeLoader).Assembly;

    public static bool Exists => NativeLibrary is { IsPublic: true } && LoadContext is not null;

    /// <summary>0 if there is no such library.</summary>
    public static nint Load(string name)
    {
        var tryLoad = NativeLibrary!.GetMethod("TryLoad", [typeof(string), typeof(Assembly), typeof(DllImportSearchPath?), typeof(nint).MakeByRefType()]);
        object?[] arguments = [name, Own, null, null];
        return tryLoad!.Invoke(null, arguments) is true ? (nint)arguments[^1]! : 0;
    }

    /// <summary>Answers for the libraries that an assembly loaded beside this one imports, and the runtime does not find.</summary>
    public static void OnUnresolved(Func<Assembly, string, nint> resolve)
    {
        var context = LoadContext!.GetMethod("GetLoadContext")!.Invoke(null, [Own]);
        LoadContext.GetEvent("ResolvingUnmanagedDll")!.AddEventHandler(context, resolve);
    }
}
