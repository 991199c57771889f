/* .NET has no intrinsic for PREFETCHW. Processors that lack it take it for a no-operation. */

enum { CACHE_LINE = 64 };

void opengl32_prefetch_for_writing(const char *start, const char *end)
{
    for (; start < end; start += CACHE_LINE)
        __asm__ volatile("prefetchw %0" : : "m"(*start));
}
