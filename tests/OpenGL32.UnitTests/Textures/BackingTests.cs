using System.Runtime.InteropServices;
using OpenGL32.Raster;
using OpenGL32.Textures;
using OpenGL32.Textures.Residency;

namespace OpenGL32.UnitTests.Textures;

/// <summary>What no GL call can show: how backing is pooled, and what happens when the system refuses it.</summary>
public sealed unsafe class BackingTests
{
    /// <summary>Three of these fit the budget.</summary>
    private const int Large = 256;
    private const int Budget = 1 << 20;

    private readonly List<Texture> textures = [];
    private FakeSystem system = null!;
    private TextureMemory memory = null!;

    [SetUp]
    public void CreateStore()
    {
        system = new FakeSystem();
        memory = new TextureMemory(Budget, new BackingPool(bytes => new FakeSection(system, bytes)));
    }

    [TearDown]
    public void Everything_goes_back_to_the_system()
    {
        foreach (var texture in textures) memory.Empty(texture, null);
        textures.Clear();
        memory.Blocks.Shrink(0, null);
        Assert.That((system.Sections, system.Bytes, system.Views, memory.ResidentBytes), Is.EqualTo((0, 0L, 0, 0L)));
    }

    [Test]
    public void Ten_thousand_small_textures_share_a_few_sections()
    {
        for (var count = 0; count < 10_000; count++) Create(16);

        Assert.That(system.Sections, Is.InRange(1, 10));
        Assert.That(system.Bytes, Is.LessThan(2L * textures.Sum(texture => texture.Layout.Bytes)));
        AssertAllWhole();
    }

    [Test]
    public void A_texture_is_written_out_again_only_after_a_change()
    {
        for (var count = 0; count < 4; count++) Create(Large);
        for (var draw = 0; draw < 12; draw++) memory.Reload(textures[draw % 4], [], null);
        Assert.That(system.Writes, Is.EqualTo(4));

        memory.Edit(textures[1], 4, default, null).Dispose();
        for (var draw = 0; draw < 12; draw++) memory.Reload(textures.First(texture => !texture.IsResident), [], null);
        Assert.That(system.Writes, Is.EqualTo(5));
    }

    [Test]
    public void Without_backing_an_upload_fails_and_every_texture_stays_whole([Values] bool canCreateSections)
    {
        for (var count = 0; count < 3; count++) Create(Large);
        if (canCreateSections) system.CanMap = false;
        else system.MostBytes = 0;

        Assert.Catch<OutOfMemoryException>(() => Specify(textures[0], 2 * Large));
        Assert.Catch<OutOfMemoryException>(() => Specify(new Texture(9, TextureShape.Plane), Large));
        Assert.That(textures.Select(texture => (texture.IsResident, texture.Layout[0, 0].Width)), Is.All.EqualTo((true, Large)));
        AssertAllWhole();
    }

    [Test]
    public void Without_backing_a_draw_gets_its_texture_from_those_that_need_none()
    {
        for (var count = 0; count < 5; count++) Create(Large);
        memory.Reload(textures[0], [], null);
        system.CanWrite = false;

        Assert.That(memory.Reload(textures[1], [], null), Is.False);
        Assert.That(textures.Select(texture => texture.IsResident), Is.EqualTo(new[] { false, true, false, true, true }));
        AssertAllWhole();
    }

    [Test]
    public void Takes_smaller_sections_when_the_system_is_nearly_out()
    {
        system.MostBytes = 3 << 20;
        for (var count = 0; count < 3 + 11; count++) Create(Large);
        AssertAllWhole();
    }

    [Test]
    public void A_compressed_texture_is_evicted_as_its_blocks()
    {
        const int BlockBytes = 400 * 512 / 2;
        textures.Add(new Texture(1, TextureShape.Plane));
        var image = new TextureImage(TextureShape.Plane, GlEnum.CompressedRgbS3tcDxt1, 400, 512);
        new TextureWriter(null).Specify(memory, textures[0], 0, 0, image, default);
        Assert.That(memory.ResidentBytes, Is.GreaterThan(400 * 512 * 4));

        Create(Large);
        Assert.That(textures[0].IsResident, Is.False);
        Assert.That(system.WrittenBytes, Is.InRange(BlockBytes, BlockBytes + 64));
    }

    [Test]
    public void A_texture_that_is_drawn_into_stays_whatever_its_priority_and_size()
    {
        Create(Large);
        textures[0].Pins++;
        memory.SetPriority(textures[0], 0);
        for (var count = 0; count < 5; count++) Create(Large);
        Assert.That(textures[0].IsResident);

        Specify(textures[0], 3 * Large);
        Assert.That(textures[0].IsResident);
        AssertAllWhole();
    }

    [Test]
    public void A_real_section_keeps_what_is_written_at_any_offset()
    {
        const int Offset = 200_016;
        using var section = Section.Create(3 << 20);
        var (written, read) = (0x1122334455667788L, 0L);
        section.Write(Offset, (byte*)&written, sizeof(long));
        using (var view = section.Map(Offset, sizeof(long))) ++*(long*)view.Memory;
        section.Read(Offset, (byte*)&read, sizeof(long));

        Assert.That(read, Is.EqualTo(written + 1));
    }

    private static Span<uint> Texels(Texture texture, Section.View view) =>
        new(texture.Layout[0, 0].Texel(view.Memory, -1, -1), texture.Layout[0, 0].Count);

    private void Create(int size)
    {
        textures.Add(new Texture((uint)textures.Count + 1, TextureShape.Plane));
        Specify(textures[^1], size);
    }

    private void Specify(Texture texture, int size)
    {
        var layout = new TextureLayout(faces: 1);
        layout.Specify(0, 0, 0, new TextureImage(TextureShape.Plane, GlEnum.Rgba, size, size));
        using var view = memory.Reshape(texture, layout, ImageSet.Of(0, 0, 0), null);
        Texels(texture, view).Fill(texture.Name);
    }

    private void AssertAllWhole()
    {
        foreach (var texture in textures)
        {
            using var view = TextureMemory.Open(texture);
            Assert.That(Texels(texture, view).ContainsAnyExcept(texture.Name), Is.False);
        }
    }

    private sealed class FakeSystem
    {
        public long MostBytes = long.MaxValue;
        public bool CanMap = true;
        public bool CanWrite = true;
        public long Bytes;
        public int Sections;
        public int Views;
        public int Writes;
        public int WrittenBytes;
    }

    private sealed class FakeSection : Section
    {
        private readonly FakeSystem system;
        private readonly byte* memory;
        private readonly int size;

        public FakeSection(FakeSystem system, int bytes)
        {
            if (system.Bytes + bytes > system.MostBytes) throw Exhausted();
            (this.system, size, system.Bytes, system.Sections) = (system, bytes, system.Bytes + bytes, system.Sections + 1);
            memory = (byte*)NativeMemory.Alloc((nuint)bytes);
        }

        public override void Write(int offset, byte* source, int bytes)
        {
            if (!system.CanWrite) throw Exhausted();
            system.Writes++;
            system.WrittenBytes += bytes;
            base.Write(offset, source, bytes);
        }

        public override void Dispose()
        {
            (system.Bytes, system.Sections) = (system.Bytes - size, system.Sections - 1);
            NativeMemory.Free(memory);
        }

        protected override byte* MapAligned(int offset, int bytes)
        {
            if (!system.CanMap) throw Exhausted();
            system.Views++;
            return memory + offset;
        }

        protected override void Unmap(byte* start, int bytes) => system.Views--;
    }
}
