/* Curved surfaces as indexed triangles. */
#pragma once

#include "maths.h"

typedef struct {
    Vector normal, position; /* GL_N3F_V3F */
} MeshVertex;

typedef struct {
    MeshVertex *vertices;
    GLuint *indices;
    int index_count;
} Mesh;

typedef MeshVertex (*Shape)(float u, float v);

MeshVertex shape_knot(float u, float v);
MeshVertex shape_sphere(float u, float v);

/* Cuts a shape into 2 x columns x rows triangles. */
Mesh make_mesh(Shape shape, int columns, int rows);
void free_mesh(Mesh *mesh);

/* Sends every vertex between glBegin and glEnd. */
void draw_mesh(const Mesh *mesh);
GLuint make_mesh_list(Shape shape, int columns, int rows);
