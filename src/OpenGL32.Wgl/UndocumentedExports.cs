namespace OpenGL32.Wgl;

/// <summary>Exports that Microsoft never documented. The Glmf ones play GL calls recorded in metafiles, in a private format.</summary>
internal static class UndocumentedExports
{
    [NativeExport("Glmf{BeginGlsBlock,CloseMetaFile,EndGlsBlock,EndPlayback}")]
    public static bool MetafileStep(nint dc) => RefuseMetafile();

    [NativeExport("GlmfInitPlayback")]
    public static bool InitPlayback(nint dc, nint header, nint bounds) => RefuseMetafile();

    [NativeExport("GlmfPlayGlsRecord")]
    public static bool PlayRecord(nint dc, uint size, nint record, nint bounds) => RefuseMetafile();

    [NativeExport("glDebugEntry")]
    public static int DebugEntry(int first, int second) => 0;

    [NativeExport("wglGetDefaultProcAddress")]
    public static nint GetDefaultProcAddress(nint name) => new Failure(Win32Error.ProcedureNotFound, "it knows no function").Report<nint>();

    private static bool RefuseMetafile()
    {
        Log.WriteFolded("the program plays OpenGL calls from a metafile, which is not supported");
        Marshal.SetLastSystemError((int)Win32Error.NotSupported);
        return false;
    }
}
