/*
 * Texture residency at work. A lamp wanders over a wall of pictures that do not all fit the texture budget, and each picture's
 * priority, shown by the bar below it, falls with its distance from the lamp. The nearest pictures are always drawn, which brings
 * them back; the others are drawn only while glAreTexturesResident says that this costs nothing. An evicted one is a dark cross.
 */
#include <windows.h>

#include "support/textures.h"
#include "support/window.h"

enum { COLUMNS = 7, ROWS = 5, PICTURES = COLUMNS * ROWS, PICTURE_SIZE = 256 };

#define BUDGET_VARIABLE "OPENGL32_TEXTURE_BUDGET_MB"
#define BUDGET_MEGABYTES "4"

/* In cells of the wall. */
#define LAMP_REACH 6.0f
#define ALWAYS_DRAWN_WITHIN 1.3f

static GLuint textures[PICTURES];

static void prepare(void)
{
    const Painter painters[] = { paint_bricks, paint_tiles, paint_stone, paint_glass };
    for (int index = 0; index < PICTURES; index++)
        textures[index] = make_texture(painters[index % COUNT(painters)], PICTURE_SIZE, GL_RGB, GL_LINEAR);

    glClearColor(0.08f, 0.09f, 0.11f, 1);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-0.6, COLUMNS - 0.4, -0.65, ROWS - 0.45, -1, 1);
    glMatrixMode(GL_MODELVIEW);
}

static Vector center_of(int index) { return vector((float)(index % COLUMNS), (float)(index / COLUMNS), 0); }

static void move_to(Vector place)
{
    glLoadIdentity();
    glTranslatef(place.x, place.y, 0);
}

static void draw_picture(int index)
{
    move_to(center_of(index));
    glBindTexture(GL_TEXTURE_2D, textures[index]);
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2i(corner % 2, corner / 2);
        glVertex2f(corner % 2 ? 0.42f : -0.42f, corner / 2 ? 0.42f : -0.34f);
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);
}

static void draw_status(int index, GLboolean is_resident, float priority)
{
    move_to(center_of(index));
    glColor3f(0.14f, 0.15f, 0.18f);
    glRectf(-0.42f, -0.46f, 0.42f, -0.38f);
    if (!is_resident)
        glRectf(-0.42f, -0.34f, 0.42f, 0.42f);

    glColor3f(is_resident ? 0.3f : 0.8f, is_resident ? 0.8f : 0.3f, 0.3f);
    glRectf(-0.42f, -0.46f, -0.42f + 0.84f * priority, -0.38f);
    if (is_resident)
        return;

    glBegin(GL_LINES);
    for (int side = -1; side <= 1; side += 2) {
        glVertex2f(-0.12f, 0.04f - 0.12f * side);
        glVertex2f(0.12f, 0.04f + 0.12f * side);
    }
    glEnd();
}

static void draw_lamp(Vector lamp)
{
    const int segments = 64;
    move_to(lamp);
    glColor3f(1, 0.9f, 0.5f);
    glBegin(GL_LINE_LOOP);
    for (int segment = 0; segment < segments; segment++)
        glVertex2f(ALWAYS_DRAWN_WITHIN * cosine((float)segment / segments), ALWAYS_DRAWN_WITHIN * sine((float)segment / segments));
    glEnd();
}

static void draw(float seconds)
{
    Vector lamp = vector((COLUMNS - 1) * (0.5f - 0.42f * cosine(0.15f * seconds)), (ROWS - 1) * (0.5f - 0.4f * cosine(0.23f * seconds)), 0);
    GLclampf priorities[PICTURES];
    GLboolean is_needed[PICTURES], is_resident[PICTURES];
    for (int index = 0; index < PICTURES; index++) {
        float distance = length(subtract(center_of(index), lamp));
        priorities[index] = saturate(1 - distance / LAMP_REACH);
        is_needed[index] = distance < ALWAYS_DRAWN_WITHIN;
    }
    glPrioritizeTextures(PICTURES, textures, priorities);

    glClear(GL_COLOR_BUFFER_BIT);
    for (int index = 0; index < PICTURES; index++) {
        if (is_needed[index])
            draw_picture(index);
    }

    /* When all are resident, the array is left as it was. */
    GLboolean all_are_resident = glAreTexturesResident(PICTURES, textures, is_resident);
    for (int index = 0; index < PICTURES; index++) {
        GLboolean resident = all_are_resident || is_resident[index];
        if (resident && !is_needed[index])
            draw_picture(index);
        draw_status(index, resident, priorities[index]);
    }
    draw_lamp(lamp);
}

int main(int count, char **arguments)
{
    /* The library reads its settings at the first call. A budget that the user has set stays. */
    if (GetEnvironmentVariableA(BUDGET_VARIABLE, NULL, 0) == 0)
        SetEnvironmentVariableA(BUDGET_VARIABLE, BUDGET_MEGABYTES);
    return run_sample(count, arguments, "Texture residency", prepare, draw);
}
