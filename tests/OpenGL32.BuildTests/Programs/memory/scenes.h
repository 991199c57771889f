/* Small scenes that between them reach the library's allocations. Between a push and a pop of all attributes, each can be drawn again. */
#pragma once

typedef struct {
    const char *name;
    void (*draw)(void);
} Scene;

/* It ends with a null name. */
extern const Scene scenes[];

void draw_triangles(int count);
