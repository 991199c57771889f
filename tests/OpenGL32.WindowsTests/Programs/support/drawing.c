#include "drawing.h"

Target attach(Target target, PIXELFORMATDESCRIPTOR wanted)
{
    set_format(target.dc, wanted);
    target.context = wglCreateContext(target.dc);
    CHECK(wglMakeCurrent(target.dc, target.context));
    const char *renderer = (const char *)glGetString(GL_RENDERER);
    CHECK(renderer && strncmp(renderer, "OpenGL32", 8) == 0);

    GLint viewport[4] = {0, 0, 1, 1};
    glGetIntegerv(GL_VIEWPORT, viewport);
    use_pixel_coordinates(viewport[2], viewport[3]);
    return target;
}

Target attach_window(HWND window, PIXELFORMATDESCRIPTOR wanted)
{
    return attach((Target){.window = window, .dc = GetDC(window)}, wanted);
}

Target open_window(int width, int height, DWORD flags)
{
    return attach_window(create_window(width, height), request(flags, 24));
}

Target create_dib(int width, int height, int bits_per_pixel, const DWORD *table)
{
    struct {
        BITMAPINFOHEADER header;
        DWORD table[256];
    } info = {.header = {.biSize = sizeof info.header, .biWidth = width, .biHeight = height, .biPlanes = 1}};
    info.header.biBitCount = (WORD)bits_per_pixel;
    if (table)
        memcpy(info.table, table, sizeof *table * (bits_per_pixel <= 8 ? 1u << bits_per_pixel : 3));
    if (table && bits_per_pixel > 8)
        info.header.biCompression = BI_BITFIELDS;

    Target target = {.dc = CreateCompatibleDC(NULL)};
    target.bitmap = CreateDIBSection(NULL, (BITMAPINFO *)&info, DIB_RGB_COLORS, (void **)&target.bits, NULL, 0);
    CHECK(SelectObject(target.dc, target.bitmap));
    return target;
}

Target open_dib(int width, int height)
{
    return attach(create_dib(width, height, 32, NULL), request(BITMAP_ONLY, 32));
}

void close_target(Target target)
{
    if (wglGetCurrentContext())
        CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    if (target.context)
        CHECK(wglDeleteContext(target.context));
    if (target.window) {
        DestroyWindow(target.window);
    } else {
        DeleteDC(target.dc);
        DeleteObject(target.bitmap);
    }
}

void use_pixel_coordinates(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, width, 0, height, -1000, 1000);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

void clear_to(int color)
{
    glClearColor((color >> 16) / 255.0f, (color >> 8 & 0xFF) / 255.0f, (color & 0xFF) / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void fill(int x, int y, int width, int height, int color)
{
    glColor3ub((GLubyte)(color >> 16), (GLubyte)(color >> 8), (GLubyte)color);
    glRecti(x, y, x + width, y + height);
}

int gl_pixel(int x, int y)
{
    GLubyte color[4] = {1, 2, 3, 4};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, color);
    return color[0] << 16 | color[1] << 8 | color[2];
}

int gl_integer(GLenum name)
{
    GLint values[4] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

static void draw_fan(void)
{
    static const GLdouble corners[][3] = {
        {0.1, 0.2, 0.7}, {1.3, -0.1, 0.1}, {0.3, 1.1, -0.2}, {-1.2, 0.7, 0.3}, {-0.7, -1.1, 0.1}, {0.9, -1.3, -0.6},
    };
    glBegin(GL_TRIANGLE_FAN);
    for (int index = 0; index < COUNT(corners); index++) {
        glColor4ub((GLubyte)(index * 47), (GLubyte)(251 - index * 31), 201, 187);
        glNormal3dv(corners[index]);
        glTexCoord2dv(corners[index]);
        glVertex3dv(corners[index]);
    }
    glEnd();
}

/* Enough vertices to fill a batch inside a per-vertex call, of types whose conversion must round. */
static void draw_dust(void)
{
    glPushMatrix();
    glScaled(1e-9, 1e-9, 1e-9);
    glBegin(GL_POINTS);
    for (GLuint index = 0; index < 3000; index++) {
        GLint x = (GLint)(index * 0x9E3779B1u), y = (GLint)(index * 0x85EBCA6Bu);
        glColor3us((GLushort)x, (GLushort)y, 12345);
        glNormal3i(x, y, MAXLONG);
        glTexCoord2d(1e300, 1e-300);
        glTexCoord2i(x, 0);
        glVertex3i(x, y, 123456789);
    }
    glEnd();
    glPopMatrix();
}

DWORD draw_scene(void)
{
    enum { SIDE = 64 };
    static const GLubyte texels[] = {255, 90, 10, 255, 30, 200, 90, 255, 70, 10, 220, 255, 250, 250, 250, 255};
    static const GLfloat shine[] = {0.7f, 0.7f, 0.3f, 1};
    static const GLenum features[] = {
        GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_NORMALIZE, GL_TEXTURE_2D, GL_FOG, GL_BLEND, GL_DEPTH_TEST,
    };

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClearColor(0.1f, 0.2f, 0.3f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int index = 0; index < COUNT(features); index++)
        glEnable(features[index]);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glMaterialfv(GL_FRONT, GL_SPECULAR, shine);
    glMaterialf(GL_FRONT, GL_SHININESS, 7.3f);
    glFogf(GL_FOG_DENSITY, 0.13f);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.3, 0.3, -0.3, 0.3, 0.7, 11);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(0.1, 0, -2.9);

    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE_AND_EXECUTE);
    draw_fan();
    glEndList();
    draw_dust();
    glRotated(33.3, 0.3, 1, 0.1);
    glCallList(list);
    /* A singular matrix and a vertex at the eye make the renderer divide by zero. */
    glScalef(0, 0, 0);
    glCallList(list);
    glLoadIdentity();
    glRecti(0, 0, 1, 1);
    glDeleteLists(list, 1);
    glPopAttrib();

    DWORD hash = 0, row[SIDE] = {0};
    int distinct = 0;
    for (int y = 0; y < SIDE; y++) {
        glReadPixels(0, y, SIDE, 1, GL_RGBA, GL_UNSIGNED_BYTE, row);
        for (int x = 0; x < SIDE; x++) {
            hash = hash * 31 + row[x];
            distinct += x > 0 && row[x] != row[x - 1];
        }
    }
    CHECK(distinct > SIDE * SIDE / 8);
    return hash;
}
