/* The frames that every test program draws. Each takes their count as its first argument, and exits with its second. */
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 67, HEIGHT = 45 };

static void draw(int frame)
{
    glViewport(0, 0, WIDTH, HEIGHT);
    glClearColor(frame % 256 / 255.0f, 0.2f, 0.4f, 0);
    glClear(GL_COLOR_BUFFER_BIT);

    glBegin(GL_TRIANGLES);
    glColor3f(1, 0, 0);
    glVertex2f(-0.75f, -0.75f);
    glColor3f(0, 1, 0);
    glVertex2f(0.75f, -0.75f);
    glColor3f(0, 0, 1);
    glVertex2f(0, 0.75f);
    glEnd();

    glEnable(GL_SCISSOR_TEST);
    glScissor(0, HEIGHT - 4, 8, 4);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
}

/* Drawing to the front of a double-buffered window, as for a loading icon, is no frame. */
static inline void draw_to_front(void)
{
    glDrawBuffer(GL_FRONT);
    glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
    glDrawBuffer(GL_BACK);
}

static int run(char **arguments, void (*end_frame)(void))
{
    printf("drawing on %s\n", (const char *)glGetString(GL_RENDERER));
    for (int frame = 1; frame <= atoi(arguments[1]); frame++) {
        draw(frame);
        end_frame();
    }

    puts("drew every frame");
    return arguments[2] ? atoi(arguments[2]) : 0;
}
