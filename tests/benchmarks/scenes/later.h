/* Calls a function that came after OpenGL 1.1, and so must be asked for: LATER(glBlendEquation)(GL_MIN). Include this first. */
#pragma once

#define GL_GLEXT_PROTOTYPES
#include "scene.h"

#include <GL/glext.h>

#define LATER(name)                          \
    ({                                       \
        static Function found;               \
        if (!found)                          \
            found = find_function(#name);    \
        (__typeof__(&name))found;            \
    })
