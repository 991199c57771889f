/* A lit knot of many small triangles, sent in each of GL's three ways. */
#include "../../../samples/support/meshes.h"
#include "scene.h"

static Mesh mesh;
static GLuint list;

void prepare_mesh(const int *arguments)
{
    free_mesh(&mesh);
    mesh = make_mesh(shape_knot, arguments[0] * work_scale, arguments[1]);
    glInterleavedArrays(GL_N3F_V3F, 0, mesh.vertices);

    glLightfv(GL_LIGHT0, GL_POSITION, (const float[]){ -0.4f, 0.6f, 0.7f, 0 });
    glLightfv(GL_LIGHT1, GL_POSITION, (const float[]){ 5, -2, -2, 1 });
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (const float[]){ 0.2f, 0.4f, 0.9f, 1 });
    glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, (const float[]){ 0.9f, 0.6f, 0.3f, 1 });
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (const float[]){ 0.8f, 0.8f, 0.8f, 1 });
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 40);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

void prepare_mesh_list(const int *arguments)
{
    prepare_mesh(arguments);
    list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_mesh(&mesh);
    glEndList();
}

void prepare_wireframe(const int *arguments)
{
    prepare_mesh(arguments);
    glDisable(GL_CULL_FACE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
}

static void begin_frame(int frame)
{
    clear();
    look_at(vector(0.5f * sway(frame), 0.8f, 4.8f), vector(0, 0, 0));
}

void draw_mesh_immediate(int frame)
{
    begin_frame(frame);
    draw_mesh(&mesh);
}

void draw_mesh_arrays(int frame)
{
    begin_frame(frame);
    glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, mesh.indices);
}

void draw_mesh_list(int frame)
{
    begin_frame(frame);
    glCallList(list);
}
