#define GL_GLEXT_PROTOTYPES
#include "scenes.h"

#include <GL/gl.h>
#include <string.h>

enum { SIZE = 16, VERTICES = 3000 };

static GLuint texels[SIZE * SIZE * SIZE];
static GLfloat positions[VERTICES][2];
static GLushort indices[VERTICES];

__attribute__((constructor)) static void fill_data(void)
{
    for (unsigned texel = 0; texel < sizeof texels / sizeof *texels; texel++)
        texels[texel] = texel * 2654435761u | 0xFF000000;
    for (int vertex = 0; vertex < VERTICES; vertex++) {
        int triangle = vertex / 3;
        positions[vertex][0] = triangle % 32 / 16.0f - 1 + (vertex % 3 == 1) * 0.2f;
        positions[vertex][1] = triangle / 32 / 16.0f - 1 + (vertex % 3 == 2) * 0.2f;
        indices[vertex] = VERTICES - 1 - vertex;
    }
}

void draw_triangles(int count)
{
    glBegin(GL_TRIANGLES);
    for (int vertex = 0; vertex < 3 * count; vertex++) {
        glColor3ubv((GLubyte *)&texels[vertex % VERTICES]);
        glTexCoord2fv(positions[vertex % VERTICES]);
        glVertex2fv(positions[vertex % VERTICES]);
    }
    glEnd();
}

static void immediate(void)
{
    draw_triangles(3000);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_triangles(300);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    draw_triangles(300);
}

static void materials_in_a_block(void)
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glBegin(GL_TRIANGLES);
    for (int vertex = 0; vertex < 600; vertex++) {
        glVertex2fv(positions[vertex]);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){ vertex / 600.0f, 1, 0, 1 });
    }
    glEnd();
}

static void arrays(void)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, positions);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, texels);
    glDrawArrays(GL_TRIANGLES, 0, 30);
    glDrawElements(GL_TRIANGLES, VERTICES, GL_UNSIGNED_SHORT, indices);
    glDrawArrays(GL_LINE_LOOP, 0, VERTICES);
}

static void buffers(void)
{
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof positions, positions, GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glDrawElements(GL_TRIANGLES, VERTICES, GL_UNSIGNED_SHORT, indices);
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof positions / 2, positions + VERTICES / 2);
    glColor3f(1, 0, 0);
    glDrawArrays(GL_TRIANGLES, 0, VERTICES / 2);
    void *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
    if (mapped) {
        memcpy(mapped, positions, sizeof positions);
        glUnmapBuffer(GL_ARRAY_BUFFER);
    }
}

static void lists(void)
{
    glNewList(1, GL_COMPILE);
    glPushMatrix();
    glScalef(0.5f, 0.5f, 1);
    draw_triangles(500);
    arrays();
    glDrawPixels(SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glPopMatrix();
    glEndList();

    glNewList(2, GL_COMPILE_AND_EXECUTE);
    draw_triangles(50);
    glCallLists(1, GL_UNSIGNED_BYTE, (GLubyte[]){ 1 });
    glEndList();
    glCallList(2);
}

static void draw_textured(GLenum target)
{
    glEnable(target);
    draw_triangles(200);
    glDisable(target);
}

static void textures(void)
{
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    draw_textured(GL_TEXTURE_2D);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 4, 4, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, texels);
    draw_textured(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 2 * SIZE, SIZE, 0);
    draw_textured(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    draw_textured(GL_TEXTURE_2D);
}

static void volumes_and_cubes(void)
{
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, SIZE, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGenerateMipmap(GL_TEXTURE_3D);
    draw_textured(GL_TEXTURE_3D);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    for (int face = 0; face < 6; face++)
        glCompressedTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, SIZE, SIZE, 0, SIZE * SIZE / 2, texels + face);
    draw_textured(GL_TEXTURE_CUBE_MAP);
}

static void pixels(void)
{
    glWindowPos2i(2, 2);
    glPixelZoom(2, 3);
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glDrawPixels(SIZE, SIZE, GL_RGB, GL_UNSIGNED_SHORT, texels);
    glWindowPos2i(10, 10);
    glCopyPixels(0, 0, SIZE, SIZE, GL_COLOR);
    glBitmap(SIZE, SIZE, 0, 0, 0, 0, (GLubyte *)texels);
    glAccum(GL_LOAD, 0.5f);
    glAccum(GL_RETURN, 1);
}

static void framebuffers(void)
{
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, SIZE, SIZE);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_triangles(100);

    glBindFramebufferEXT(GL_DRAW_FRAMEBUFFER, 2);
    glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    draw_triangles(10);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    draw_textured(GL_TEXTURE_2D);
}

static void queries_and_feedback(void)
{
    static GLfloat values[64];
    glFeedbackBuffer(64, GL_2D, values);
    glRenderMode(GL_FEEDBACK);
    draw_triangles(2);
    glColor3f(glRenderMode(GL_RENDER) / 64.0f, 1, 1);

    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glRectf(-1, -1, 0, 0);
    glEndQuery(GL_SAMPLES_PASSED);
}

static void evaluators(void)
{
    static const GLfloat corners[] = { -1, -1, 0, 1, -1, 0, -1, 1, 0, 0, 0, 0 };
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, corners);
    glEnable(GL_MAP2_VERTEX_3);
    glMapGrid2f(20, 0, 1, 20, 0, 1);
    glEvalMesh2(GL_FILL, 0, 20, 0, 20);
}

const Scene scenes[] = {
    { "immediate", immediate },
    { "materials in a block", materials_in_a_block },
    { "arrays", arrays },
    { "buffers", buffers },
    { "lists", lists },
    { "textures", textures },
    { "volumes and cubes", volumes_and_cubes },
    { "pixels", pixels },
    { "framebuffers", framebuffers },
    { "queries and feedback", queries_and_feedback },
    { "evaluators", evaluators },
    { NULL, NULL },
};
