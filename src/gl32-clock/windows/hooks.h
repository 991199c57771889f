/* On Windows the import tables of the program and of its DLLs are pointed at our functions. Windows and the renderer keep theirs. */
#pragma once

#include <windows.h>

#include "../clock.h"

/* A table of these ends with one that has no name. */
typedef struct {
    const char *name;
    void *replacement;
} Hook;

extern const Hook clock_hooks[];
extern const Hook wait_hooks[];
extern const Hook input_hooks[];

/* FILETIME counts hundreds of nanoseconds from 1601. */
#define FILE_TIME_UNIT 100
#define FILE_TIME_OF_1970 INT64_C(116444736000000000)

void add_hooks(const Hook *table);

/* Patches the modules that are loaded, and those that come later. */
void start_hooking(void);
