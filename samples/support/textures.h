/* Textures that are computed, so that the programs need no data files. */
#pragma once

#include "maths.h"

typedef struct {
    Vector color;
    float alpha;
} Texel;

typedef Texel (*Painter)(float s, float t);

Texel paint_bricks(float s, float t);
Texel paint_tiles(float s, float t);
Texel paint_stone(float s, float t);
Texel paint_glass(float s, float t); /* an arched window, clear of its frame where alpha is 1 */
Texel paint_glow(float s, float t);

/* Returns size x size RGBA texels. They are painted once, and kept. */
const GLubyte *paint(Painter painter, int size);

/* Makes and binds a texture, with mipmaps if its minification filter reads them. */
GLuint make_texture(Painter painter, int size, GLint internal_format, GLint filter);
