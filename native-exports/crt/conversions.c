/*
 * x86 has no SSE instruction between floating point and 64-bit integers, so the compiler calls these; casts in C# reach
 * them too. They use no x87 instruction, which makes them independent of the host's precision, and they round as x64 does.
 * Each takes xmm0 or edx:ecx, and returns edx:eax or xmm0, which is what vectorcall means for these signatures.
 */
#ifdef _M_IX86

#define HELPER(result, name, ...)                                  \
    result __vectorcall name(__VA_ARGS__) __asm__("__" #name);     \
    result __vectorcall name(__VA_ARGS__)

#define TWO_TO_32 0x1p32
#define INDEFINITE 0x8000000000000000

enum { FRACTION_BITS = 52, EXPONENT_BIAS = 1023, EXPONENT_MASK = 0x7FF };

/* The whole part of the magnitude, which is below 2^64. */
static unsigned long long whole_part(double value)
{
    const unsigned long long leading_one = 1ull << FRACTION_BITS;
    union { double value; unsigned long long bits; } number = { value };
    int exponent = (int)(number.bits >> FRACTION_BITS & EXPONENT_MASK) - EXPONENT_BIAS;
    unsigned long long significand = (number.bits & (leading_one - 1)) | leading_one;
    if (exponent < 0)
        return 0;
    return exponent < FRACTION_BITS ? significand >> (FRACTION_BITS - exponent) : significand << (exponent - FRACTION_BITS);
}

HELPER(unsigned long long, dtol3, double value)
{
    if (!(value > -0x1p63 && value < 0x1p63))
        return INDEFINITE;
    return value < 0 ? -whole_part(value) : whole_part(value);
}

HELPER(unsigned long long, ftol3, float value)
{
    return dtol3(value);
}

HELPER(unsigned long long, dtoul3_legacy, double value)
{
    return value >= 0 && value < 0x1p64 ? whole_part(value) : dtol3(value);
}

/* Both terms are exact, so the sum rounds once. */
HELPER(double, ltod3, unsigned low, int high)
{
    return high * TWO_TO_32 + low;
}

HELPER(double, ultod3, unsigned low, unsigned high)
{
    return high * TWO_TO_32 + low;
}

/* Rounding to double and then to float can be wrong. Folding the bits that a double drops into one makes the first step exact. */
static float to_float(unsigned low, double high)
{
    const unsigned dropped = (1u << 11) - 1;
    if ((high >= 0x1p21 || high < -0x1p21) && (low & dropped))
        low = (low & ~dropped) | (dropped + 1);
    return (float)(high * TWO_TO_32 + low);
}

HELPER(float, ltof3, unsigned low, int high)
{
    return to_float(low, high);
}

HELPER(float, ultof3, unsigned low, unsigned high)
{
    return to_float(low, high);
}

#endif
