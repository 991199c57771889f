/* A scene gets a new context, prepares it once, and draws frames that move a little and cost about the same. */
#pragma once

#include "../../../samples/support/textures.h"
#include "../platform.h"

typedef struct {
    const char *name;
    void (*prepare)(const int *arguments);
    void (*draw)(int frame);
    int arguments[4];
    SurfaceFormat format;
} Scene;

/* Each table ends with an empty scene. */
extern const Scene main_scenes[], desktop_scenes[], sweep_scenes[], later_scenes[], texture_scenes[];

/* Multiplies the number of triangles, particles, sprites or textures in the scenes that have many. */
extern int work_scale;

/* Flat scenes are laid out on this canvas, and stretched to the surface. */
enum { CANVAS_WIDTH = 1024, CANVAS_HEIGHT = 768 };
void use_canvas(void);
void clear(void);

/* Sends the four textured corners of a rectangle, between glBegin and glEnd. */
void send_rectangle(float x, float y, float width, float height);
void draw_rectangle(float x, float y, float width, float height);
void set_random_color(int seed, float alpha);

/* Goes back and forth between -1 and 1. */
float sway(int frame);

/* Arguments: columns and rows of the knot. */
void prepare_mesh(const int *arguments);
void draw_mesh_immediate(int frame);
void draw_mesh_arrays(int frame);
void prepare_mesh_list(const int *arguments);
void draw_mesh_list(int frame);
void prepare_wireframe(const int *arguments);

/* Argument: the minification filter. */
void prepare_corridor(const int *arguments);
void draw_corridor(int frame);
extern GLuint corridor_textures[2];

void prepare_shadows(const int *arguments);
void draw_shadows(int frame);
