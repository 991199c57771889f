/* The scenes of the headline figure: the kinds of work that GL 1.1 programs do most. */
#include "../../../samples/support/hall.h"
#include "scene.h"

static void prepare_gouraud(const int *arguments)
{
    (void)arguments;
    use_canvas();
    glEnable(GL_DEPTH_TEST);
}

/* Back to front, so that every layer passes the depth test. */
static void draw_gouraud(int frame)
{
    enum { LAYERS = 4, CELL = 128 };
    clear();
    for (int layer = 0; layer < LAYERS; layer++) {
        for (int y = 0; y < CANVAS_HEIGHT; y += CELL) {
            glBegin(GL_TRIANGLE_STRIP);
            for (int corner = 0; corner < 2 * (CANVAS_WIDTH / CELL + 1); corner++) {
                int corner_x = corner / 2 * CELL, corner_y = y + corner % 2 * CELL;
                set_random_color(corner_x * 7 + corner_y * 131 + layer + frame, 1);
                glVertex3f((float)corner_x, (float)corner_y, 0.2f * layer + 0.1f * chance(corner_x, corner_y));
            }
            glEnd();
        }
    }
}

static void prepare_foggy_corridor(const int *arguments)
{
    prepare_corridor(arguments);
    glFogfv(GL_FOG_COLOR, (const float[]){ 0.5f, 0.55f, 0.65f, 1 });
    glFogf(GL_FOG_DENSITY, 0.08f);
    glEnable(GL_FOG);
}

static void prepare_lightmaps(const int *arguments)
{
    hall_prepare(arguments[0]);
}

static void draw_lightmaps(int frame)
{
    clear();
    look_at(vector(1.2f, 1.8f, -2 + 0.2f * sway(frame)), vector(-1, 3, -12));
    hall_draw_textures();
    hall_draw_lightmaps();
    hall_draw_windows();
}

static void prepare_particles(const int *arguments)
{
    (void)arguments;
    use_canvas();
    make_texture(paint_glow, 64, GL_RGBA8, GL_LINEAR_MIPMAP_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
}

/* Smoke, then sparks. */
static void draw_particles(int frame)
{
    int half = 2000 * work_scale;
    float drift = sway(frame);
    clear();
    for (int kind = 0; kind < 2; kind++) {
        glBlendFunc(GL_SRC_ALPHA, kind ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
        glBegin(GL_QUADS);
        for (int index = kind * half; index < (kind + 1) * half; index++) {
            float size = 12 + 36 * chance(index, 0);
            set_random_color(index, 0.8f);
            send_rectangle(chance(index, 1) * (CANVAS_WIDTH - size), chance(index, 2) * (CANVAS_HEIGHT - size) + drift * size, size, size);
        }
        glEnd();
    }
}

enum { SPRITE_TEXTURES = 32 };
static GLuint sprite_textures[SPRITE_TEXTURES];

static void prepare_sprites(const int *arguments)
{
    static const Painter painters[] = { paint_glow, paint_glass, paint_bricks, paint_tiles };
    (void)arguments;
    use_canvas();
    for (int index = 0; index < SPRITE_TEXTURES; index++)
        sprite_textures[index] = make_texture(painters[index % COUNT(painters)], 16, GL_RGBA8, index & 4 ? GL_LINEAR : GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
}

static void draw_sprites(int frame)
{
    clear();
    for (int index = 0; index < 5000 * work_scale; index++) {
        float size = 8 + 8 * chance(index, 0);
        glBindTexture(GL_TEXTURE_2D, sprite_textures[index * 7 % SPRITE_TEXTURES]);
        glBlendFunc(GL_SRC_ALPHA, index % 3 ? GL_ONE_MINUS_SRC_ALPHA : GL_ONE);
        set_random_color(index, 1);
        draw_rectangle(chance(index, 1) * CANVAS_WIDTH + frame % 4, chance(index, 2) * CANVAS_HEIGHT, size, size);
    }
}

enum { VIDEO_SIZE = 512, PATCH_SIZE = 32, PATCHES = 64, PATCH_ATLAS_SIZE = 256 };
static GLuint video, patch_atlas;
static const GLubyte *footage;

static void prepare_uploads(const int *arguments)
{
    (void)arguments;
    use_canvas();
    footage = paint(paint_bricks, 2 * VIDEO_SIZE);
    video = make_texture(paint_tiles, VIDEO_SIZE, GL_RGB8, GL_LINEAR);
    patch_atlas = make_texture(paint_tiles, PATCH_ATLAS_SIZE, GL_RGBA8, GL_LINEAR);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 2 * VIDEO_SIZE);
    glEnable(GL_TEXTURE_2D);
}

/* A video frame, then patches of one texture that are each drawn as soon as they are replaced, like dynamic lightmaps. */
static void draw_uploads(int frame)
{
    enum { PER_ROW = PATCH_ATLAS_SIZE / PATCH_SIZE, SHOWN = 64 };
    glPixelStorei(GL_UNPACK_SKIP_ROWS, frame % VIDEO_SIZE);
    glBindTexture(GL_TEXTURE_2D, video);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, VIDEO_SIZE, VIDEO_SIZE, GL_RGBA, GL_UNSIGNED_BYTE, footage);
    draw_rectangle(0, 0, CANVAS_WIDTH, CANVAS_HEIGHT);

    glBindTexture(GL_TEXTURE_2D, patch_atlas);
    for (int patch = 0; patch < PATCHES; patch++) {
        int column = patch % PER_ROW, row = patch / PER_ROW;
        glTexSubImage2D(GL_TEXTURE_2D, 0, column * PATCH_SIZE, row * PATCH_SIZE, PATCH_SIZE, PATCH_SIZE, GL_RGBA, GL_UNSIGNED_BYTE,
                        footage + patch * 40);
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            int right = corner == 1 || corner == 2, top = corner >= 2;
            glTexCoord2f((column + 0.02f + 0.96f * right) / PER_ROW, (row + 0.02f + 0.96f * top) / PER_ROW);
            glVertex2i(32 + column * CANVAS_WIDTH / PER_ROW + right * SHOWN, 16 + row * CANVAS_HEIGHT / PER_ROW + top * SHOWN);
        }
        glEnd();
    }
}

/* A knot of 500 x 50 quads is 50,000 triangles. */
const Scene main_scenes[] = {
    { "gouraud", prepare_gouraud, draw_gouraud },
    { "walls-nearest", prepare_corridor, draw_corridor, { GL_NEAREST } },
    { "walls-bilinear", prepare_corridor, draw_corridor, { GL_LINEAR_MIPMAP_NEAREST } },
    { "walls-trilinear-fog", prepare_foggy_corridor, draw_corridor, { GL_LINEAR_MIPMAP_LINEAR } },
    { "lightmaps", prepare_lightmaps, draw_lightmaps, { GL_LINEAR_MIPMAP_NEAREST } },
    { "particles", prepare_particles, draw_particles },
    { "sprites", prepare_sprites, draw_sprites },
    { "uploads", prepare_uploads, draw_uploads },
    { "stencil-volumes", prepare_shadows, draw_shadows },
    { "mesh-immediate", prepare_mesh, draw_mesh_immediate, { 500, 50 } },
    { "mesh-arrays", prepare_mesh, draw_mesh_arrays, { 500, 50 } },
    { "mesh-list", prepare_mesh_list, draw_mesh_list, { 500, 50 } },
    { "wireframe", prepare_wireframe, draw_mesh_arrays, { 250, 20 } },
    { 0 },
};
