/* A walk through a textured, lightmapped hall, with torches and shafts of sunlight blended over it. */
#include "support/hall.h"
#include "support/textures.h"
#include "support/window.h"

static GLuint glow;

static void prepare(void)
{
    hall_prepare(GL_LINEAR_MIPMAP_LINEAR);
    glow = make_texture(paint_glow, 64, GL_RGBA8, GL_LINEAR);
}

static void draw_glow(Vector center, Vector half_width, Vector half_height)
{
    for (int corner = 0; corner < 4; corner++) {
        float s = corner == 1 || corner == 2, t = corner >= 2;
        Vector position = add(center, add(scale(half_width, 2 * s - 1), scale(half_height, 2 * t - 1)));
        glTexCoord2f(s, t);
        glVertex3fv(&position.x);
    }
}

static void draw_torch(int index, float seconds)
{
    enum { SPARKS = 24 };
    Vector torch = hall_torch(index);
    glColor4f(1, 0.5f, 0.15f, 0.4f + 0.04f * sine(3 * seconds + chance(index, 0)));
    draw_glow(add(torch, vector(0, 0.1f, 0.6f)), vector(1.2f, 0, 0), vector(0, 1.2f, 0));
    for (int spark = 0; spark < SPARKS; spark++) {
        float age = fraction(1.3f * seconds + (float)spark / SPARKS), size = 0.24f - 0.17f * age;
        float drift = (chance(index, spark) - 0.5f) * 0.25f * sine(age / 2.5f);
        glColor4f(1, 0.62f - 0.4f * age, 0.25f - 0.25f * age, 1 - 0.7f * age);
        draw_glow(add(torch, vector(drift, 0.65f * age - 0.1f, 0)), vector(size, 0, 0), vector(0, 1.3f * size, 0));
    }
}

static void draw_brackets(void)
{
    glDisable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLES);
    for (int index = 0; index < TORCH_COUNT; index++) {
        Vector top = add(hall_torch(index), vector(0, -0.16f, 0.02f));
        glColor3f(0.3f, 0.15f, 0.05f);
        glVertex3f(top.x + 0.13f, top.y, top.z);
        glVertex3f(top.x - 0.13f, top.y, top.z);
        glColor3f(0.03f, 0.02f, 0.02f);
        glVertex3f(top.x < 0 ? PILLAR_RADIUS - PILLAR_X - 0.05f : PILLAR_X - PILLAR_RADIUS + 0.05f, top.y - 0.85f, top.z);
    }
    glEnd();
    glEnable(GL_TEXTURE_2D);
}

static void draw_sunbeams(void)
{
    enum { BEAMS_PER_WINDOW = 4 };
    Vector sun = hall_toward_sun();
    glColor4f(1, 0.92f, 0.75f, 0.16f);
    for (float z = -BAY_LENGTH / 2; z > -HALL_LENGTH; z -= BAY_LENGTH) {
        for (int beam = 0; beam < BEAMS_PER_WINDOW; beam++) {
            float height = WINDOW_BOTTOM + WINDOW_HEIGHT * (beam + 0.5f) / (BEAMS_PER_WINDOW + 0.5f);
            Vector half_beam = scale(sun, 0.5f * height / sun.y);
            draw_glow(subtract(vector(-HALL_HALF_WIDTH, height, z), scale(half_beam, 0.6f)), scale(half_beam, -1.4f), vector(0, 0.6f, 0));
        }
    }
}

static void draw(float seconds)
{
    const float seconds_there_and_back = 50;
    float turns = seconds / seconds_there_and_back;
    Vector eye = vector(1.3f * cosine(2 * turns), 1.8f, -12 + 10.5f * cosine(turns));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    look_at(eye, add(eye, vector(-0.24f * cosine(2 * turns), 0.13f, -1)));

    hall_draw_textures();
    hall_draw_lightmaps();
    hall_draw_windows();
    draw_brackets();

    glBindTexture(GL_TEXTURE_2D, glow);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glDepthMask(GL_FALSE);
    glBegin(GL_QUADS);
    draw_sunbeams();
    for (int index = 0; index < TORCH_COUNT; index++)
        draw_torch(index, seconds);
    glEnd();
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
}

int main(int count, char **arguments)
{
    return run_sample(count, arguments, "Walk-through", prepare, draw);
}
