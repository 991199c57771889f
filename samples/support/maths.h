/*
 * Vectors, noise and cameras. The C library's sine differs between systems, so this has its own: every build of a program
 * then sends the same numbers to OpenGL.
 */
#pragma once

#include <GL/gl.h>
#include <math.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof(array)[0]))

typedef struct {
    float x, y, z;
} Vector;

static inline Vector vector(float x, float y, float z) { return (Vector){ x, y, z }; }
static inline Vector add(Vector a, Vector b) { return vector(a.x + b.x, a.y + b.y, a.z + b.z); }
static inline Vector subtract(Vector a, Vector b) { return vector(a.x - b.x, a.y - b.y, a.z - b.z); }
static inline Vector scale(Vector a, float factor) { return vector(a.x * factor, a.y * factor, a.z * factor); }
static inline Vector mix(Vector a, Vector b, float share) { return add(a, scale(subtract(b, a), share)); }
static inline float dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static inline Vector cross(Vector a, Vector b) { return vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x); }
static inline float length(Vector a) { return sqrtf(dot(a, a)); }
static inline Vector normalize(Vector a) { return scale(a, 1 / length(a)); }

static inline float saturate(float value) { return value < 0 ? 0 : value > 1 ? 1 : value; }
static inline float fraction(float value) { return value - floorf(value); }

/* Rises smoothly from 0 at `from` to 1 at `to`. */
static inline float ramp(float from, float to, float value)
{
    float share = saturate((value - from) / (to - from));
    return share * share * (3 - 2 * share);
}

/* Angles are in whole turns. */
static inline float cosine(float turns)
{
    float angle = (fabsf(fraction(turns) - 0.5f) - 0.25f) * 6.2831853f, square = angle * angle;
    return angle * (1 - square / 6 * (1 - square / 20 * (1 - square / 42 * (1 - square / 72))));
}

static inline float sine(float turns) { return cosine(turns - 0.25f); }

/* A number in [0, 1) that looks random and depends only on its arguments. */
static inline float chance(int first, int second)
{
    unsigned bits = (unsigned)first * 0x9E3779B1u + (unsigned)second * 0x85EBCA77u + 0x165667B1u;
    bits = (bits ^ bits >> 15) * 0x2C1B3C6Du;
    bits = (bits ^ bits >> 12) * 0x297A2D39u;
    return (float)(bits >> 8) / (1 << 24);
}

/* Smooth noise in [0, 1) that tiles the unit square; `cells` is a power of two. */
static inline float noise(float s, float t, int cells)
{
    float x = fraction(s) * cells, y = fraction(t) * cells, across = ramp(0, 1, fraction(x)), up = ramp(0, 1, fraction(y));
    int left = (int)x & (cells - 1), low = (int)y & (cells - 1), right = (left + 1) & (cells - 1), high = (low + 1) & (cells - 1);
    return (chance(left + cells, low) * (1 - across) + chance(right + cells, low) * across) * (1 - up)
        + (chance(left + cells, high) * (1 - across) + chance(right + cells, high) * across) * up;
}

/* Loads both matrices, for a view about 62 degrees high that fills the viewport. */
static inline void look_at(Vector eye, Vector target)
{
    const double near_plane = 0.25, far_plane = 100, half_height = 0.6 * near_plane;
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    double half_width = half_height * viewport[2] / (viewport[3] > 0 ? viewport[3] : 1);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-half_width, half_width, -half_height, half_height, near_plane, far_plane);

    Vector back = normalize(subtract(eye, target)), right = normalize(cross(vector(0, 1, 0), back)), up = cross(back, right);
    const float rotation[16] = { right.x, up.x, back.x, 0, right.y, up.y, back.y, 0, right.z, up.z, back.z, 0, 0, 0, 0, 1 };
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixf(rotation);
    glTranslatef(-eye.x, -eye.y, -eye.z);
}
