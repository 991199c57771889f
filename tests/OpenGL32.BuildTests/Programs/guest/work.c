#include "work.h"

#ifdef _WIN32
#include <windows.h>
#endif
#include <GL/gl.h>
#include <string.h>

void run_scenario(const Scenario *scenarios, const char *name)
{
    while (scenarios->name && strcmp(scenarios->name, name) != 0)
        scenarios++;
    REQUIRE(scenarios->name);
    scenarios->run();
}

void queue_layers(int count)
{
    glColor3f(0, 1, 0);
    for (int layer = 0; layer < count; layer++)
        glRectf(-1, -1, 1, 1);
    glFlush();
}

static int middle_is_green(void)
{
    GLuint pixel = 0;
    glReadPixels(SIDE / 2, SIDE / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    return (pixel | 0xFF000000) == GREEN;
}

void draw_and_check(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    queue_layers(20);
    REQUIRE(middle_is_green());
    REQUIRE(glGetError() == GL_NO_ERROR);
}

void cause_collections(void)
{
    for (int round = 0; round < 40000; round++) {
        const GLuint name = 1000;
        glBindTexture(GL_TEXTURE_2D, name);
        glDeleteTextures(1, &name);
    }
}

int use_guarded_memory(void *memory)
{
    static const GLfloat corners[] = { -1, -1, 3, -1, -1, 3 };
    GLuint *pixels = memory;

    memcpy(memory, corners, sizeof corners);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(0, 1, 0);
    glVertexPointer(2, GL_FLOAT, 0, memory);
    glEnableClientState(GL_VERTEX_ARRAY);
    forbid_access(memory);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    REQUIRE(middle_is_green());

    forbid_access(memory);
    glNormal3fv(memory);
    forbid_access(memory);
    glGetFloatv(GL_CURRENT_NORMAL, (GLfloat *)memory + 8);
    REQUIRE(((GLfloat *)memory)[10] == corners[2]);

    forbid_access(memory);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, memory);
    REQUIRE((pixels[SIDE * SIDE - 1] | 0xFF000000) == GREEN);

    forbid_access(memory);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, memory);
    pixels[0] = 0;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, memory);
    REQUIRE((pixels[0] | 0xFF000000) == GREEN);

    glNormal3fv(NULL);
    REQUIRE(glGetError() == GL_INVALID_VALUE);
    return 5;
}
