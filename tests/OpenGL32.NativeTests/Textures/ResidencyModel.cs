namespace OpenGL32.NativeTests.Textures;

/// <summary>The policy of docs/residency.md, in the plainest way, for square textures of one level.</summary>
internal sealed class ResidencyModel(int budget)
{
    private int clock;

    public Dictionary<uint, Entry> Textures { get; } = [];

    private int ResidentBytes => Textures.Values.Where(each => each.IsResident).Sum(each => BytesOf(each.Size));

    public static int BytesOf(int size) => size == 0 ? 0 : 32 + ((size + 2) * (size + 2) * 4 + 15) / 16 * 16;

    public void Upload(Entry texture, int size)
    {
        var held = texture.IsResident ? BytesOf(texture.Size) : 0;
        var fits = BytesOf(size) == held || (BytesOf(size) <= budget && MakeRoom(BytesOf(size) - held, texture, texture.Priority));
        (texture.Size, texture.IsResident, texture.LastUse) = (size, fits, ++clock);
    }

    public void Draw(Entry texture)
    {
        if (!texture.IsResident) MakeRoom(BytesOf(texture.Size), texture, float.MaxValue);
        (texture.IsResident, texture.LastUse) = (true, ++clock);
    }

    public void Change(Entry texture) => texture.LastUse = ++clock;

    private bool MakeRoom(int bytes, Entry wanted, float priority)
    {
        var victims = Textures.Values.Where(each => each.IsResident && each.Size > 0 && each != wanted).OrderBy(each =>
            (each.Priority, each.LastUse));
        foreach (var victim in victims.ToArray())
        {
            if (ResidentBytes + bytes > budget && (victim.Priority <= priority || ResidentBytes > budget)) victim.IsResident = false;
        }

        return ResidentBytes + bytes <= budget;
    }

    internal sealed class Entry
    {
        public int Size { get; set; }

        public float Priority { get; set; } = 1;

        public int LastUse { get; set; }

        public bool IsResident { get; set; } = true;

        /// <summary>The texel that drawing shows.</summary>
        public Rgba Corner { get; set; }
    }
}
