using OpenGL32.Core.Geometry;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Lists;

/// <summary>What a mesh's vertices hold besides their position. Whatever they lack is the current value when the list is called.</summary>
[Flags]
internal enum MeshAttributes
{
    None = 0,
    Color = 1 << 0,
    Normal = 1 << 1,
    Index = 1 << 2,
    EdgeFlag = 1 << 3,
    FirstTexture = 1 << 4,
}

/// <summary>The glBegin blocks of a display list as indexed vertices: a vector for the position, then one for each attribute.</summary>
internal unsafe struct Mesh
{
    public const int AttributeKinds = 4 + GlLimits.TextureUnits;

    public Vector4* Vertices;
    public uint* Indexes;
    public Block* Blocks;
    public int BlockCount;
    public MeshAttributes Attributes;

    public static int VectorsPerVertex(MeshAttributes attributes) => 1 + BitOperations.PopCount((uint)attributes);

    public readonly void Draw(ArrayFeeder feeder)
    {
        var arrays = default(ClientArrayState);
        var next = Vertices;
        var stride = VectorsPerVertex(Attributes) * sizeof(Vector4);
        Describe(ref arrays.Vertex, true);
        Describe(ref arrays.Color, (Attributes & MeshAttributes.Color) != 0);
        Describe(ref arrays.Normal, (Attributes & MeshAttributes.Normal) != 0);
        Describe(ref arrays.Index, (Attributes & MeshAttributes.Index) != 0);
        Describe(ref arrays.EdgeFlag, (Attributes & MeshAttributes.EdgeFlag) != 0);
        for (var unit = 0; unit < GlLimits.TextureUnits; unit++)
            Describe(ref arrays.TextureCoordinates[unit], ((int)Attributes & ((int)MeshAttributes.FirstTexture << unit)) != 0);

        feeder.Start();
        var indexes = Indexes;
        for (var block = Blocks; block < Blocks + BlockCount; indexes += block->Count, block++)
            feeder.DrawIndexed(in arrays, block->Mode, indexes, block->Count);

        void Describe(ref ClientArray array, bool isPresent)
        {
            if (isPresent) array = new ClientArray { Pointer = (byte*)next++, Size = 4, Type = GlEnum.Float, EffectiveStride = stride, Enabled = true };
        }
    }

    public struct Block
    {
        public GlEnum Mode;
        public int Count;
    }
}
