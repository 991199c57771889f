/* Many small display lists, each with a little state of its own, as a scene graph sends them. */
#include "../../../samples/support/meshes.h"
#include "desktop.h"

enum { SHAPES = 3 };

/* For each shape, its faces and then its edges. */
static GLuint part_lists, atom_list;
static int part_count;

static void light_the_scene(void)
{
    glLightfv(GL_LIGHT0, GL_POSITION, (const float[]){ -0.4f, 0.6f, 0.7f, 0 });
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.2f, 0.22f, 0.28f, 1);
}

static void send_rim_point(int corner, int sides, float z)
{
    glVertex3f(0.09f * cosine((float)corner / sides), 0.09f * sine((float)corner / sides), z);
}

static void send_rim(GLenum primitive, int sides, float z)
{
    glBegin(primitive);
    for (int corner = 0; corner < sides; corner++)
        send_rim_point(corner, sides, z);
    glEnd();
}

static void compile_prism(GLuint list, int sides)
{
    const float half_length = 0.1f;

    glNewList(list, GL_COMPILE);
    glBegin(GL_QUAD_STRIP);
    for (int corner = 0; corner <= sides; corner++) {
        glNormal3f(cosine((float)corner / sides), sine((float)corner / sides), 0);
        send_rim_point(corner, sides, half_length);
        send_rim_point(corner, sides, -half_length);
    }
    glEnd();
    for (int end = -1; end <= 1; end += 2) {
        glNormal3f(0, 0, (float)end);
        send_rim(GL_POLYGON, sides, end * half_length);
    }
    glEndList();

    glNewList(list + 1, GL_COMPILE);
    send_rim(GL_LINE_LOOP, sides, half_length);
    send_rim(GL_LINE_LOOP, sides, -half_length);
    glEndList();
}

/* Argument: the number of parts. */
void prepare_assembly(const int *arguments)
{
    part_count = arguments[0] * work_scale;
    part_lists = glGenLists(2 * SHAPES);
    for (int shape = 0; shape < SHAPES; shape++)
        compile_prism(part_lists + 2 * shape, 4 + 2 * shape);
    light_the_scene();
    glPolygonOffset(1, 1);
    glEnable(GL_POLYGON_OFFSET_FILL);
}

static Vector place_of(int part)
{
    return vector(9 * chance(part, 0) - 4.5f, 6.6f * chance(part, 1) - 3.3f, -3 * chance(part, 2));
}

static void draw_part(int part)
{
    GLuint faces = part_lists + 2 * (part % SHAPES);
    Vector place = place_of(part);

    glPushMatrix();
    glTranslatef(place.x, place.y, place.z);
    glRotatef(360 * chance(part, 3), chance(part, 4), chance(part, 5), 0.5f);
    set_random_color(part, 1);
    glCallList(faces);

    glPushAttrib(GL_ENABLE_BIT | GL_CURRENT_BIT | GL_LINE_BIT);
    glDisable(GL_LIGHTING);
    glColor3f(0.05f, 0.05f, 0.1f);
    glCallList(faces + 1);
    glPopAttrib();
    glPopMatrix();
}

static void look_at_parts(int frame)
{
    look_at(vector(0.5f * sway(frame), 0.3f, 6), vector(0, 0, 0));
}

void draw_assembly(int frame)
{
    clear();
    look_at_parts(frame);
    for (int part = 0; part < part_count; part++)
        draw_part(part);
}

/* Selects under a small rubber band, then shows what was hit. */
void pick_in_assembly(int frame)
{
    enum { RECORD_LENGTH = 4, MOST_HITS = 1024, MAGNIFICATION = 12 };
    static GLuint records[MOST_HITS * RECORD_LENGTH];
    float projection[16];

    glSelectBuffer(COUNT(records), records);
    glRenderMode(GL_SELECT);
    look_at_parts(frame);
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glScalef(MAGNIFICATION, MAGNIFICATION, 1);
    glMultMatrixf(projection);
    glMatrixMode(GL_MODELVIEW);

    glInitNames();
    glPushName(0);
    for (int part = 0; part < part_count; part++) {
        glLoadName(part);
        draw_part(part);
    }
    int hits = glRenderMode(GL_RENDER);

    clear();
    look_at_parts(frame);
    for (int hit = 0; hit < hits; hit++)
        draw_part((int)records[hit * RECORD_LENGTH + RECORD_LENGTH - 1]);
}

/* Labels each part, if the depth under its middle shows that nothing hides it. */
void probe_depth(int frame)
{
    draw_assembly(frame);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glColor3f(1, 1, 0);
    glPointSize(3);
    for (int part = 0; part < part_count; part++) {
        const float thickness = 0.002f;
        Vector place = place_of(part);
        float window[4], depth = 0;
        glRasterPos3fv(&place.x);
        glGetFloatv(GL_CURRENT_RASTER_POSITION, window);
        glReadPixels((int)window[0], (int)window[1], 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
        if (depth < window[2] - thickness)
            continue;

        glBegin(GL_POINTS);
        glVertex3fv(&place.x);
        glEnd();
    }
    glEnable(GL_LIGHTING);
    glEnable(GL_DEPTH_TEST);
}

/* Argument: the number of atoms. */
void prepare_molecule(const int *arguments)
{
    part_count = arguments[0] * work_scale;
    atom_list = make_mesh_list(shape_sphere, 10, 6);
    light_the_scene();
    glMaterialfv(GL_FRONT, GL_SPECULAR, (const float[]){ 0.7f, 0.7f, 0.7f, 1 });
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    glEnable(GL_NORMALIZE);
    glEnable(GL_CULL_FACE);
}

void draw_molecule(int frame)
{
    clear();
    look_at_parts(frame);
    for (int atom = 0; atom < part_count; atom++) {
        Vector place = place_of(atom);
        float radius = 0.08f + 0.02f * (atom % 4);
        glPushMatrix();
        glTranslatef(place.x, place.y, place.z);
        glScalef(radius, radius, radius);
        set_random_color(atom % 4, 1);
        glCallList(atom_list);
        glPopMatrix();
    }
}
