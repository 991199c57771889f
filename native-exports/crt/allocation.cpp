// The forms of new and delete that the runtime uses. It never throws, so a failed allocation returns null.
using size_t = decltype(sizeof 0);

extern "C" __declspec(dllimport) void *malloc(size_t size);
extern "C" __declspec(dllimport) void free(void *block);

namespace std {
struct nothrow_t { };
extern const nothrow_t nothrow;
const nothrow_t nothrow;
}

void *operator new(size_t size, const std::nothrow_t &) noexcept { return malloc(size); }
void *operator new[](size_t size, const std::nothrow_t &) noexcept { return malloc(size); }
void operator delete(void *block) noexcept { free(block); }
void operator delete(void *block, size_t) noexcept { free(block); }
void operator delete[](void *block) noexcept { free(block); }
