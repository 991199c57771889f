namespace OpenGL32.Core.State;

/// <summary>Checks that many setters share.</summary>
internal static class Arguments
{
    /// <summary>Clamps to [0, 1]; NaN becomes 0.</summary>
    public static float Saturate(float value) => value > 0 ? value < 1 ? value : 1 : 0;

    public static Vector4 Saturate(Vector4 value) => new(Saturate(value.X), Saturate(value.Y), Saturate(value.Z), Saturate(value.W));

    public static bool IsComparison(this GlEnum function) => function is >= GlEnum.Never and <= GlEnum.Always;

    public static bool IsFace(this GlEnum face) => face is GlEnum.Front or GlEnum.Back or GlEnum.FrontAndBack;

    /// <summary>Whether a call such as glLightf passed one value for a name that takes several.</summary>
    public static bool AreTooFewFor(this GlValues values, GlEnum name) => values.IsScalar && GlValues.CountOf(name) > 1;

    /// <summary>Finds the place of a name in a run such as GL_LIGHT0, GL_LIGHT1...</summary>
    public static bool IsAmong(this GlEnum name, GlEnum first, int count, out int index)
    {
        index = (int)(name - first);
        return (uint)index < (uint)count;
    }
}
