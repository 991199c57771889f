#include "meshes.h"

#include <stdlib.h>

static Vector knot_path(float u)
{
    float radius = 1.5f + 0.65f * cosine(3 * u);
    return vector(radius * cosine(2 * u), radius * sine(2 * u), 0.8f * sine(3 * u));
}

MeshVertex shape_knot(float u, float v)
{
    const float step = 0.002f, thickness = 0.42f;
    Vector center = knot_path(u), along = normalize(subtract(knot_path(u + step), knot_path(u - step)));
    Vector side = normalize(cross(along, vector(0, 0, 1)));
    Vector normal = add(scale(side, cosine(v)), scale(cross(side, along), sine(v)));
    return (MeshVertex){ normal, add(center, scale(normal, thickness)) };
}

MeshVertex shape_sphere(float u, float v)
{
    Vector point = vector(sine(v / 2) * sine(u), -cosine(v / 2), sine(v / 2) * cosine(u));
    return (MeshVertex){ point, point };
}

Mesh make_mesh(Shape shape, int columns, int rows)
{
    Mesh mesh = { calloc((size_t)(columns + 1) * (rows + 1), sizeof(MeshVertex)), calloc((size_t)columns * rows * 6, sizeof(GLuint)), 0 };
    if (!mesh.vertices || !mesh.indices)
        abort();
    for (int column = 0; column <= columns; column++) {
        for (int row = 0; row <= rows; row++) {
            GLuint here = column * (rows + 1) + row, next = here + rows + 1;
            const GLuint corners[] = { here, next, next + 1, here, next + 1, here + 1 };
            mesh.vertices[here] = shape((float)column / columns, (float)row / rows);
            for (int corner = 0; corner < COUNT(corners) && column < columns && row < rows; corner++)
                mesh.indices[mesh.index_count++] = corners[corner];
        }
    }
    return mesh;
}

void free_mesh(Mesh *mesh)
{
    free(mesh->vertices);
    free(mesh->indices);
    *mesh = (Mesh){ 0 };
}

void draw_mesh(const Mesh *mesh)
{
    glBegin(GL_TRIANGLES);
    for (int index = 0; index < mesh->index_count; index++) {
        const MeshVertex *vertex = &mesh->vertices[mesh->indices[index]];
        glNormal3fv(&vertex->normal.x);
        glVertex3fv(&vertex->position.x);
    }
    glEnd();
}

GLuint make_mesh_list(Shape shape, int columns, int rows)
{
    Mesh mesh = make_mesh(shape, columns, rows);
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_mesh(&mesh);
    glEndList();
    free_mesh(&mesh);
    return list;
}
