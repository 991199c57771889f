namespace OpenGL32.Raster.Stages;

/// <summary>A choice made when a kernel is compiled: each instantiation keeps only its own branch.</summary>
internal interface ISwitch
{
    static abstract bool IsOn { get; }
}

internal readonly struct On : ISwitch
{
    public static bool IsOn => true;
}

internal readonly struct Off : ISwitch
{
    public static bool IsOn => false;
}
