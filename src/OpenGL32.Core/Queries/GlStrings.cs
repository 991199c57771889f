namespace OpenGL32.Core.Queries;

/// <summary>What glGetString returns. Programs keep the pointers, so the text outlives every context.</summary>
public static unsafe class GlStrings
{
    public const string Vendor = "The OpenGL32 authors";
    public const string Renderer = "OpenGL32 software renderer";
    public const string Version = "1.1.0";

    // Games copy this to buffers of 1024 bytes, cut it short, and search it for a name and a space.
    // So it stays under 1000 bytes, runs from the oldest name to the newest, and ends with a space.
    private const string Extensions =
        "GL_EXT_polygon_offset GL_EXT_subtexture GL_EXT_copy_texture GL_EXT_texture_object GL_EXT_vertex_array GL_EXT_bgra "
        + "GL_EXT_paletted_texture GL_EXT_compiled_vertex_array GL_EXT_packed_pixels GL_EXT_draw_range_elements "
        + "GL_EXT_separate_specular_color GL_SGIS_generate_mipmap GL_SGIS_texture_edge_clamp GL_EXT_texture_edge_clamp "
        + "GL_EXT_shared_texture_palette GL_ARB_multitexture GL_EXT_texture_env_add GL_EXT_texture_env_combine GL_ARB_texture_env_add "
        + "GL_ARB_point_parameters GL_ARB_texture_env_combine GL_ARB_window_pos GL_ARB_vertex_buffer_object "
        + "GL_ARB_texture_non_power_of_two GL_ARB_point_sprite ";

    private const string GenericExtensions = "GL_EXT_bgra GL_EXT_paletted_texture";

    private static readonly List<(string Text, nint Copy)> Copies = [];

    /// <summary>GL_EXTENSIONS, given the window system's names.</summary>
    public static string ExtensionsWith(string windowSystemExtensions) =>
        !Settings.Current.GenericProfile ? Extensions + windowSystemExtensions
        : OperatingSystem.IsWindows() ? "GL_WIN_swap_hint " + GenericExtensions
        : GenericExtensions;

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
