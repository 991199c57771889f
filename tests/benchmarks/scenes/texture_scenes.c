/* The texture store: many resident textures, reloads under a small budget, and textures that live for one frame. */
#include "scene.h"

static const GLubyte *texels;
static int texture_size, resident_count, used_count, draw_count;

static void upload(int name)
{
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, texture_size, texture_size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels + 4 * (name % 251));
}

/* Arguments: the size of a texture, how many exist, how many of those a frame uses, and its number of draws. */
static void prepare_textures(const int *arguments)
{
    texture_size = arguments[0];
    resident_count = arguments[1];
    used_count = arguments[2];
    draw_count = arguments[3] * work_scale;
    texels = paint(paint_glass, 2 * texture_size); /* each texture is a different stretch of these */
    for (int name = 1; name <= resident_count; name++)
        upload(name);
    use_canvas();
    glEnable(GL_TEXTURE_2D);
}

static void draw_tile(int index)
{
    enum { TILE = 8, PER_ROW = CANVAS_WIDTH / TILE };
    draw_rectangle((float)(index % PER_ROW * TILE), (float)(index / PER_ROW * TILE % CANVAS_HEIGHT), TILE, TILE);
}

static void draw_bound(int frame)
{
    (void)frame;
    for (int index = 0; index < draw_count; index++) {
        glBindTexture(GL_TEXTURE_2D, 1 + index % used_count * (resident_count / used_count));
        draw_tile(index);
    }
}

static void draw_short_lived(int frame)
{
    (void)frame;
    for (int index = 0; index < draw_count; index++) {
        upload(1 + index);
        draw_tile(index);
    }
    for (GLuint name = 1; name <= (GLuint)draw_count; name++)
        glDeleteTextures(1, &name);
}

const Scene texture_scenes[] = {
    { "bind-100-of-100", prepare_textures, draw_bound, { 16, 100, 100, 10000 } },
    { "bind-100-of-10000", prepare_textures, draw_bound, { 16, 10000, 100, 10000 } },
    { "bind-10000-of-10000", prepare_textures, draw_bound, { 16, 10000, 10000, 10000 } },
    { "cycle-64-large", prepare_textures, draw_bound, { 256, 64, 64, 64 } },
    { "short-lived-textures", prepare_textures, draw_short_lived, { 32, 0, 0, 500 } },
    { 0 },
};
