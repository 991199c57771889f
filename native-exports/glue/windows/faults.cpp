// The runtime's vectored handler comes before the host's handlers, and would end the process at a fault in the DLL.
// It gets only what it turns into an exception: a null pointer, a division, and the trap that stops a thread for a collection.
#include "../runtime.h"

struct ExceptionRecord {
    unsigned long code, flags;
    ExceptionRecord *nested;
    uintptr instruction;
    unsigned long parameter_count;
    uintptr kind_of_access, address;
};

struct _EXCEPTION_POINTERS {
    ExceptionRecord *record;
    void *context;
};

long __stdcall rhpVectoredExceptionHandler(_EXCEPTION_POINTERS *exception);

namespace {

enum : unsigned long {
    STATUS_RETURN_ADDRESS_HIJACK_ATTEMPT = 0x80000033,
    STATUS_ACCESS_VIOLATION = 0xC0000005,
    STATUS_INTEGER_DIVIDE_BY_ZERO = 0xC0000094,
    STATUS_INTEGER_OVERFLOW = 0xC0000095,
};

bool is_for_runtime(const ExceptionRecord &record)
{
    constexpr uintptr null_region = 0x10000;

    switch (record.code) {
    case STATUS_ACCESS_VIOLATION:
        return record.address < null_region;
    case STATUS_INTEGER_DIVIDE_BY_ZERO:
    case STATUS_INTEGER_OVERFLOW:
    case STATUS_RETURN_ADDRESS_HIJACK_ATTEMPT:
        return true;
    default:
        return false;
    }
}

}

long __stdcall RhpVectoredExceptionHandler(_EXCEPTION_POINTERS *exception)
{
    constexpr long continue_search = 0;
    return is_for_runtime(*exception->record) ? rhpVectoredExceptionHandler(exception) : continue_search;
}
