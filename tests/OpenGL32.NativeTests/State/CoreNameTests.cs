namespace OpenGL32.NativeTests.State;

/// <summary>Commands that have a name in OpenGL 1.2 to 1.5 and one in an extension.</summary>
public sealed unsafe class CoreNameTests : GlTest
{
    [Test]
    public void Buffer_objects_work_under_their_core_names()
    {
        var name = Query<uint>(1, names => glGenBuffers(1, names))[0];
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glBufferData<byte>(GL_ARRAY_BUFFER, 4, [1, 2, 3, 4], GL_STATIC_DRAW);
        glBufferSubData<byte>(GL_ARRAY_BUFFER, 1, 1, [7]);

        var mapped = (byte*)glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
        void* reported;
        glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &reported);
        mapped[2] = 9;
        Assert.That((nint)reported, Is.EqualTo((nint)mapped));
        Assert.That(glUnmapBuffer(GL_ARRAY_BUFFER), Is.EqualTo(GL_TRUE));

        Assert.That(Query<byte>(4, bytes => glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4, bytes.AsSpan())), Is.EqualTo(new[] { 1, 7, 9, 4 }));
        Assert.That(Query<int>(1, values => glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_ACCESS, values))[0], Is.EqualTo(GL_WRITE_ONLY));
        Assert.That(glIsBuffer(name), Is.EqualTo(GL_TRUE));
        glDeleteBuffers(1, [name]);
        Assert.That(glIsBufferARB(name), Is.Zero);
    }

    [Test]
    public void Each_array_remembers_its_buffer_until_that_is_deleted()
    {
        int[] bindings = [GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, GL_FOG_COORD_ARRAY_BUFFER_BINDING];
        glBindBuffer(GL_ARRAY_BUFFER, 5);
        glSecondaryColorPointer(3, GL_FLOAT, 0, null);
        glBindBuffer(GL_ARRAY_BUFFER, 6);
        glFogCoordPointer(GL_FLOAT, 0, null);
        Assert.That(bindings.Select(GetInteger), Is.EqualTo(new[] { 5, 6 }));

        glDeleteBuffers(2, [5, 6]);
        Assert.That(bindings.Select(GetInteger), Is.All.Zero);
    }

    [Test]
    public void Texture_units_are_chosen_under_their_core_names()
    {
        glActiveTexture(GL_TEXTURE2);
        glClientActiveTexture(GL_TEXTURE3);
        Assert.That((GetInteger(GL_ACTIVE_TEXTURE), GetInteger(GL_CLIENT_ACTIVE_TEXTURE)), Is.EqualTo((GL_TEXTURE2, GL_TEXTURE3)));
    }

    [Test]
    public void The_SGIS_commands_reach_the_same_units()
    {
        glNewList(1, GL_COMPILE);
        glMTexCoord2fSGIS(GL_TEXTURE1_SGIS, 2, 3);
        glMTexCoord2fvSGIS(GL_TEXTURE0_SGIS, [4, 5]);
        glEndList();
        glCallList(1);
        Assert.That(GetFloats(GL_CURRENT_TEXTURE_COORDS, 4), Is.EqualTo(new[] { 4, 5, 0, 1 }));

        glSelectTextureSGIS(GL_TEXTURE1_SGIS);
        Assert.That(GetFloats(GL_CURRENT_TEXTURE_COORDS, 4), Is.EqualTo(new[] { 2, 3, 0, 1 }));
        int[] names = [GL_ACTIVE_TEXTURE, GL_CLIENT_ACTIVE_TEXTURE, GL_SELECTED_TEXTURE_SGIS, GL_MAX_TEXTURES_SGIS];
        Assert.That(names.Select(GetInteger), Is.EqualTo(new[] { GL_TEXTURE1, GL_TEXTURE1, GL_TEXTURE1_SGIS, 4 }));
        AssertError(GL_INVALID_ENUM, () => glSelectTextureSGIS(GL_TEXTURE1));
    }

    [Test]
    public void Point_parameters_are_set([Values("f", "i", "fv", "iv", "fEXT", "fvEXT")] string variant)
    {
        Call("glPointParameter" + variant, GL_POINT_SIZE_MAX, variant.Contains('v') ? new[] { 12 } : 12);
        Assert.That(GetFloat(GL_POINT_SIZE_MAX), Is.EqualTo(12));
    }

    [Test]
    public void Transposed_matrices_are_read_by_rows([Values("f", "d", "fARB", "dARB")] string variant)
    {
        Call("glLoadTransposeMatrix" + variant, new[] { 2, 0, 0, 5, 0, 2, 0, 6, 0, 0, 2, 7, 0, 0, 0, 1 });
        Call("glMultTransposeMatrix" + variant, new[] { 1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1 });
        Assert.That(GetFloats(GL_MODELVIEW_MATRIX, 16), Is.EqualTo(new[] { 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 7, 10, 13, 1 }));
    }

    [Test, Platform("Linux")]
    public unsafe void A_program_may_link_against_the_later_name_of_separate_blend_equations()
    {
        ((delegate* unmanaged<int, int, void>)GlLibrary.Default.FindExport("glBlendEquationSeparate"))(GL_MIN, GL_MAX);
        Assert.That((GetInteger(GL_BLEND_EQUATION_RGB_EXT), GetInteger(GL_BLEND_EQUATION_ALPHA_EXT)), Is.EqualTo((GL_MIN, GL_MAX)));
    }
}
