/* Stencil shadow volumes, counted where the depth test passes: tiles hover over a textured floor. */
#include "scene.h"

enum { CASTERS = 48, CORNERS = 4 };

void prepare_shadows(const int *arguments)
{
    (void)arguments;
    make_texture(paint_tiles, 256, GL_RGB8, GL_LINEAR_MIPMAP_NEAREST);
    glEnable(GL_DEPTH_TEST);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

static Vector caster_corner(int caster, int corner, int frame)
{
    float turns = chance(caster, 0) + 0.02f * sway(frame) + (float)(corner % CORNERS) / CORNERS;
    return vector(12 * chance(caster, 1) - 6 + 0.8f * sine(turns), 1.5f + 2 * chance(caster, 2), 10 * chance(caster, 3) - 6 + 0.8f * cosine(turns));
}

static void draw_world(int frame)
{
    const float reach = 30, repeats = 15;
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < CORNERS; corner++) {
        float s = corner == 1 || corner == 2, t = corner >= 2;
        glTexCoord2f(s * repeats, t * repeats);
        glVertex3f((2 * s - 1) * reach, 0, (1 - 2 * t) * reach);
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);

    glBegin(GL_QUADS);
    for (int index = 0; index < CASTERS * CORNERS; index++) {
        Vector position = caster_corner(index / CORNERS, index, frame);
        set_random_color(index / CORNERS, 1);
        glVertex3fv(&position.x);
    }
    glEnd();
}

static void count_volumes(GLenum culled, GLenum operation, int frame)
{
    const Vector light = { -3, 14, 2 };
    const float extrusion = 1.5f;
    glCullFace(culled);
    glStencilOp(GL_KEEP, GL_KEEP, operation);
    for (int caster = 0; caster < CASTERS; caster++) {
        glBegin(GL_QUAD_STRIP);
        for (int corner = 0; corner <= CORNERS; corner++) {
            Vector top = caster_corner(caster, corner, frame), bottom = mix(light, top, extrusion);
            glVertex3fv(&top.x);
            glVertex3fv(&bottom.x);
        }
        glEnd();
    }
}

void draw_shadows(int frame)
{
    clear();
    look_at(vector(0, 7.5f, 7), vector(0, 0, 0));
    draw_world(frame);

    glPushAttrib(GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_CULL_FACE);
    glDepthMask(GL_FALSE);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilFunc(GL_ALWAYS, 0, ~0u);
    count_volumes(GL_BACK, GL_INCR, frame);
    count_volumes(GL_FRONT, GL_DECR, frame);

    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glStencilFunc(GL_NOTEQUAL, 0, ~0u);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glDisable(GL_CULL_FACE);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    use_canvas();
    glColor4f(0, 0, 0.1f, 0.55f);
    glRecti(0, 0, CANVAS_WIDTH, CANVAS_HEIGHT);
    glPopAttrib();
}
