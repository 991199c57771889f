/* Holds the x86 conversion helpers, which are plain C, against this processor's own 64-bit instructions. Prints each difference. */
#include <math.h>
#include <stdio.h>

#define _M_IX86
#define __vectorcall
#include "../../../native-exports/crt/conversions.c"

#define CHECK(actual, expected) if ((actual) != (expected)) printf("%s is wrong for %llx\n", #actual, bits)

static void check(unsigned long long bits)
{
    unsigned low = (unsigned)bits, high = (unsigned)(bits >> 32);
    CHECK(ltod3(low, (int)high), (double)(long long)bits);
    CHECK(ltof3(low, (int)high), (float)(long long)bits);
    CHECK(ultod3(low, high), (double)bits);
    CHECK(ultof3(low, high), (float)bits);

    double large = (double)bits, fractional = (double)(long long)bits / 3;
    CHECK(dtol3(fractional), (unsigned long long)(long long)fractional);
    CHECK(ftol3((float)fractional), (unsigned long long)(long long)(float)fractional);
    CHECK(dtol3(large), large < 0x1p63 ? (unsigned long long)large : INDEFINITE);
    CHECK(dtoul3_legacy(large), large < 0x1p64 ? (unsigned long long)large : INDEFINITE);
    CHECK(dtol3(NAN), INDEFINITE);
}

int main(void)
{
    /* Three set bits reach every rounding tie, and the value on either side of it. */
    for (int first = 0; first < 64; first++) {
        for (int second = 0; second <= first; second++) {
            for (int third = 0; third <= second; third++) {
                unsigned long long bits = 1ull << first | 1ull << second | 1ull << third;
                check(bits);
                check(bits - 1);
                check(-bits);
                check(~bits);
            }
        }
    }
    return 0;
}
