/* The system's glu32 imports opengl32 by name, so it draws through us. */
#include "../support/drawing.h"

#include <GL/glu.h>

enum { SIDE = 100 };

typedef void(CALLBACK *Callback)(void);

static int count_white(Target target)
{
    int count = 0;
    glFinish();
    for (int pixel = 0; pixel < SIDE * SIDE; pixel++)
        count += (((DWORD *)target.bits)[pixel] & WHITE) == WHITE;
    return count;
}

TEST(Mipmaps_built_from_an_odd_image_average_to_grey)
{
    static GLubyte image[60][60];
    Target target = open_dib(SIDE, SIDE);
    for (int row = 0; row < 60; row += 2)
        memset(image[row], 255, sizeof image[row]);
    CHECK_EQUAL(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, 60, 60, GL_LUMINANCE, GL_UNSIGNED_BYTE, image), 0);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
    glRecti(0, 0, SIDE, SIDE);
    CHECK_BETWEEN(gl_pixel(50, 50) & 0xFF, 120, 135);
    close_target(target);
}

TEST(Quadrics_cover_the_area_of_their_shapes)
{
    Target target = open_dib(SIDE, SIDE);
    GLUquadric *quadric = gluNewQuadric();
    glTranslatef(50, 50, 0);
    gluSphere(quadric, 40, 64, 64);
    CHECK_BETWEEN(count_white(target), 4990, 5040);
    clear_to(BLACK);
    gluDisk(quadric, 20, 40, 64, 2);
    CHECK_BETWEEN(count_white(target), 3740, 3790);
    gluDeleteQuadric(quadric);
    close_target(target);
}

static BOOL is_wine_builtin(HMODULE module)
{
    return strcmp((const char *)module + sizeof(IMAGE_DOS_HEADER), "Wine builtin DLL") == 0;
}

TEST(A_nurbs_surface_is_drawn_through_the_evaluators)
{
    GLfloat knots[] = {0, 0, 0, 1, 1, 1}, points[3][3][3];
    if (is_wine_builtin(GetModuleHandleA("glu32.dll"))) {
        skip("Wine's glu32 has no NURBS renderer.");
        return;
    }
    Target target = open_dib(SIDE, SIDE);
    for (int u = 0; u < 3; u++) {
        for (int v = 0; v < 3; v++) {
            points[u][v][0] = 20 + 30.0f * (float)u;
            points[u][v][1] = 10 + 20.0f * (float)v + (u == 1 && v == 2 ? 60 : 0);
            points[u][v][2] = 0;
        }
    }
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 4);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 6, knots, 6, knots, 9, 3, points[0][0], 3, 3, GL_MAP2_VERTEX_3);
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);
    /* A rectangle of 60 by 40, under a parabola 30 high. */
    CHECK_BETWEEN(count_white(target), 3560, 3620);
    close_target(target);
}

TEST(A_tessellated_polygon_keeps_its_hole)
{
    static GLdouble contours[2][4][3] = {{{10, 10}, {90, 10}, {90, 90}, {10, 90}}, {{30, 30}, {60, 30}, {60, 50}, {30, 50}}};
    Target target = open_dib(SIDE, SIDE);
    GLUtesselator *tessellator = gluNewTess();
    gluTessCallback(tessellator, GLU_TESS_BEGIN, (Callback)glBegin);
    gluTessCallback(tessellator, GLU_TESS_VERTEX, (Callback)glVertex3dv);
    gluTessCallback(tessellator, GLU_TESS_END, (Callback)glEnd);
    gluTessBeginPolygon(tessellator, NULL);
    for (int contour = 0; contour < 2; contour++) {
        gluTessBeginContour(tessellator);
        for (int corner = 0; corner < 4; corner++)
            gluTessVertex(tessellator, contours[contour][corner], contours[contour][corner]);
        gluTessEndContour(tessellator);
    }
    gluTessEndPolygon(tessellator);
    gluDeleteTess(tessellator);
    CHECK_EQUAL(count_white(target), 80 * 80 - 30 * 20);
    close_target(target);
}

TEST(Picking_finds_the_object_under_the_cursor)
{
    Target target = open_dib(SIDE, SIDE);
    GLuint hits[16] = {0};
    glSelectBuffer(COUNT(hits), hits);
    glRenderMode(GL_SELECT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(45, 5, 2, 2, (GLint[]){0, 0, SIDE, SIDE});
    gluOrtho2D(0, SIDE, 0, SIDE);
    glPushName(0);
    for (int name = 0; name < 10; name++) {
        glLoadName((GLuint)name);
        glRecti(10 * name, 0, 10 * name + 10, 10);
    }
    CHECK_EQUAL(glRenderMode(GL_RENDER), 1);
    CHECK(hits[0] == 1 && hits[3] == 4);
    close_target(target);
}
