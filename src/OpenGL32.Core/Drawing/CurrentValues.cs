namespace OpenGL32.Core.Drawing;

/// <summary>GL 1.5, 2.7 and 2.13: the values that the next vertex takes, and those of the raster position.</summary>
public sealed class CurrentValues(ErrorState errors)
{
    /// <summary>May be written at any time: batched vertices have their own copies.</summary>
    [GlAttributeGroup(GlEnum.CurrentBit)]
    public CurrentAttributes State = CurrentAttributes.Initial;

    [GlAttributeGroup(GlEnum.CurrentBit)]
    public RasterPositionState RasterPosition = RasterPositionState.Initial;

    [GlState(GlEnum.CurrentColor, Normalized = true)]
    public Vector4 CurrentColor => State.Color;

    [GlState(GlEnum.CurrentSecondaryColor, Normalized = true)]
    public Vector4 CurrentSecondaryColor => State.SecondaryColor;

    [GlState(GlEnum.CurrentIndex)]
    public float CurrentIndex => State.Index;

    [GlState(GlEnum.CurrentTextureCoords, PerUnit = true)]
    public TextureCoordinateSet CurrentCoordinates => State.TextureCoordinates;

    [GlState(GlEnum.CurrentNormal, Normalized = true, Count = 3)]
    public Vector4 CurrentNormal => State.Normal;

    [GlState(GlEnum.CurrentFogCoord)]
    public float CurrentFogCoordinate => State.FogCoordinate;

    [GlState(GlEnum.EdgeFlag)]
    public bool CurrentEdgeFlag => State.EdgeFlag;

    [GlState(GlEnum.CurrentRasterPosition)]
    public Vector4 RasterWindow => RasterPosition.Window;

    [GlState(GlEnum.CurrentRasterDistance)]
    public float RasterDistance => RasterPosition.Distance;

    [GlState(GlEnum.CurrentRasterColor, Normalized = true)]
    public Vector4 RasterColor => RasterPosition.Color;

    [GlState(GlEnum.CurrentRasterIndex)]
    public float RasterIndex => RasterPosition.Index;

    [GlState(GlEnum.CurrentRasterTextureCoords, PerUnit = true)]
    public TextureCoordinateSet RasterCoordinates => RasterPosition.TextureCoordinates;

    [GlState(GlEnum.CurrentRasterPositionValid)]
    public bool RasterIsValid => RasterPosition.IsValid;

    [GlCommand("glColor{3,4}{b,s,i,f,d,ub,us,ui}{,v}", Listable = true, PerVertex = true, Normalized = true), MethodImpl(AggressiveInlining)]
    public void Color(float red, float green, float blue, float alpha = 1) => State.Color = new Vector4(red, green, blue, alpha);

    [GlCommand("glSecondaryColor3{b,s,i,f,d,ub,us,ui}{,v}{,EXT}", Listable = true, PerVertex = true, Normalized = true)]
    public void SecondaryColor(float red, float green, float blue) => State.SecondaryColor = new Vector4(red, green, blue, 1);

    [GlCommand("glNormal3{b,s,i,f,d}{,v}", Listable = true, PerVertex = true, Normalized = true), MethodImpl(AggressiveInlining)]
    public void Normal(float x, float y, float z) => State.Normal = new Vector4(x, y, z, 0);

    [GlCommand("glTexCoord{1,2,3,4}{s,i,f,d}{,v}", Listable = true, PerVertex = true), MethodImpl(AggressiveInlining)]
    public void TexCoord(float s, float t = 0, float r = 0, float q = 1) => State.TextureCoordinates[0] = new Vector4(s, t, r, q);

    [GlCommand("glMultiTexCoord{1,2,3,4}{s,i,f,d}{,v}{,ARB}", Listable = true, PerVertex = true), MethodImpl(AggressiveInlining)]
    public void MultiTexCoord(GlEnum target, float s, float t = 0, float r = 0, float q = 1)
    {
        var unit = target - GlEnum.Texture0;
        if (unit < GlLimits.TextureUnits) State.TextureCoordinates[(int)unit] = new Vector4(s, t, r, q);
        else errors.InvalidEnum("there is no such texture unit", target);
    }

    [GlCommand("glFogCoord{f,d}{,v}{,EXT}", Listable = true, PerVertex = true)]
    public void FogCoord(float coordinate) => State.FogCoordinate = coordinate;

    [GlCommand("glIndex{s,i,f,d,ub}{,v}", Listable = true, PerVertex = true)]
    public void Index(float index) => State.Index = index;

    [GlCommand("glEdgeFlag", Listable = true, PerVertex = true)]
    public void EdgeFlag(bool isBoundary) => State.EdgeFlag = isBoundary;

    [GlCommand("glEdgeFlagv", Listable = true, PerVertex = true)]
    public void EdgeFlagAt(FlagPointer flag) => EdgeFlag(flag.Value);

    /// <summary>Stands for the command that sets the attribute with a bit's number.</summary>
    [GlCommand("", Listable = true, PerVertex = true), MethodImpl(AggressiveInlining)]
    internal void Set(int number, Vector4 value) => State[number] = value;
}

/// <summary>The flag that glEdgeFlagv points to.</summary>
public readonly record struct FlagPointer(bool Value)
{
    public static unsafe FlagPointer From(byte* flag) => new(*flag != 0);
}
