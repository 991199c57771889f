using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Pbuffers;

/// <summary>WGL_ARB_render_texture.</summary>
internal static unsafe class RenderTextureExports
{
    private static Failure InsideBeginEnd => new(Win32Error.InvalidOperation, "it is not allowed after glBegin");

    [NativeExport("wglSetPbufferAttribARB")]
    public static bool SetPbufferAttribARB(nint handle, int* attributes)
    {
        if (Pbuffer.Find(handle) is not { } pbuffer) return PbufferExports.UnknownPbuffer.Report<bool>();
        if (GlContext.Current is { InsideBeginEnd: true }) return InsideBeginEnd.Report<bool>();

        var wishes = AttributeList.Read(attributes);
        var level = wishes.Take(WglName.MipmapLevel, pbuffer.Texture.Level);
        var face = (WglName)wishes.Take(WglName.CubeMapFace, (int)WglName.CubeMapPositiveX + pbuffer.Texture.Face);
        if (wishes.Leftover(Win32Error.InvalidData) is { } unknown) return unknown.Report<bool>();
        if (level < 0) return new Failure(Win32Error.InvalidData, $"there is no mipmap level {level}").Report<bool>();
        if (face is < WglName.CubeMapPositiveX or > WglName.CubeMapNegativeZ)
            return new Failure(Win32Error.InvalidData, $"there is no cube map face 0x{(int)face:X}").Report<bool>();

        try
        {
            pbuffer.Texture.Select(pbuffer.FinishedBuffers(), face - WglName.CubeMapPositiveX, level);
            return true;
        }
        catch (OutOfMemoryException)
        {
            return Failure.NoResources.Report<bool>();
        }
    }

    [NativeExport("wglBindTexImageARB")]
    public static bool BindTexImageARB(nint handle, int buffer)
    {
        if (Pbuffer.Find(handle) is not { } pbuffer) return PbufferExports.UnknownPbuffer.Report<bool>();
        if (Check(pbuffer, (WglName)buffer, out var index) is { } failure) return failure.Report<bool>();
        if (GlContext.Current is not { } context) return true;

        try
        {
            return pbuffer.Texture.TryBind(pbuffer.FinishedBuffers(), index, context)
                || new Failure(Win32Error.InvalidOperation, "the buffer is bound to a texture already").Report<bool>();
        }
        catch (OutOfMemoryException)
        {
            return Failure.NoResources.Report<bool>();
        }
    }

    [NativeExport("wglReleaseTexImageARB")]
    public static bool ReleaseTexImageARB(nint handle, int buffer)
    {
        if (Pbuffer.FindEvenIfDestroyed(handle) is not { } pbuffer) return PbufferExports.UnknownPbuffer.Report<bool>();
        if (Check(pbuffer, (WglName)buffer, out var index) is { } failure) return failure.Report<bool>();

        // At exit a dead thread may hold the lock of the textures.
        if (!ProcessExit.HasBegun()) pbuffer.Texture.Release(index);
        return true;
    }

    private static Failure? Check(Pbuffer pbuffer, WglName buffer, out int index)
    {
        var found = pbuffer.Texture.IndexOf(buffer);
        index = found ?? 0;
        if (found is null) return new(Win32Error.InvalidData, $"the pbuffer has no buffer 0x{(int)buffer:X}");
        if (!pbuffer.Shape.IsTexture) return new(Win32Error.InvalidOperation, "the pbuffer was made without a texture format");
        return GlContext.Current is { InsideBeginEnd: true } ? InsideBeginEnd : null;
    }
}
