namespace OpenGL32.Core.Commands;

/// <summary>Where a query writes its answer, with the conversions of GL 1.1, 6.1.2. Each call appends to the ones before.</summary>
public unsafe struct GlResult
{
    private readonly TypeCode type;
    private byte* next;

    private GlResult(void* destination, TypeCode type)
    {
        next = (byte*)destination;
        this.type = type;
    }

    public static GlResult From(byte* destination) => new(destination, TypeCode.Boolean);

    public static GlResult From(int* destination) => new(destination, TypeCode.Int32);

    public static GlResult From(float* destination) => new(destination, TypeCode.Single);

    public static GlResult From(double* destination) => new(destination, TypeCode.Double);

    /// <summary>The nearest integer that an int can hold; halves go away from zero.</summary>
    public static int Round(double value) => (int)(value < 0 ? value - 0.5 : value + 0.5);

    public void Add(bool value) => Add(value ? 1 : 0);

    public void Add(GlEnum value) => Add((int)value);

    public void Add(int value) => Store(value, value);

    /// <summary>A bit mask: as an integer it keeps its bits.</summary>
    public void Add(uint value) => Store(value, (int)value);

    public void Add(double value) => Store(value, Round(value));

    public void Add(Vector4 value)
    {
        for (var index = 0; index < 4; index++) Add(value[index]);
    }

    /// <summary>A colour, normal or depth value: as an integer, [-1, 1] spans the whole range.</summary>
    public void AddNormalized(double value) => Store(value, (int)((4294967295.0 * value - 1) / 2));

    public void AddNormalized(Vector4 value)
    {
        for (var index = 0; index < 4; index++) AddNormalized(value[index]);
    }

    private void Store(double real, int integer)
    {
        switch (type)
        {
            case TypeCode.Boolean: Put(real != 0); break;
            case TypeCode.Int32: Put(integer); break;
            case TypeCode.Single: Put((float)real); break;
            default: Put(real); break;
        }
    }

    private void Put<T>(T value) where T : unmanaged
    {
        *(T*)next = value;
        next += sizeof(T);
    }
}
