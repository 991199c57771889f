namespace OpenGL32.NativeTests.State;

public sealed unsafe class ParameterTests : GlTest
{
    private static readonly int[] IntegerColor = [int.MaxValue, 0, int.MaxValue / 2, int.MaxValue / 4];

    [Test]
    public void Maps_integer_colours_to_the_unit_range()
    {
        glLightiv(GL_LIGHT1, GL_DIFFUSE, IntegerColor);
        glLightModeliv(GL_LIGHT_MODEL_AMBIENT, IntegerColor);
        glMaterialiv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, IntegerColor);
        glFogiv(GL_FOG_COLOR, IntegerColor);
        glTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, IntegerColor);

        float[][] colors =
        [
            Query<float>(4, values => glGetLightfv(GL_LIGHT1, GL_DIFFUSE, values)), GetFloats(GL_LIGHT_MODEL_AMBIENT, 4),
            Material(GL_FRONT, GL_AMBIENT), Material(GL_BACK, GL_DIFFUSE), GetFloats(GL_FOG_COLOR, 4),
            Query<float>(4, values => glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, values)),
        ];
        Assert.That(colors, Is.All.EqualTo(new[] { 1, 0, 0.5, 0.25 }).Within(1e-6));
    }

    [TestCase("Light", "fi", GL_LIGHT3, GL_SPOT_EXPONENT, 3, 4)]
    [TestCase("Material", "fi", GL_BACK, GL_SHININESS, 3, 4)]
    [TestCase("TexEnv", "fi", GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL, GL_ADD)]
    [TestCase("TexGen", "fid", GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP, GL_OBJECT_LINEAR)]
    public void Takes_a_single_value_in_every_form(string topic, string types, int target, int name, int first, int second)
    {
        int Read() => Query<int>(1, values => Call($"glGet{topic}iv", target, name, values))[0];
        foreach (var type in types)
        {
            Call($"gl{topic}{type}", target, name, first);
            Assert.That(Read(), Is.EqualTo(first));
            Call($"gl{topic}{type}v", target, name, new[] { second });
            Assert.That(Read(), Is.EqualTo(second));
        }
    }

    [Test]
    public void A_material_follows_the_colour_from_enabling_until_disabling()
    {
        glColor4f(1, 0, 0, 0.5f);
        glColorMaterial(GL_FRONT, GL_SPECULAR);
        glEnable(GL_COLOR_MATERIAL);
        Assert.That(Material(GL_FRONT, GL_SPECULAR), Is.EqualTo(new[] { 1, 0, 0, 0.5 }));

        glColor3f(0, 1, 0);
        glMaterialfv(GL_FRONT, GL_SPECULAR, [1, 1, 1, 1]);
        glDisable(GL_COLOR_MATERIAL);
        glColor3f(0, 0, 1);
        Assert.That(Material(GL_FRONT, GL_SPECULAR), Is.EqualTo(new[] { 0, 1, 0, 1 }));
        Assert.That(Material(GL_BACK, GL_SPECULAR), Is.EqualTo(new[] { 0, 0, 0, 1 }));
    }

    [Test]
    public void A_material_keeps_its_last_colour_when_another_starts_to_track()
    {
        glEnable(GL_COLOR_MATERIAL);
        glColor3f(1, 0, 0);
        glColorMaterial(GL_BACK, GL_EMISSION);
        glColor3f(0, 0, 1);

        Assert.That(new[] { Material(GL_FRONT, GL_AMBIENT), Material(GL_BACK, GL_DIFFUSE) }, Is.All.EqualTo(new[] { 1, 0, 0, 1 }));
        Assert.That(Material(GL_BACK, GL_EMISSION), Is.EqualTo(new[] { 0, 0, 1, 1 }));
    }

    [Test]
    public void A_material_keeps_its_last_colour_when_a_pop_ends_tracking()
    {
        glPushAttrib(GL_ENABLE_BIT);
        glEnable(GL_COLOR_MATERIAL);
        glColor3f(1, 0, 0);
        glPopAttrib();
        glColor3f(0, 1, 0);
        Assert.That(Material(GL_FRONT, GL_DIFFUSE), Is.EqualTo(new[] { 1, 0, 0, 1 }));
    }

    [Test]
    public void Each_texture_unit_has_state_of_its_own([Range(0, StateCatalog.TextureUnits - 1)] int changedUnit)
    {
        var perUnit = StateCatalog.All.Where(variable => variable.Getter is "glGetTexEnv" or "glGetTexGen" || variable.Selectors[0]
            is GL_TEXTURE_1D or GL_TEXTURE_2D or (>= GL_TEXTURE_GEN_S and <= GL_TEXTURE_GEN_Q) or GL_TEXTURE_MATRIX or GL_TEXTURE_STACK_DEPTH
            or GL_TEXTURE_COORD_ARRAY or GL_TEXTURE_COORD_ARRAY_SIZE).Where(variable => variable.Getter != "glGetTexParameter").ToList();
        glPushAttrib(GL_TEXTURE_BIT | GL_POINT_BIT);
        Choose(changedUnit);
        perUnit.ForEach(variable => variable.Change());

        for (var unit = 0; unit < StateCatalog.TextureUnits; unit++)
        {
            Choose(unit);
            foreach (var variable in perUnit)
                Assert.That(variable.Read(), Is.EqualTo(unit == changedUnit ? variable.Changed : variable.Initial), $"{variable} of unit {unit}");
        }

        glPopAttrib();
        Choose(changedUnit);
        foreach (var variable in perUnit.Where(variable => !variable.IsClient && variable.Groups != 0))
            Assert.That(variable.Read(), Is.EqualTo(variable.Initial), variable.ToString());
    }

    [Test]
    public void Reports_switches_through_glIsEnabled()
    {
        foreach (var name in StateCatalog.Capabilities.Select(each => each.Name).Concat(StateCatalog.Run(GL_VERTEX_ARRAY, GL_EDGE_FLAG_ARRAY)))
        {
            glEnable(name);
            Assert.That(glIsEnabled(name), Is.EqualTo(GL_TRUE), NameOf(name));
            glDisable(name);
            Assert.That(glIsEnabled(name), Is.EqualTo(GL_FALSE), NameOf(name));
        }
    }

    [TestCase("glGetPointerv")]
    [TestCase("glGetPointervEXT")]
    public void Returns_each_pointer(string getter)
    {
        int[] names = [.. StateCatalog.Run(GL_VERTEX_ARRAY_POINTER, GL_EDGE_FLAG_ARRAY_POINTER), GL_FEEDBACK_BUFFER_POINTER, GL_SELECTION_BUFFER_POINTER];
        nint Read(int name) => Query<nint>(1, values => Call(getter, name, values))[0];
        Assert.That(names.Select(Read), Is.All.EqualTo((nint)0));

        var memory = Pin(new float[8]);
        glVertexPointer(2, GL_FLOAT, 0, memory);
        glNormalPointer(GL_FLOAT, 0, memory + 1);
        glColorPointer(3, GL_FLOAT, 0, memory + 2);
        glIndexPointer(GL_FLOAT, 0, memory + 3);
        glTexCoordPointer(1, GL_FLOAT, 0, memory + 4);
        glEdgeFlagPointer(0, memory + 5);
        glFeedbackBuffer(1, GL_2D, memory + 6);
        glSelectBuffer(1, (uint*)memory + 7);
        var start = (nint)memory;
        Assert.That(names.Select(name => (int)(Read(name) - start) / sizeof(float)), Is.EqualTo(Enumerable.Range(0, 8)));
    }

    [Test]
    public void Saves_the_polygon_stipple_in_a_group_of_its_own()
    {
        byte[] Read() => Query<byte>(128, values => glGetPolygonStipple(values));
        glPushAttrib(GL_POLYGON_STIPPLE_BIT);
        glPushAttrib(~GL_POLYGON_STIPPLE_BIT);
        glPolygonStipple(new byte[128]);
        glPopAttrib();
        Assert.That(Read(), Is.All.Zero);
        glPopAttrib();
        Assert.That(Read(), Is.All.EqualTo(255));
    }

    [TestCase("Attrib", GL_ATTRIB_STACK_DEPTH, GL_MAX_ATTRIB_STACK_DEPTH)]
    [TestCase("ClientAttrib", GL_CLIENT_ATTRIB_STACK_DEPTH, GL_MAX_CLIENT_ATTRIB_STACK_DEPTH)]
    public void An_attribute_stack_counts_empty_masks_and_stops_at_its_limit(string stack, int depth, int limit)
    {
        for (var level = 0; level < GetInteger(limit); level++) Call("glPush" + stack, 0);
        AssertError(GL_STACK_OVERFLOW, () => Call("glPush" + stack, ~0));
        Assert.That(GetInteger(depth), Is.EqualTo(GetInteger(limit)));

        for (var level = 0; level < GetInteger(limit); level++) Call("glPop" + stack);
        AssertError(GL_STACK_UNDERFLOW, () => Call("glPop" + stack));
        Assert.That(GetInteger(depth), Is.Zero);
    }

    private static float[] Material(int face, int name) => Query<float>(4, values => glGetMaterialfv(face, name, values));

    private static void Choose(int unit)
    {
        glActiveTextureARB(GL_TEXTURE0 + unit);
        glClientActiveTextureARB(GL_TEXTURE0 + unit);
    }
}
