#include "scene.h"

int work_scale = 1;

void use_canvas(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, CANVAS_WIDTH, 0, CANVAS_HEIGHT, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

void clear(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void send_rectangle(float x, float y, float width, float height)
{
    glTexCoord2f(0, 0);
    glVertex2f(x, y);
    glTexCoord2f(1, 0);
    glVertex2f(x + width, y);
    glTexCoord2f(1, 1);
    glVertex2f(x + width, y + height);
    glTexCoord2f(0, 1);
    glVertex2f(x, y + height);
}

void draw_rectangle(float x, float y, float width, float height)
{
    glBegin(GL_QUADS);
    send_rectangle(x, y, width, height);
    glEnd();
}

void set_random_color(int seed, float alpha)
{
    glColor4f(0.3f + 0.7f * chance(seed, 101), 0.3f + 0.7f * chance(seed, 102), 0.3f + 0.7f * chance(seed, 103), alpha);
}

float sway(int frame)
{
    return sine(frame / 16.0f + 0.03f);
}
