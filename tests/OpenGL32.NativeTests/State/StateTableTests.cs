namespace OpenGL32.NativeTests.State;

public sealed class StateTableTests : GlTest
{
    private static IEnumerable<StateVariable> Variables => StateCatalog.All;

    [TestCaseSource(nameof(Variables))]
    public void Starts_changes_and_converts_as_the_specification_says(StateVariable variable)
    {
        AssertInEveryType(variable, variable.Initial);
        variable.Change();
        AssertInEveryType(variable, variable.Changed);
    }

    [TestCaseSource(nameof(Variables))]
    public void Is_restored_by_its_own_groups_and_by_no_other(StateVariable variable)
    {
        var stack = variable.IsClient ? "ClientAttrib" : "Attrib";
        foreach (var group in Enumerable.Range(0, 31).Select(bit => 1 << bit).Where(group => (variable.Groups & group) != 0))
        {
            Call("glPush" + stack, group);
            variable.Change();
            Call("glPop" + stack);
            AssertInEveryType(variable, variable.Initial);
        }

        glPushAttrib(variable.IsClient ? ~0 : ~variable.Groups);
        glPushClientAttrib(variable.IsClient ? ~variable.Groups : ~0);
        variable.Change();
        glPopClientAttrib();
        glPopAttrib();
        AssertInEveryType(variable, variable.Changed);
    }

    [Test]
    public void Compiles_server_state_into_lists_and_sets_client_state_at_once()
    {
        foreach (var variable in StateCatalog.All)
        {
            Reopen();
            glNewList(1, GL_COMPILE);
            variable.Change();
            glEndList();
            AssertInEveryType(variable, variable.IsClient ? variable.Changed : variable.Initial);
            glCallList(1);
            AssertInEveryType(variable, variable.Changed);
        }
    }

    [TestCase(GL_MAX_LIGHTS, 8)]
    [TestCase(GL_MAX_CLIP_PLANES, 6)]
    [TestCase(GL_MAX_MODELVIEW_STACK_DEPTH, 32)]
    [TestCase(GL_MAX_PROJECTION_STACK_DEPTH, 2)]
    [TestCase(GL_MAX_TEXTURE_STACK_DEPTH, 2)]
    [TestCase(GL_SUBPIXEL_BITS, 4)]
    [TestCase(GL_MAX_TEXTURE_SIZE, 8192)]
    [TestCase(GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, 8192)]
    [TestCase(GL_MAX_CUBE_MAP_TEXTURE_SIZE, 4096)]
    [TestCase(GL_MAX_3D_TEXTURE_SIZE, 512)]
    [TestCase(GL_MAX_TEXTURE_LOD_BIAS, 16)]
    [TestCase(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, 16)]
    [TestCase(GL_MAX_PIXEL_MAP_TABLE, 32)]
    [TestCase(GL_MAX_NAME_STACK_DEPTH, 64)]
    [TestCase(GL_MAX_LIST_NESTING, 64)]
    [TestCase(GL_MAX_EVAL_ORDER, 8)]
    [TestCase(GL_MAX_VIEWPORT_DIMS, 8192)]
    [TestCase(GL_MAX_ATTRIB_STACK_DEPTH, 16)]
    [TestCase(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, 16)]
    [TestCase(GL_MAX_TEXTURE_UNITS, StateCatalog.TextureUnits)]
    [TestCase(GL_MAX_ELEMENTS_VERTICES, 1)]
    [TestCase(GL_MAX_ELEMENTS_INDICES, 1)]
    public void Meets_the_minimum_limit(int name, int minimum) => Assert.That(GetInteger(name), Is.AtLeast(minimum));

    [TestCase(GL_POINT_SIZE_RANGE, GL_POINT_SIZE_GRANULARITY)]
    [TestCase(GL_LINE_WIDTH_RANGE, GL_LINE_WIDTH_GRANULARITY)]
    public void Has_a_size_range_around_one(int range, int granularity)
    {
        Assert.That(1, Is.InRange(GetFloats(range, 2)[0], GetFloats(range, 2)[1]));
        Assert.That(GetFloat(granularity), Is.Positive);
    }

    [Test]
    public void Starts_idle()
    {
        int[] zero =
        [
            GL_LIST_INDEX, GL_LIST_MODE, GL_ATTRIB_STACK_DEPTH, GL_CLIENT_ATTRIB_STACK_DEPTH, GL_NAME_STACK_DEPTH,
            GL_SELECTION_BUFFER_SIZE, GL_FEEDBACK_BUFFER_SIZE,
        ];
        Assert.That(zero.Select(GetInteger), Is.All.Zero);
        Assert.That(new[] { GL_RENDER_MODE, GL_FEEDBACK_BUFFER_TYPE, GL_CURRENT_RASTER_INDEX }.Select(GetInteger), Is.EqualTo(new[] { GL_RENDER, GL_2D, 1 }));
    }

    [Test]
    public void Describes_the_pixel_format()
    {
        int[] names =
        [
            GL_RGBA_MODE, GL_INDEX_MODE, GL_DOUBLEBUFFER, GL_STEREO, GL_AUX_BUFFERS, GL_INDEX_BITS, GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS,
            GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS, GL_ACCUM_RED_BITS, GL_ACCUM_GREEN_BITS, GL_ACCUM_BLUE_BITS, GL_ACCUM_ALPHA_BITS,
        ];
        Assert.That(names.Select(GetInteger), Is.EqualTo(new[] { 1, 0, 0, 0, 0, 0, 8, 8, 8, 8, 24, 8, 16, 16, 16, 16 }));
        Reopen(newFormat: SurfaceFormat.ColorIndex);
        Assert.That(names[..6].Select(GetInteger), Is.EqualTo(new[] { 0, 1, 0, 0, 0, 8 }));
    }

    [Test]
    public void Knows_no_name_beyond_the_tables()
    {
        const int MaxTextureCoords = 0x8871, MaxTextureImageUnits = 0x8872, MaxVertexAttribs = 0x8869;
        int[] others =
        [
            GL_CURRENT_RASTER_INDEX, GL_POINT_SIZE_RANGE, GL_POINT_SIZE_GRANULARITY, GL_LINE_WIDTH_RANGE, GL_LINE_WIDTH_GRANULARITY,
            GL_LIST_MODE, GL_MAX_LIST_NESTING, GL_LIST_INDEX, GL_ATTRIB_STACK_DEPTH, GL_CLIENT_ATTRIB_STACK_DEPTH, GL_AUX_BUFFERS,
            GL_RENDER_MODE, GL_NAME_STACK_DEPTH, GL_FEEDBACK_BUFFER_SIZE, GL_FEEDBACK_BUFFER_TYPE, GL_SELECTION_BUFFER_SIZE,
            GL_MAX_TEXTURE_UNITS, GL_MAX_ELEMENTS_VERTICES, GL_MAX_ELEMENTS_INDICES,
            .. StateCatalog.Run(GL_ARRAY_BUFFER_BINDING, GL_FOG_COORD_ARRAY_BUFFER_BINDING),
            .. StateCatalog.Run(GL_INDEX_MODE, GL_STEREO), .. StateCatalog.Run(GL_PIXEL_MAP_I_TO_I_SIZE, GL_PIXEL_MAP_A_TO_A_SIZE),
            .. StateCatalog.Run(GL_MAX_EVAL_ORDER, GL_MAX_CLIENT_ATTRIB_STACK_DEPTH), .. StateCatalog.Run(GL_SUBPIXEL_BITS, GL_ACCUM_ALPHA_BITS),
            GL_SELECTED_TEXTURE_SGIS, GL_MAX_TEXTURES_SGIS,
            GL_ALIASED_POINT_SIZE_RANGE, GL_ALIASED_LINE_WIDTH_RANGE, GL_SAMPLE_BUFFERS, GL_SAMPLES, GL_SECONDARY_COLOR_ARRAY_SIZE,
            GL_MAX_3D_TEXTURE_SIZE, GL_MAX_CUBE_MAP_TEXTURE_SIZE, GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, GL_MAX_TEXTURE_LOD_BIAS,
            GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, GL_NUM_COMPRESSED_TEXTURE_FORMATS, GL_COMPRESSED_TEXTURE_FORMATS,
            GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_FRAMEBUFFER_BINDING, GL_RENDERBUFFER_BINDING, GL_MAX_RENDERBUFFER_SIZE, GL_MAX_COLOR_ATTACHMENTS,
            GL_MAX_SAMPLES, MaxTextureCoords, MaxTextureImageUnits, MaxVertexAttribs,
        ];
        Assert.That(GetInteger(MaxVertexAttribs), Is.Zero);
        Assert.That(GetInteger(MaxTextureCoords), Is.EqualTo(StateCatalog.TextureUnits));
        var values = new int[16];
        var known = StateCatalog.All.Where(variable => variable.Getter == "glGet").Select(variable => variable.Selectors[0]).Concat(others);
        Errors.EnumTests.AssertAccepts(name => glGetIntegerv(name, values), [.. known]);
    }

    private static void AssertInEveryType(StateVariable variable, double[] expected)
    {
        foreach (var type in variable.Types)
        {
            var actual = variable.Read(type);
            for (var index = 0; index < expected.Length; index++)
            {
                var converted = Convert(expected[index], type, variable.IsNormalized);
                // State is held in floats.
                var tolerance = type == typeof(int) && !variable.IsNormalized ? 0 : Math.Abs(converted) * 1e-7 + (type == typeof(int) ? 1 : 0);
                Assert.That(actual[index], Is.EqualTo(converted).Within(tolerance), $"{variable} [{index}] as {type.Name}");
            }
        }
    }

    // GL 1.1, 6.1.2.
    private static double Convert(double value, Type type, bool isNormalized) => type.Name switch
    {
        nameof(Byte) => value != 0 ? GL_TRUE : GL_FALSE,
        nameof(Int32) when isNormalized => (uint.MaxValue * value - 1) / 2,
        nameof(Int32) => value == uint.MaxValue ? -1 : Math.Round(value),
        _ => value,
    };
}
