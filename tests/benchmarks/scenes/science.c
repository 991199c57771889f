/* Measured data: far more primitives than the window can show apart. */
#include "../../../samples/support/meshes.h"
#include "desktop.h"

#include <stdlib.h>

static float height_at(float u, float v)
{
    return 0.9f * noise(u, v, 4) + 0.25f * noise(u, v, 16) + 0.04f * noise(u, v, 64);
}

static Vector ground_at(float u, float v)
{
    return vector(6 * u - 3, height_at(u, v), 3 - 6 * v);
}

static void look_at_ground(int frame)
{
    clear();
    look_at(vector(0.5f * sway(frame), 5.2f, 3.6f), vector(0, 0, 0.3f));
}

static Mesh terrain;

static MeshVertex shape_ground(float u, float v)
{
    const float step = 0.002f;
    Vector here = ground_at(u, v);
    Vector normal = cross(subtract(ground_at(u + step, v), here), subtract(ground_at(u, v + step), here));
    return (MeshVertex){ normalize(normal), here };
}

/* Arguments: columns and rows. */
void prepare_terrain(const int *arguments)
{
    free_mesh(&terrain);
    terrain = make_mesh(shape_ground, arguments[0] * work_scale, arguments[1]);
    glInterleavedArrays(GL_N3F_V3F, 0, terrain.vertices);
    glLightfv(GL_LIGHT0, GL_POSITION, (const float[]){ -0.6f, 0.5f, 0.6f, 0 });
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (const float[]){ 0.6f, 0.75f, 0.45f, 1 });
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_DEPTH_TEST);
}

void draw_terrain(int frame)
{
    look_at_ground(frame);
    glDrawElements(GL_TRIANGLES, terrain.index_count, GL_UNSIGNED_INT, terrain.indices);
}

typedef struct {
    GLubyte color[4];
    Vector position; /* GL_C4UB_V3F */
} Sample;

static Sample *samples;
static int sample_count;

/* Argument: the number of points. They come in no order, which is the hard case. */
void prepare_point_cloud(const int *arguments)
{
    sample_count = arguments[0] * work_scale;
    if (!(samples = realloc(samples, sample_count * sizeof *samples)))
        abort();
    for (int index = 0; index < sample_count; index++) {
        Vector position = ground_at(chance(index, 0), chance(index, 1));
        GLubyte level = (GLubyte)(255 * saturate(position.y));
        samples[index] = (Sample){ { level, 160, 255 - level, 255 }, position };
    }
    glInterleavedArrays(GL_C4UB_V3F, 0, samples);
    glEnable(GL_DEPTH_TEST);
}

void draw_point_cloud(int frame)
{
    look_at_ground(frame);
    glDrawArrays(GL_POINTS, 0, sample_count);
}

enum { CURVES = 24, CURVE_POINTS = 2000, SCROLL = 64 };
static float curves[CURVES][CURVE_POINTS + SCROLL][2];

void prepare_plots(const int *arguments)
{
    (void)arguments;
    for (int curve = 0; curve < CURVES; curve++) {
        for (int index = 0; index < COUNT(curves[curve]); index++) {
            float x = (float)index / CURVE_POINTS;
            float swing = 40 * sine(x * (3 + curve % 5) + chance(curve, 0)) + 30 * noise(x, chance(curve, 1), 128);
            curves[curve][index][0] = x * CANVAS_WIDTH;
            curves[curve][index][1] = 40 + 28.0f * curve + swing;
        }
    }
    glClearColor(1, 1, 1, 1);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_LINE_SMOOTH);
    glEnable(GL_BLEND);
}

static void draw_grid(void)
{
    enum { SPACING = 64 };
    glLineWidth(1);
    glColor3f(0.8f, 0.8f, 0.8f);
    glBegin(GL_LINES);
    for (float place = SPACING + 0.5f; place < CANVAS_WIDTH; place += SPACING) {
        glVertex2f(place, 0);
        glVertex2f(place, CANVAS_HEIGHT);
        glVertex2f(0, place);
        glVertex2f(CANVAS_WIDTH, place);
    }
    glEnd();
}

void draw_plots(int frame)
{
    int first = frame % SCROLL;
    clear();
    use_canvas();
    draw_grid();

    glTranslatef(-curves[0][first][0], 0, 0);
    glLineWidth(1.5f);
    for (int curve = 0; curve < CURVES; curve++) {
        glColor3f(0.8f * chance(curve, 2), 0.6f * chance(curve, 3), 0.9f * chance(curve, 4));
        glVertexPointer(2, GL_FLOAT, 0, curves[curve]);
        glDrawArrays(GL_LINE_STRIP, first, CURVE_POINTS);
    }
}
