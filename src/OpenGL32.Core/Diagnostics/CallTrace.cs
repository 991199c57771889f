using System.Globalization;
using System.Text;

namespace OpenGL32.Core.Diagnostics;

/// <summary>One line of the call log: the thread, the entry point and its arguments. Constants and pointers are hexadecimal.</summary>
public sealed class CallTrace(string name)
{
    private readonly StringBuilder line = new($"[{Environment.CurrentManagedThreadId}] {name}(");
    private string separator = "";

    public CallTrace Add(int value) => Append(value.ToString(CultureInfo.InvariantCulture));

    public CallTrace Add(uint value) => Append(value.ToString(CultureInfo.InvariantCulture));

    public CallTrace Add(long value) => Append(value.ToString(CultureInfo.InvariantCulture));

    public CallTrace Add(ulong value) => Append(value.ToString(CultureInfo.InvariantCulture));

    public CallTrace Add(float value) => Append(value.ToString(CultureInfo.InvariantCulture));

    public CallTrace Add(double value) => Append(value.ToString(CultureInfo.InvariantCulture));

    public CallTrace Add(nint value) => Add((nuint)value);

    public CallTrace Add(nuint value) => Append(value == 0 ? "NULL" : $"0x{(ulong)value:x}");

    public CallTrace Add(byte value) => Add((int)value);

    public CallTrace Add(sbyte value) => Add((int)value);

    public CallTrace Add(short value) => Add((int)value);

    public CallTrace Add(ushort value) => Add((int)value);

    public CallTrace Add(GlEnum value) => Append(((Refused)value).ToString());

    /// <summary>Any other enumeration that an entry point takes; all are 32 bits wide.</summary>
    public CallTrace Add<T>(T value) where T : unmanaged, Enum => Append($"0x{Unsafe.BitCast<T, uint>(value):X4}");

    public void Write() => Log.Write(line.Append(')').ToString());

    private CallTrace Append(string argument)
    {
        line.Append(separator).Append(argument);
        separator = ", ";
        return this;
    }
}
