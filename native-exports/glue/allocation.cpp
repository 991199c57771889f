// The forms of new and delete that the runtime uses. In places it does not check for null, as in the middle of a collection,
// so when the C heap is exhausted it gets memory from a reserve.
using size_t = decltype(sizeof 0);

extern "C" void *malloc(size_t size) noexcept;
extern "C" void free(void *block) noexcept;

namespace std {
struct nothrow_t { };
extern const nothrow_t nothrow;
const nothrow_t nothrow;
}

namespace {

constexpr size_t alignment = 16;

// What the runtime allocates is small, and mostly for good, so nothing here is used twice.
alignas(alignment) char reserve[256 * 1024];
size_t reserve_used;

void *take_from_reserve(size_t size)
{
    size_t start = __atomic_load_n(&reserve_used, __ATOMIC_RELAXED);
    do {
        if (size >= sizeof reserve - start)
            return nullptr;
    } while (!__atomic_compare_exchange_n(&reserve_used, &start, (start + size + alignment) & ~(alignment - 1), true, __ATOMIC_RELAXED, __ATOMIC_RELAXED));
    return reserve + start;
}

void *allocate(size_t size)
{
    void *block = malloc(size);
    return block ? block : take_from_reserve(size);
}

void release(void *block)
{
    if (reinterpret_cast<size_t>(block) - reinterpret_cast<size_t>(reserve) >= sizeof reserve)
        free(block);
}

}

void *operator new(size_t size, const std::nothrow_t &) noexcept { return allocate(size); }
void *operator new[](size_t size, const std::nothrow_t &) noexcept { return allocate(size); }
void operator delete(void *block) noexcept { release(block); }
void operator delete(void *block, size_t) noexcept { release(block); }
void operator delete[](void *block) noexcept { release(block); }
void operator delete[](void *block, size_t) noexcept { release(block); }
