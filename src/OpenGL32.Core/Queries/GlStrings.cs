namespace OpenGL32.Core.Queries;

/// <summary>What glGetString returns. Programs keep the pointers, so the text outlives every context.</summary>
public static unsafe class GlStrings
{
    public const string Vendor = "The OpenGL32 authors";
    public const string Renderer = "OpenGL32 software renderer";

    private static readonly List<(string Text, nint Copy)> Copies = [];

    public static string Version => Settings.Current.Profile == Profile.Full ? "1.5.0" : "1.1.0";

    /// <summary>The process's one zero-terminated copy of a text.</summary>
    internal static byte* Intern(string text)
    {
        lock (Copies)
        {
            foreach (var (known, copy) in Copies)
            {
                if (known == text) return (byte*)copy;
            }

            var bytes = (byte*)NativeMemory.AllocZeroed((nuint)text.Length + 1);
            for (var index = 0; index < text.Length; index++) bytes[index] = (byte)text[index];
            Copies.Add((text, (nint)bytes));
            return bytes;
        }
    }
}
