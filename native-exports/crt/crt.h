/*
 * The .NET runtime is compiled by Microsoft's compiler, whose output expects a small static C runtime that only Visual
 * Studio ships. These files stand in for it, and hand whatever they can to Windows' own ucrtbase.dll.
 */
#pragma once

#include "../glue/win32.h"

typedef __UINTPTR_TYPE__ uintptr_t;

void initialize_security_cookie(void);
void initialize_thread_locals(void);
