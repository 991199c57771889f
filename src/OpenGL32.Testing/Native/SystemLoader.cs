using System.Runtime.InteropServices;
using System.Text;

namespace OpenGL32.Testing.Native;

/// <summary>The operating system's loader, which every runtime can call. Each function gives 0 for what it does not find.</summary>
internal static class SystemLoader
{
    private const int BindNow = 2;

    public static nint Load(string path) => NativeContext.IsWindows ? LoadLibraryW(path) : OpenShared(Terminated(path), BindNow);

    public static nint FindExport(nint library, string name) =>
        NativeContext.IsWindows ? GetProcAddress(library, Terminated(name)) : FindSymbol(library, Terminated(name));

    private static byte[] Terminated(string text) => Encoding.UTF8.GetBytes(text + '\0');

    [DllImport("kernel32.dll", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern nint LoadLibraryW(string path);

    [DllImport("kernel32.dll")]
    private static extern nint GetProcAddress(nint module, byte[] name);

    [DllImport("libdl.so.2", EntryPoint = "dlopen")]
    private static extern nint OpenShared(byte[] path, int flags);

    [DllImport("libdl.so.2", EntryPoint = "dlsym")]
    private static extern nint FindSymbol(nint library, byte[] name);
}
