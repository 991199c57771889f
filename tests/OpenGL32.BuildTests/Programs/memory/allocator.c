#define _GNU_SOURCE
#include "allocator.h"

#include <dlfcn.h>
#include <errno.h>
#include <malloc.h>
#include <stdatomic.h>
#include <stdlib.h>

void *__libc_malloc(size_t bytes);
void *__libc_calloc(size_t count, size_t bytes);
void *__libc_realloc(void *block, size_t bytes);
void *__libc_memalign(size_t alignment, size_t bytes);
void __libc_free(void *block);

#define CALLER __builtin_return_address(0)

static struct dl_find_object library;
static atomic_long attempts, refusals, held, first_refused, end_refused;

void watch_library(void *function)
{
    if (_dl_find_object(function, &library) != 0)
        abort();
}

void refuse_allocations(long granted, long refused)
{
    refusals = 0;
    first_refused = attempts + granted;
    end_refused = first_refused + refused;
}

long stop_refusing(void)
{
    end_refused = 0;
    return refusals;
}

long allocations_so_far(void)
{
    return attempts;
}

long bytes_held(void)
{
    return held;
}

static int is_library(void *caller)
{
    return caller >= library.dlfo_map_start && caller < library.dlfo_map_end;
}

static int refuses(void *caller)
{
    if (!is_library(caller))
        return 0;
    long number = attempts++;
    if (number < first_refused || number >= end_refused)
        return 0;
    refusals++;
    errno = ENOMEM;
    return 1;
}

static void *counted(void *caller, void *block, long bytes_before)
{
    if (block && is_library(caller))
        held += (long)malloc_usable_size(block) - bytes_before;
    return block;
}

void *malloc(size_t bytes)
{
    return refuses(CALLER) ? NULL : counted(CALLER, __libc_malloc(bytes), 0);
}

void *calloc(size_t count, size_t bytes)
{
    return refuses(CALLER) ? NULL : counted(CALLER, __libc_calloc(count, bytes), 0);
}

void *aligned_alloc(size_t alignment, size_t bytes)
{
    return refuses(CALLER) ? NULL : counted(CALLER, __libc_memalign(alignment, bytes), 0);
}

void *realloc(void *block, size_t bytes)
{
    long before = malloc_usable_size(block);
    return refuses(CALLER) ? NULL : counted(CALLER, __libc_realloc(block, bytes), before);
}

void free(void *block)
{
    if (is_library(CALLER))
        held -= malloc_usable_size(block);
    __libc_free(block);
}
