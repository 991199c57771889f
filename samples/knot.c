/* A lit scene from display lists: a golden knot and a ring of beads, mirrored in a polished floor. */
#include "support/meshes.h"
#include "support/window.h"

enum { BEADS = 14 };

static const struct {
    float position[4], color[4];
} lights[] = {
    { { -5, 9, 7, 1 }, { 1, 0.95f, 0.85f, 1 } },
    { { 9, 3, -1, 1 }, { 0.25f, 0.45f, 0.9f, 1 } },
    { { -8, 1, -5, 1 }, { 0.8f, 0.25f, 0.2f, 1 } },
};

static const float backdrop[4] = { 0.03f, 0.04f, 0.08f, 1 };
static GLuint knot, bead, floor_tiles;

static void draw_floor(void)
{
    enum { REACH = 24 };
    glNormal3f(0, 1, 0);
    glBegin(GL_QUADS);
    for (int z = -REACH; z < REACH; z++) {
        for (int x = -REACH; x < REACH; x++) {
            float shade = (x + z) & 1 ? 0.5f : 0.16f;
            glColor4f(shade, shade, shade * 1.15f, 0.68f);
            glVertex3i(x, 0, z);
            glVertex3i(x, 0, z + 1);
            glVertex3i(x + 1, 0, z + 1);
            glVertex3i(x + 1, 0, z);
        }
    }
    glEnd();
}

static void prepare(void)
{
    knot = make_mesh_list(shape_knot, 300, 40);
    bead = make_mesh_list(shape_sphere, 36, 24);
    floor_tiles = glGenLists(1);
    glNewList(floor_tiles, GL_COMPILE);
    draw_floor();
    glEndList();

    for (int index = 0; index < COUNT(lights); index++) {
        glLightfv(GL_LIGHT0 + index, GL_DIFFUSE, lights[index].color);
        glLightfv(GL_LIGHT0 + index, GL_SPECULAR, lights[index].color);
        glEnable(GL_LIGHT0 + index);
    }
    glMaterialf(GL_FRONT, GL_SHININESS, 60);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_START, 9);
    glFogf(GL_FOG_END, 21);
    glFogfv(GL_FOG_COLOR, backdrop);
    glClearColor(backdrop[0], backdrop[1], backdrop[2], backdrop[3]);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    const GLenum features[] = { GL_LIGHTING, GL_COLOR_MATERIAL, GL_NORMALIZE, GL_DEPTH_TEST, GL_CULL_FACE, GL_FOG };
    for (int index = 0; index < COUNT(features); index++)
        glEnable(features[index]);
}

static void draw_objects(float seconds)
{
    const float bead_radius = 0.5f, ring_radius = 4.2f;
    for (int index = 0; index < COUNT(lights); index++)
        glLightfv(GL_LIGHT0 + index, GL_POSITION, lights[index].position);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (const float[]){ 0.9f, 0.9f, 0.9f, 1 });

    glPushMatrix();
    glTranslatef(0, 2.7f, 0);
    glRotatef(20 * seconds - 15, 0, 1, 0);
    glRotatef(12 * seconds + 90, 0, 0, 1);
    glColor3f(0.9f, 0.6f, 0.15f);
    glCallList(knot);
    glPopMatrix();

    for (int index = 0; index < BEADS; index++) {
        float hue = (float)index / BEADS, turns = hue - 0.03f * seconds;
        glPushMatrix();
        glTranslatef(ring_radius * cosine(turns), bead_radius, ring_radius * sine(turns));
        glScalef(bead_radius, bead_radius, bead_radius);
        glColor3f(0.5f + 0.45f * cosine(hue), 0.5f + 0.45f * cosine(hue - 1 / 3.0f), 0.5f + 0.45f * cosine(hue + 1 / 3.0f));
        glCallList(bead);
        glPopMatrix();
    }
}

static void draw(float seconds)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    look_at(vector(1.5f, 3.8f, 8.8f), vector(0, 1.4f, 0));

    glPushMatrix();
    glScalef(1, -1, 1);
    glFrontFace(GL_CW);
    draw_objects(seconds);
    glFrontFace(GL_CCW);
    glPopMatrix();
    draw_objects(seconds);

    glMaterialfv(GL_FRONT, GL_SPECULAR, (const float[]){ 0, 0, 0, 1 });
    glEnable(GL_BLEND);
    glCallList(floor_tiles);
    glDisable(GL_BLEND);
}

int main(int count, char **arguments)
{
    return run_sample(count, arguments, "Knot", prepare, draw);
}
