/* Stands in for a system function that opengl32.dll imports, to count its work or to be as strict as Windows. */
#pragma once

#include "check.h"

typedef void (*Function)(void);

/* Passing the real function puts it back. */
void replace_import(const char *name, Function replacement);
