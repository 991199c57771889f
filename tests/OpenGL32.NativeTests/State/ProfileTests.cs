using System.Xml.Linq;

namespace OpenGL32.NativeTests.State;

/// <summary>The settings <c>profile</c> and <c>extensions</c>.</summary>
public sealed unsafe class ProfileTests : GlTest
{
    /// <summary>What release 0.1.0 gave, before the window system's names.</summary>
    private const string FirstExtensions =
        "GL_EXT_polygon_offset GL_EXT_subtexture GL_EXT_copy_texture GL_EXT_texture_object GL_EXT_vertex_array GL_EXT_bgra "
        + "GL_EXT_paletted_texture GL_EXT_compiled_vertex_array GL_EXT_packed_pixels GL_EXT_draw_range_elements "
        + "GL_EXT_separate_specular_color GL_SGIS_generate_mipmap GL_SGIS_texture_edge_clamp GL_EXT_texture_edge_clamp "
        + "GL_EXT_shared_texture_palette GL_ARB_multitexture GL_EXT_texture_env_add GL_EXT_texture_env_combine GL_ARB_texture_env_add "
        + "GL_ARB_point_parameters GL_ARB_texture_env_combine GL_ARB_window_pos GL_ARB_vertex_buffer_object "
        + "GL_ARB_texture_non_power_of_two GL_ARB_point_sprite ";

    private const string WindowsExtensions = "GL_WIN_swap_hint WGL_EXT_swap_control ";

    /// <summary>Calls of GL 1.1, each with one constant left open.</summary>
    private static readonly Dictionary<string, Action<int>> Calls = new()
    {
        ["glEnable"] = glEnable,
        ["glIsEnabled"] = name => glIsEnabled(name),
        ["glEnableClientState"] = glEnableClientState,
        ["glGet"] = name => GetFloat(name),
        ["glGetString"] = name => GetString(name),
        ["glHint"] = name => glHint(name, GL_NICEST),
        ["glBlendFunc, source"] = name => glBlendFunc(name, GL_ONE),
        ["glBlendFunc, destination"] = name => glBlendFunc(GL_ONE, name),
        ["glStencilOp"] = name => glStencilOp(name, name, name),
        ["glFog"] = name => glFogi(name, GL_FRAGMENT_DEPTH),
        ["glLightModel"] = name => glLightModeli(name, GL_SINGLE_COLOR),
        ["glPixelStore"] = name => glPixelStorei(name, 1),
        ["glDrawBuffer"] = glDrawBuffer,
        ["glCopyPixels"] = name => glCopyPixels(0, 0, 1, 1, name),
        ["glDrawPixels, format"] = name => glDrawPixels(1, 1, name, GL_UNSIGNED_BYTE, new int[4].AsSpan()),
        ["glDrawPixels, type"] = name => glDrawPixels(1, 1, GL_RGBA, name, new int[4].AsSpan()),
        ["glBindTexture"] = name => glBindTexture(name, 0),
        ["glTexGen"] = name => glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, name),
        ["glTexEnv, mode"] = name => glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, name),
        ["glGetTexEnv"] = name => glGetTexEnviv(GL_TEXTURE_ENV, name, new int[4]),
        ["glGetTexEnv, bias"] = name => glGetTexEnviv(name, GL_TEXTURE_LOD_BIAS, new int[4]),
        ["glGetTexEnv, sprite"] = name => glGetTexEnviv(name, GL_COORD_REPLACE_ARB, new int[4]),
        ["glTexParameter, name"] = name => glTexParameteri(GL_TEXTURE_2D, name, 1),
        ["glTexParameter, wrap"] = name => glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, name),
        ["glGetTexParameter"] = name => Textures.TextureHelpers.Parameter(name),
        ["glGetTexLevelParameter"] = name => Textures.TextureHelpers.LevelParameter(name),
        ["glTexImage2D, target"] = name => glTexImage2D(name, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null),
        ["glTexImage2D, internal format"] = name => glTexImage2D(GL_TEXTURE_2D, 0, name, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null),
    };

    private static string Extensions => GetString(GL_EXTENSIONS)!;

    [Test]
    public void The_1_1_profile_has_the_strings_of_the_first_release()
    {
        Reopen(library: GlLibrary.Default.With("profile=1.1"));
        Assert.That(GetString(GL_VERSION), Is.EqualTo("1.1.0"));
        Assert.That(Extensions, Is.EqualTo(FirstExtensions + (OperatingSystem.IsWindows() ? WindowsExtensions : "")));
    }

    [Test]
    public void The_short_list_has_all_of_the_first_release_in_under_1000_bytes()
    {
        var all = Extensions.Split(' ');
        Reopen(library: GlLibrary.Default.With("extensions=short"));
        Assert.That(Extensions.Split(' '), Is.SupersetOf(FirstExtensions.Split(' ')).And.SubsetOf(all));
        Assert.That(Extensions.Replace(WindowsExtensions, "") + WindowsExtensions, Has.Length.LessThan(1000));
    }

    [Test]
    public void The_generic_profile_offers_what_GDI_Generic_does()
    {
        Reopen(library: GlLibrary.Default.With("profile=generic"));
        Assert.That(GetString(GL_VERSION), Is.EqualTo("1.1.0"));
        Assert.That(Extensions, Is.EqualTo((OperatingSystem.IsWindows() ? "GL_WIN_swap_hint " : "") + "GL_EXT_bgra GL_EXT_paletted_texture"));
        Assert.That(GetInteger(GL_MAX_TEXTURE_SIZE), Is.EqualTo(1024));
    }

    [Test]
    public void The_generic_profile_refuses_every_other_constant()
    {
        Reopen(library: GlLibrary.Default.With("profile=generic"));
        var later = Constants.Values.Except(ConstantsOf("GL_VERSION_1_0", "GL_VERSION_1_1", "GL_EXT_bgra", "GL_EXT_paletted_texture")).ToList();
        Assert.That(later, Has.Count.GreaterThan(300));

        var accepted = new List<string>();
        foreach (var (description, call) in Calls)
        {
            // Small numbers are bits, or counts of components.
            foreach (var name in later.Where(name => name > GL_POLYGON))
            {
                call(name);
                if (glGetError() == GL_NO_ERROR) accepted.Add($"{description}: {NameOf(name)}");
            }
        }

        Assert.That(accepted, Is.Empty);
    }

    private static IEnumerable<int> ConstantsOf(params string[] features)
    {
        var registry = XElement.Load(Repository.GlRegistry);
        return registry.Elements("feature").Concat(registry.Elements("extensions").Elements("extension"))
            .Where(feature => features.Contains(feature.Attribute("name")!.Value))
            .Descendants("enum").Select(each => Constant(each.Attribute("name")!.Value));
    }
}
