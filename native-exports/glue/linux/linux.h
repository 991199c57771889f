#pragma once

#include <link.h>

// The linker defines these at the start of the library, and at the end of its code.
extern "C" [[gnu::visibility("hidden")]] const ElfW(Ehdr) __ehdr_start;
extern "C" [[gnu::visibility("hidden")]] const char __etext[];

void watch_forks();
