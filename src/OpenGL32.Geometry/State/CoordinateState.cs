namespace OpenGL32.Geometry.State;

public enum Generation : byte
{
    Off,
    ObjectLinear,
    EyeLinear,
    SphereMap,
    ReflectionMap,
    NormalMap,
}

/// <summary>GL 1.5, 2.11.4 and 2.11.2: how one unit's texture coordinates are generated and transformed.</summary>
public unsafe struct UnitCoordinateState
{
    public Matrix4 Matrix;

    /// <summary>A column for each of s, t, r and q: the plane of its linear mode.</summary>
    private Matrix4 planes;
    private fixed byte modes[4];
    private int usedModes;

    public bool HasMatrix;

    internal readonly bool Generates => usedModes != 0;

    internal readonly bool Reflects => Uses(Generation.SphereMap) || Uses(Generation.ReflectionMap);

    internal readonly bool NeedsNormals => Reflects || Uses(Generation.NormalMap);

    internal readonly bool NeedsEyePositions => Reflects || Uses(Generation.EyeLinear);

    public void StopGenerating()
    {
        modes[0] = modes[1] = modes[2] = modes[3] = (byte)Generation.Off;
        usedModes = 0;
    }

    public void Generate(int coordinate, Generation mode, Vector4 plane)
    {
        modes[coordinate] = (byte)mode;
        usedModes |= 1 << (int)mode;
        Unsafe.Add(ref planes.Column0, coordinate) = plane;
    }

    internal readonly bool Uses(Generation mode) => (usedModes & (1 << (int)mode)) != 0;

    internal readonly Generation ModeOf(int coordinate) => (Generation)modes[coordinate];

    internal readonly Vector4 PlaneOf(int coordinate) => Unsafe.Add(ref Unsafe.AsRef(in planes.Column0), coordinate);
}

/// <summary>It is copied only up to the last unit that changes its coordinates.</summary>
[StructLayout(LayoutKind.Sequential)]
public unsafe struct CoordinateState
{
    /// <summary>A bit for each unit that generates or transforms.</summary>
    private int changingUnits;

    public UnitSet Units;

    internal readonly int UsedBytes =>
        sizeof(CoordinateState) - sizeof(UnitCoordinateState) * (DrawState.TextureUnits - 1 - BitOperations.Log2((uint)changingUnits));

    /// <summary>Call after changing the units.</summary>
    public void Complete()
    {
        changingUnits = 0;
        for (var unit = 0; unit < DrawState.TextureUnits; unit++) changingUnits |= (Units[unit].Generates || Units[unit].HasMatrix ? 1 : 0) << unit;
    }

    internal readonly bool AreGiven(int unit) => (changingUnits & (1 << unit)) == 0;

    [InlineArray(DrawState.TextureUnits)]
    public struct UnitSet
    {
        private UnitCoordinateState first;
    }
}
