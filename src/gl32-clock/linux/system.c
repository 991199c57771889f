#include "system.h"

#include <link.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "../input.h"

static _Atomic uintptr_t renderer_start;
static _Atomic uintptr_t renderer_end;
static _Atomic clockid_t watched_clock;

typedef struct {
    const char *folder;
    size_t folder_length;
} Search;

static bool find_code(const struct dl_phdr_info *module, uintptr_t *start, uintptr_t *end)
{
    *start = UINTPTR_MAX;
    *end = 0;
    for (const ElfW(Phdr) *segment = module->dlpi_phdr; segment < module->dlpi_phdr + module->dlpi_phnum; segment++) {
        if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_X))
            continue;
        uintptr_t address = module->dlpi_addr + segment->p_vaddr;
        *start = address < *start ? address : *start;
        *end = address + segment->p_memsz;
    }

    return *end != 0;
}

/* The tool puts the renderer and this library in one folder, and a preloaded library comes first in the list. */
static int examine_module(struct dl_phdr_info *module, size_t size, void *data)
{
    (void)size;
    Search *search = data;
    uintptr_t start, end;
    const char *slash = strrchr(module->dlpi_name, '/');
    if (!slash || !find_code(module, &start, &end))
        return 0;

    uintptr_t own_code = (uintptr_t)examine_module;
    if (own_code >= start && own_code < end) {
        *search = (Search){module->dlpi_name, slash + 1 - module->dlpi_name};
        return 0;
    }

    if (!search->folder || strncmp(module->dlpi_name, search->folder, search->folder_length) != 0)
        return 0;
    renderer_start = start;
    renderer_end = end;
    return 1;
}

bool system_is_virtual(const void *code)
{
    if (!clock_is_virtual())
        return false;

    // The renderer may be loaded late, and is never unloaded.
    if (!renderer_end)
        dl_iterate_phdr(examine_module, &(Search){0});
    return (uintptr_t)code >= renderer_end || (uintptr_t)code < renderer_start;
}

uintptr_t system_thread(void)
{
    return pthread_self();
}

static Nanoseconds read_real(clockid_t clock)
{
    struct timespec time = {0};
    REAL(clock_gettime)(clock, &time);
    return from_timespec(time);
}

Nanoseconds system_real_time(void)
{
    return read_real(CLOCK_MONOTONIC);
}

void system_watch_thread(void)
{
    clockid_t clock;
    if (pthread_getcpuclockid(pthread_self(), &clock) == 0)
        watched_clock = clock;
}

Nanoseconds system_watched_thread_time(void)
{
    return read_real(watched_clock);
}

__attribute__((constructor)) static void start(void)
{
    clock_is_virtual();
    // A child's only thread has its parent's pthread_t, but a clock of its own.
    pthread_atfork(NULL, NULL, system_watch_thread);

    const char *path = getenv("GL32_INPUT");
    if (path)
        input_load(fopen(path, "rbe"));
}
