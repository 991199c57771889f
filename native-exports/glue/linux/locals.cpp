// The runtime and the engine find their thread locals through __tls_get_addr, so the library has its own.
// The glue's thread locals use TLS descriptors instead, and stay with the C library.
#include "../quick_local.h"
#include "../system.h"
#include "linux.h"

#include <string.h>

struct TlsIndex {
    uintptr module, offset;
};

constinit thread_local char *locals_in_use;

namespace {

const char *library()
{
    return reinterpret_cast<const char *>(&__ehdr_start);
}

const ElfW(Phdr) &locals_segment()
{
    auto segment = reinterpret_cast<const ElfW(Phdr) *>(library() + __ehdr_start.e_phoff);
    while (segment->p_type != PT_TLS)
        segment++;
    return *segment;
}

}

uintptr os::locals_size()
{
    return locals_segment().p_memsz;
}

void os::initialize_locals(char *locals)
{
    memcpy(locals, library() + locals_segment().p_vaddr, locals_segment().p_filesz);
}

void os::use_locals(char *locals)
{
    locals_in_use = locals;
}

extern "C" void *__tls_get_addr(const TlsIndex *index)
{
    return QUICK_READ(locals_in_use) + index->offset;
}
