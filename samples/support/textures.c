#include "textures.h"

#include <stdlib.h>

static float grain(float s, float t)
{
    return 0.4f * noise(s, t, 8) + 0.25f * noise(s, t, 16) + 0.2f * noise(s, t, 64) + 0.15f * noise(s, t, 128);
}

static float distance_to_edge(float position)
{
    return 0.5f - fabsf(fraction(position) - 0.5f);
}

/* Courses of blocks, each of its own shade, with worn edges and a highlight along the top. */
static Texel masonry(float s, float t, int columns, int rows, Vector dark, Vector light)
{
    int row = (int)(t * rows);
    float x = s * columns + (row & 1) * 0.5f, y = t * rows;
    float edge = fminf(distance_to_edge(x) / columns, distance_to_edge(y) / rows) + 0.008f * (noise(s, t, 32) - 0.5f);
    float relief = 1 + (fraction(y) - 0.5f) * 0.7f * ramp(0.022f, 0.006f, edge);
    Vector block = scale(mix(dark, light, chance((int)x % columns, row)), (0.6f + 0.75f * grain(s, t)) * relief);
    return (Texel){ mix(vector(0.2f, 0.18f, 0.16f), block, ramp(0.001f, 0.009f, edge)), 1 };
}

Texel paint_bricks(float s, float t)
{
    return masonry(s, t, 4, 8, vector(0.5f, 0.38f, 0.3f), vector(0.72f, 0.62f, 0.5f));
}

Texel paint_stone(float s, float t)
{
    return masonry(s, t, 1, 4, vector(0.62f, 0.6f, 0.55f), vector(0.78f, 0.74f, 0.66f));
}

Texel paint_tiles(float s, float t)
{
    float x = 2 * (s + t), y = 2 * (s - t) + 2;
    Vector marble = ((int)x + (int)y) & 1 ? vector(0.8f, 0.76f, 0.68f) : vector(0.36f, 0.38f, 0.42f);
    float vein = ramp(0, 0.25f, fabsf(sine(x + 1.5f * grain(s, t))));
    float joint = ramp(0.004f, 0.02f, fminf(distance_to_edge(x), distance_to_edge(y)));
    return (Texel){ scale(marble, (0.7f + 0.2f * grain(t, s) + 0.15f * vein) * (0.4f + 0.6f * joint)), 1 };
}

Texel paint_glass(float s, float t)
{
    static const Vector colors[] = { { 1, 0.85f, 0.45f }, { 0.35f, 0.6f, 1 }, { 1, 0.95f, 0.8f }, { 0.95f, 0.35f, 0.3f },
                                     { 0.6f, 0.85f, 1 }, { 1, 0.9f, 0.65f } };
    float from_middle = fabsf(s - 0.5f), above_spring = fmaxf(0, (t - 0.6f) * 2.1f);
    float inside = fminf(0.98f - length(vector(from_middle + 0.5f, above_spring, 0)), t * 2);
    float x = from_middle * 4 + t * 7, y = t * 7 - from_middle * 4 + 4;
    float lead = ramp(0.02f, 0.07f, fminf(distance_to_edge(x), distance_to_edge(y)));
    float frame = ramp(0.015f, 0.03f, fminf(from_middle, inside - 0.03f));
    Vector pane = colors[(int)(chance((int)x, (int)y) * COUNT(colors))];
    return (Texel){ mix(vector(0.07f, 0.06f, 0.06f), scale(pane, 0.85f + 0.3f * grain(s, t)), lead * frame), ramp(-0.01f, 0.01f, inside) };
}

Texel paint_glow(float s, float t)
{
    float strength = saturate(1 - 2 * length(vector(s - 0.5f, t - 0.5f, 0)));
    return (Texel){ vector(1, 1, 1), strength * strength };
}

typedef struct Painting {
    struct Painting *older;
    Painter painter;
    int size;
    GLubyte texels[];
} Painting;

const GLubyte *paint(Painter painter, int size)
{
    static Painting *newest;
    for (const Painting *painting = newest; painting; painting = painting->older) {
        if (painting->painter == painter && painting->size == size)
            return painting->texels;
    }

    Painting *painting = malloc(sizeof *painting + (size_t)size * size * 4);
    if (!painting)
        abort();
    *painting = (Painting){ newest, painter, size };
    newest = painting;
    GLubyte *next = painting->texels;
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            Texel texel = painter((x + 0.5f) / size, (y + 0.5f) / size);
            const float channels[] = { texel.color.x, texel.color.y, texel.color.z, texel.alpha };
            for (int channel = 0; channel < 4; channel++)
                *next++ = (GLubyte)(saturate(channels[channel]) * 255 + 0.5f);
        }
    }
    return painting->texels;
}

static void halve(GLubyte *half, const GLubyte *texels, int size)
{
    int row = size * 4;
    for (int index = 0; index < size * size; index++) {
        int x = index / 4 % (size / 2), y = index / 4 / (size / 2);
        const GLubyte *source = texels + 2 * y * row + 2 * x * 4 + index % 4;
        half[index] = (GLubyte)((source[0] + source[4] + source[row] + source[row + 4] + 2) / 4);
    }
}

GLuint make_texture(Painter painter, int size, GLint internal_format, GLint filter)
{
    int is_nearest = filter == GL_NEAREST || filter == GL_NEAREST_MIPMAP_NEAREST || filter == GL_NEAREST_MIPMAP_LINEAR;
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, is_nearest ? GL_NEAREST : GL_LINEAR);

    const GLubyte *texels = paint(painter, size);
    GLubyte *smaller = malloc((size_t)size * size);
    if (!smaller)
        abort();
    for (int level = 0;; level++, size /= 2, texels = smaller) {
        glTexImage2D(GL_TEXTURE_2D, level, internal_format, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        if (size == 1 || filter == GL_NEAREST || filter == GL_LINEAR)
            break;
        halve(smaller, texels, size);
    }
    free(smaller);
    return name;
}
