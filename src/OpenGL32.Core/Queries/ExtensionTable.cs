using static OpenGL32.Core.Queries.ExtensionList;

namespace OpenGL32.Core.Queries;

/// <summary>Every extension that is whole. The order within a year is the order in GL_EXTENSIONS.</summary>
internal static class ExtensionTable
{
    public const int FirstYear = 1995;
    public const int LastYear = 2008;

    private const string FramebufferCommands =
        "BindFramebuffer BindRenderbuffer CheckFramebufferStatus DeleteFramebuffers DeleteRenderbuffers Framebuffer GenFramebuffers "
        + "GenRenderbuffers GenerateMipmap GetFramebuffer GetRenderbuffer IsFramebuffer IsRenderbuffer RenderbufferStorage";

    public static readonly Extension[] Rows =
    [
        new("EXT_polygon_offset", 1995, Version11, "PolygonOffset", Core: 11),
        new("EXT_subtexture", 1995, Version11, "TexSubImage1D TexSubImage2D", Core: 11),
        new("EXT_copy_texture", 1995, Version11, "CopyTexImage CopyTexSubImage1D CopyTexSubImage2D", Core: 11),
        new("EXT_texture_object", 1995, Version11, "AreTexturesResident BindTexture DeleteTextures GenTextures IsTexture PrioritizeTextures", Core: 11),
        new("EXT_vertex_array", 1995, Version11,
            "ArrayElement ColorPointer DrawArrays EdgeFlagPointer GetPointer IndexPointer NormalPointer TexCoordPointer VertexPointer", Core: 11),
        new("EXT_bgra", 1995, Generic),
        new("EXT_paletted_texture", 1995, Generic, "ColorTable ColorSubTable GetColorTable"),
        new("EXT_compiled_vertex_array", 1996, Version11, "LockArrays UnlockArrays"),
        new("EXT_packed_pixels", 1997, Version11),
        new("EXT_draw_range_elements", 1997, Version11, "DrawRangeElements", Core: 12),
        new("EXT_separate_specular_color", 1997, Version11),
        new("SGIS_generate_mipmap", 1997, Version11),
        new("SGIS_texture_edge_clamp", 1997, Version11),
        new("EXT_texture_edge_clamp", 1997, Version11),
        new("EXT_shared_texture_palette", 1997, Version11),
        new("ARB_multitexture", 1998, Version11, "ActiveTexture ClientActiveTexture MultiTexCoord", Core: 13),
        new("EXT_texture_env_add", 1999, Version11),
        new("EXT_texture_env_combine", 1999, Version11),
        new("ARB_texture_env_add", 1999, Version11),
        new("ARB_point_parameters", 2000, Version11, "PointParameter", Core: 14),
        new("ARB_texture_env_combine", 2001, Version11),
        new("ARB_window_pos", 2001, Version11, "WindowPos", Core: 14),
        new("ARB_vertex_buffer_object", 2003, Version11,
            "BindBuffer BufferData BufferSubData DeleteBuffers GenBuffers GetBuffer IsBuffer MapBuffer UnmapBuffer", Core: 15),
        new("ARB_texture_non_power_of_two", 2003, Version11),
        new("ARB_point_sprite", 2003, Version11),

        // Vertices
        new("EXT_point_parameters", 1997, Short, "PointParameter"),
        new("SGIS_multitexture", 1997, Short, "MTexCoord SelectTexture"),
        new("EXT_rescale_normal", 1997),
        new("EXT_fog_coord", 1999, Short, "FogCoord", Core: 14),
        new("EXT_secondary_color", 1999, Short, "SecondaryColor", Core: 14),
        new("EXT_multi_draw_arrays", 1999, Full, "MultiDraw", Core: 14),
        new("NV_texgen_reflection", 1999),
        new("ARB_transpose_matrix", 1999, Full, "LoadTransposeMatrix MultTransposeMatrix", Core: 13),

        // Textures and pixels
        new("EXT_abgr", 1995),
        new("EXT_texture", 1995),
        new("EXT_texture3D", 1996, Full, "TexImage3D TexSubImage3D CopyTexSubImage3D", Core: 12),
        new("SGIS_texture_lod", 1997),
        new("SGIS_texture_border_clamp", 1997),
        new("ARB_texture_cube_map", 1999, Short),
        new("EXT_texture_cube_map", 1999),
        new("EXT_texture_filter_anisotropic", 1999, Short),
        new("EXT_texture_lod_bias", 1999, Short),
        new("ARB_texture_border_clamp", 2000),
        new("ARB_texture_compression", 2000, Short, "CompressedTex GetCompressedTexImage", Core: 13),
        new("EXT_texture_compression_s3tc", 2000, Short),
        new("EXT_texture_env_dot3", 2000),
        new("NV_texture_rectangle", 2000),
        new("ARB_depth_texture", 2001),
        new("ARB_shadow", 2001),
        new("ARB_texture_env_crossbar", 2001),
        new("ARB_texture_env_dot3", 2001, Short),
        new("ARB_texture_mirrored_repeat", 2001),
        new("ATI_texture_env_combine3", 2002),
        new("EXT_shadow_funcs", 2002),
        new("ARB_pixel_buffer_object", 2004),
        new("EXT_pixel_buffer_object", 2004),
        new("ARB_texture_rectangle", 2004),
        new("EXT_texture_rectangle", 2004),

        // Fragments and framebuffers
        new("EXT_blend_color", 1995, Full, "BlendColor", Core: 14),
        new("EXT_blend_minmax", 1995, Full, "BlendEquation", Core: 14),
        new("EXT_blend_subtract", 1995),
        new("EXT_blend_func_separate", 1999, Full, "BlendFuncSeparate", Core: 14),
        new("NV_blend_square", 1999),
        new("ARB_multisample", 1999, Short, "SampleCoverage", Core: 13),
        new("EXT_stencil_wrap", 1999, Short),
        new("ARB_occlusion_query", 2001, Full, "BeginQuery DeleteQueries EndQuery GenQueries GetQuery IsQuery", Core: 15),
        new("EXT_stencil_two_side", 2001, Full, "ActiveStencilFace"),
        new("EXT_blend_equation_separate", 2003, Full, "BlendEquationSeparate"),
        new("EXT_framebuffer_object", 2005, Full, FramebufferCommands),
        new("EXT_framebuffer_blit", 2005, Full, "BlitFramebuffer"),
        new("EXT_framebuffer_multisample", 2005, Full, "RenderbufferStorageMultisample"),
        new("EXT_packed_depth_stencil", 2005),
        new("ARB_framebuffer_object", 2008, Full, FramebufferCommands + " BlitFramebuffer") { HasPlainNames = true },
    ];
}
