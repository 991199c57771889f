/*
 * Preloaded into QEMU itself, so that it can give the emulated program the host's addresses (-B 0). Wine's server reads and writes
 * another process's memory by ptrace, and would otherwise miss by QEMU's offset. QEMU reserves the low 4 GB for that with a mere
 * hint, which Linux does not follow below 64 KB.
 */
#define _GNU_SOURCE
#include <stdint.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#define LOWEST_HINT 0x10000
#define MOST_OF_4_GB 0xF0000000

void *mmap64(void *address, size_t size, int protection, int flags, int file, off64_t offset)
{
    if (address && (uintptr_t)address < LOWEST_HINT && size > MOST_OF_4_GB && !(flags & MAP_FIXED))
        flags |= MAP_FIXED_NOREPLACE;
    return (void *)syscall(SYS_mmap, address, size, protection, flags, file, offset);
}
