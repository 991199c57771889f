/* Four textured walls in perspective, which cover each pixel once, magnified nearby and minified far away. */
#include "scene.h"

enum { SECTIONS = 16, SIDES = 4 };

#define SECTION_LENGTH 3.0f

GLuint corridor_textures[2];

void prepare_corridor(const int *arguments)
{
    corridor_textures[0] = make_texture(paint_tiles, 256, GL_RGB8, arguments[0]);
    corridor_textures[1] = make_texture(paint_bricks, 256, GL_RGB8, arguments[0]);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_DEPTH_TEST);
}

static void send_corner(int side, int edge, int section)
{
    static const float outline[SIDES][2] = { { -2, -1.5f }, { 2, -1.5f }, { 2, 1.5f }, { -2, 1.5f } };
    const float *point = outline[(side + edge) % SIDES];
    float light = 0.7f + 0.3f * chance((side + edge) % SIDES, section);
    glColor4f(light, light, light, light);
    glTexCoord2f((float)section, 1.5f * edge);
    glVertex3f(point[0], point[1], -section * SECTION_LENGTH);
}

void draw_corridor(int frame)
{
    clear();
    look_at(vector(0.4f, 0.1f, -1 + 0.2f * sway(frame)), vector(-0.3f + 0.2f * sway(frame), 0, -6));
    for (int side = 0; side < SIDES; side++) {
        glBindTexture(GL_TEXTURE_2D, corridor_textures[side & 1]);
        glBegin(GL_QUAD_STRIP);
        for (int section = 0; section <= SECTIONS; section++) {
            send_corner(side, 1, section);
            send_corner(side, 0, section);
        }
        glEnd();
    }
}
