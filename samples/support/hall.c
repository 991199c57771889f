#include "hall.h"
#include "textures.h"

#include <stdlib.h>

enum { BRICKS, TILES, STONE, MATERIAL_COUNT };
enum { ATLAS_SIZE = 512, MAX_FACES = 1024, ARCH_STEPS = 12, PILLAR_SIDES = 10 };

#define WALL_HEIGHT 6.8f
#define PILLAR_HEIGHT 6.2f
#define METRES_PER_TEXTURE 2.5f

typedef struct {
    Vector position;
    float texture[2], lightmap[2];
} Corner;

typedef struct {
    Corner corners[4];
    int material;
} Face;

static Face faces[MAX_FACES];
static int face_count;
static GLuint materials[MATERIAL_COUNT], lightmap, glass;

/* The lightmap is filled shelf by shelf. */
static GLubyte atlas[ATLAS_SIZE][ATLAS_SIZE][3];
static int shelf_x, shelf_y, shelf_height;

static void reserve_in_atlas(int width, int height, int *x, int *y)
{
    if (shelf_x + width > ATLAS_SIZE) {
        shelf_y += shelf_height;
        shelf_x = shelf_height = 0;
    }
    if (shelf_y + height > ATLAS_SIZE || face_count == MAX_FACES)
        abort();
    *x = shelf_x;
    *y = shelf_y;
    shelf_x += width;
    shelf_height = height > shelf_height ? height : shelf_height;
}

/* 128 leaves the texture as it is, and brighter light approaches twice that. */
static GLubyte expose(float light)
{
    return (GLubyte)(255 * light / (0.8f + light));
}

/* The corners run anticlockwise, seen from the front. */
static void add_face(int material, Vector a, Vector b, Vector c, Vector d)
{
    float texels_per_metre = material == TILES ? 9 : material == STONE ? 3 : 3.5f;
    Vector across = normalize(subtract(b, a)), normal = normalize(cross(across, subtract(d, a))), up = cross(normal, across);
    int width = 2 + (int)(length(subtract(b, a)) * texels_per_metre), height = 2 + (int)(length(subtract(d, a)) * texels_per_metre);
    int left, bottom;
    reserve_in_atlas(width, height, &left, &bottom);

    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            float s = x / (width - 1.0f), t = y / (height - 1.0f);
            Vector light = hall_light_at(mix(mix(a, b, s), mix(d, c, s), t), normal);
            GLubyte *texel = atlas[bottom + y][left + x];
            texel[0] = expose(light.x);
            texel[1] = expose(light.y);
            texel[2] = expose(light.z);
        }
    }

    Face *face = &faces[face_count++];
    const Vector positions[] = { a, b, c, d };
    face->material = material;
    for (int index = 0; index < 4; index++) {
        float x = left + (index == 1 || index == 2 ? width - 0.5f : 0.5f), y = bottom + (index >= 2 ? height - 0.5f : 0.5f);
        Vector position = positions[index];
        face->corners[index] = (Corner){ position,
                                         { dot(position, across) / METRES_PER_TEXTURE, dot(position, up) / METRES_PER_TEXTURE },
                                         { x / ATLAS_SIZE, y / ATLAS_SIZE } };
    }
}

static void add_wall(Vector left, Vector right, float height)
{
    add_face(BRICKS, left, right, add(right, vector(0, height, 0)), add(left, vector(0, height, 0)));
}

static Vector on_arch(float radius, float spring, int step, float z)
{
    float turns = 0.5f * step / ARCH_STEPS;
    return vector(radius * cosine(turns), spring + radius * sine(turns), z);
}

static void add_underside(int material, float radius, float spring, float front, float back)
{
    for (int step = 0; step < ARCH_STEPS; step++)
        add_face(material, on_arch(radius, spring, step, back), on_arch(radius, spring, step, front),
                 on_arch(radius, spring, step + 1, front), on_arch(radius, spring, step + 1, back));
}

static void add_arch(float inner, float outer, float spring, float z)
{
    const float half_depth = 0.4f, front = z + half_depth, back = z - half_depth;
    add_underside(STONE, inner, spring, front, back);
    for (int step = 0; step < ARCH_STEPS; step++) {
        add_face(STONE, on_arch(inner, spring, step, front), on_arch(outer, spring, step, front),
                 on_arch(outer, spring, step + 1, front), on_arch(inner, spring, step + 1, front));
    }
}

/* Turns an outline of (radius, height) about the pillar's axis. */
static void add_pillar(float x, float z)
{
    static const float outline[][2] = { { 0.75f, 0 }, { 0.75f, 0.45f }, { PILLAR_RADIUS, 0.8f }, { PILLAR_RADIUS, PILLAR_HEIGHT - 0.7f },
                                        { 0.8f, PILLAR_HEIGHT } };
    for (int ring = 0; ring + 1 < COUNT(outline); ring++) {
        for (int side = 0; side < PILLAR_SIDES; side++) {
            Vector corners[4];
            for (int index = 0; index < 4; index++) {
                const float *point = outline[ring + index / 2];
                float turns = (float)((side + (index == 1 || index == 2)) % PILLAR_SIDES) / PILLAR_SIDES;
                corners[index] = vector(x + point[0] * sine(turns), point[1], z + point[0] * cosine(turns));
            }
            add_face(STONE, corners[0], corners[1], corners[2], corners[3]);
        }
    }
}

static void build(void)
{
    const float side = HALL_HALF_WIDTH;
    face_count = shelf_x = shelf_y = shelf_height = 0;
    for (float front = 0, back = -BAY_LENGTH; front > -HALL_LENGTH; front = back, back -= BAY_LENGTH)
        add_face(TILES, vector(-side, 0, front), vector(side, 0, front), vector(side, 0, back), vector(-side, 0, back));
    add_wall(vector(-side, 0, -HALL_LENGTH), vector(side, 0, -HALL_LENGTH), WALL_HEIGHT + side);
    for (float front = 0, back = -BAY_LENGTH; front > -HALL_LENGTH; front = back, back -= BAY_LENGTH) {
        add_wall(vector(-side, 0, front), vector(-side, 0, back), WALL_HEIGHT);
        add_wall(vector(side, 0, back), vector(side, 0, front), WALL_HEIGHT);
        add_underside(BRICKS, side, WALL_HEIGHT, front, back);
    }
    for (float z = -BAY_LENGTH; z > -HALL_LENGTH; z -= BAY_LENGTH) {
        add_pillar(-PILLAR_X, z);
        add_pillar(PILLAR_X, z);
        add_arch(PILLAR_X - 0.4f, PILLAR_X + 0.4f, PILLAR_HEIGHT, z);
        add_arch(side - 0.45f, side + 0.1f, WALL_HEIGHT, z);
    }
}

void hall_prepare(GLint filter)
{
    build();
    materials[BRICKS] = make_texture(paint_bricks, 256, GL_RGB8, filter);
    materials[TILES] = make_texture(paint_tiles, 256, GL_RGB8, filter);
    materials[STONE] = make_texture(paint_stone, 256, GL_RGB8, filter);
    glass = make_texture(paint_glass, 256, GL_RGBA8, filter);

    glGenTextures(1, &lightmap);
    glBindTexture(GL_TEXTURE_2D, lightmap);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, ATLAS_SIZE, ATLAS_SIZE, 0, GL_RGB, GL_UNSIGNED_BYTE, atlas);

    glEnable(GL_TEXTURE_2D);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glDepthFunc(GL_LEQUAL);
}

static void draw_face(const Face *face, int with_lightmap)
{
    glBegin(GL_POLYGON);
    for (const Corner *corner = face->corners; corner < face->corners + 4; corner++) {
        glTexCoord2fv(with_lightmap ? corner->lightmap : corner->texture);
        glVertex3fv(&corner->position.x);
    }
    glEnd();
}

void hall_draw_textures(void)
{
    glColor3f(1, 1, 1);
    for (int material = MATERIAL_COUNT - 1; material >= 0; material--) {
        glBindTexture(GL_TEXTURE_2D, materials[material]);
        for (int index = 0; index < face_count; index++) {
            if (faces[index].material == material)
                draw_face(&faces[index], 0);
        }
    }
}

void hall_draw_lightmaps(void)
{
    glBindTexture(GL_TEXTURE_2D, lightmap);
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_COLOR, GL_SRC_COLOR);
    glDepthFunc(GL_EQUAL);
    glDepthMask(GL_FALSE);
    for (int index = 0; index < face_count; index++)
        draw_face(&faces[index], 1);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LEQUAL);
    glDisable(GL_BLEND);
}

static void draw_window(Vector sill, Vector half_width, float height)
{
    for (int corner = 0; corner < 4; corner++) {
        float s = corner == 1 || corner == 2, t = corner >= 2;
        Vector position = add(add(sill, scale(half_width, 2 * s - 1)), vector(0, t * height, 0));
        glTexCoord2f(s, 0.01f + 0.98f * t);
        glVertex3fv(&position.x);
    }
}

void hall_draw_windows(void)
{
    const float x = HALL_HALF_WIDTH - 0.02f, end = 0.05f - HALL_LENGTH;
    glBindTexture(GL_TEXTURE_2D, glass);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glBegin(GL_QUADS);
    for (float z = -BAY_LENGTH / 2; z > -HALL_LENGTH; z -= BAY_LENGTH) {
        glColor3f(1, 1, 1);
        draw_window(vector(-x, WINDOW_BOTTOM, z), vector(0, 0, -WINDOW_WIDTH / 2), WINDOW_HEIGHT);
        glColor3f(0.45f, 0.55f, 0.8f);
        draw_window(vector(x, WINDOW_BOTTOM, z), vector(0, 0, WINDOW_WIDTH / 2), WINDOW_HEIGHT);
    }
    glColor3f(1, 1, 1);
    draw_window(vector(0, 1.5f, end), vector(WINDOW_WIDTH, 0, 0), 2 * WINDOW_HEIGHT);
    glEnd();
    glDisable(GL_BLEND);
}
