/* One feature at a time, over a plain corridor, mesh, set of lines or image: a row that is slow shows a cliff. */
#include "scene.h"

#include <GL/glext.h>

static const float tint[4] = { 0.3f, 0.5f, 0.8f, 0.6f };

static void textured(const int *arguments)
{
    (void)arguments;
    prepare_corridor((const int[]){ GL_LINEAR_MIPMAP_NEAREST });
    glClearColor(0.3f, 0.4f, 0.5f, 0.7f);
}

static void without(const int *arguments)
{
    textured(arguments);
    glDisable(arguments[0]);
}

static void wrap(const int *arguments)
{
    textured(arguments);
    for (int index = 0; index < COUNT(corridor_textures); index++) {
        glBindTexture(GL_TEXTURE_2D, corridor_textures[index]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, arguments[0]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, arguments[0]);
    }
    glMatrixMode(GL_TEXTURE);
    glScalef(0.4f, 0.7f, 1);
}

/* Arguments: internal format, size, border. */
static void format(const int *arguments)
{
    textured(arguments);
    glDeleteTextures(COUNT(corridor_textures), corridor_textures);
    int size = arguments[1] ? arguments[1] : 256, border = arguments[2];
    const GLubyte *texels = paint(paint_glass, size);
    for (int index = 0; index < COUNT(corridor_textures); index++) {
        glBindTexture(GL_TEXTURE_2D, corridor_textures[index]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, arguments[0], size, size, border, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
}

static void one_dimensional(const int *arguments)
{
    without(arguments);
    const GLubyte *texels = paint(paint_tiles, 256);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB8, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels + 40 * 256 * 4);
    glEnable(GL_TEXTURE_1D);
}

static void environment(const int *arguments)
{
    textured(arguments);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, arguments[0]);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, tint);
    if (arguments[1])
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB_ARB, arguments[1]);
}

static void generate_coordinates(GLint mode)
{
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, mode);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, mode);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
}

static void texture_units(const int *arguments)
{
    PFNGLACTIVETEXTUREARBPROC select_unit = (PFNGLACTIVETEXTUREARBPROC)find_function("glActiveTextureARB");
    textured(arguments);
    for (int unit = arguments[0] - 1; unit > 0; unit--) {
        select_unit(GL_TEXTURE0_ARB + unit);
        make_texture(paint_stone, 128, GL_RGB8, GL_LINEAR);
        generate_coordinates(GL_OBJECT_LINEAR);
        glTexGenfv(GL_S, GL_OBJECT_PLANE, (const float[]){ 0, 0, 0.1f * unit, 0 });
        glTexGenfv(GL_T, GL_OBJECT_PLANE, (const float[]){ 0.2f, 0.2f, 0, 0 });
        glEnable(GL_TEXTURE_2D);
    }
    select_unit(GL_TEXTURE0_ARB);
}

static void projective(const int *arguments)
{
    textured(arguments);
    glMatrixMode(GL_TEXTURE);
    glLoadMatrixf((const float[]){ 1, 0, 0, 0.05f, 0, 1, 0, 0.2f, 0, 0, 1, 0, 0, 0, 0, 1 });
}

static void blend(const int *arguments)
{
    textured(arguments);
    glBlendFunc(arguments[0], arguments[1]);
    glEnable(GL_BLEND);
}

static void fog(const int *arguments)
{
    textured(arguments);
    glFogi(GL_FOG_MODE, arguments[0]);
    glFogf(GL_FOG_DENSITY, 0.1f);
    glFogf(GL_FOG_END, 20);
    glFogfv(GL_FOG_COLOR, tint);
    glEnable(GL_FOG);
}

static void stencil(const int *arguments)
{
    textured(arguments);
    glStencilFunc(arguments[0], 0, 0x7F);
    glStencilOp(GL_KEEP, GL_KEEP, arguments[1]);
    glEnable(GL_STENCIL_TEST);
}

static void logic_operation(const int *arguments)
{
    textured(arguments);
    glLogicOp(arguments[0]);
    glEnable(GL_COLOR_LOGIC_OP);
}

/* Gives every switch a setting that has an effect, and turns on the one in the argument. */
static void enable(const int *arguments)
{
    GLubyte stipple[128];
    for (int index = 0; index < COUNT(stipple); index++)
        stipple[index] = index / 4 & 1 ? 0xAA : 0x55;
    textured(arguments);
    glPolygonStipple(stipple);
    glAlphaFunc(GL_GREATER, 0.8f);
    glScissor(101, 67, 803, 611);
    glPolygonOffset(1, 2);
    glClipPlane(GL_CLIP_PLANE0, (const double[]){ 1, 0.3, 0, 1.5 });
    glEnable(arguments[0]);
}

static void smooth_polygons(const int *arguments)
{
    blend(arguments);
    glEnable(GL_POLYGON_SMOOTH);
}

static void flat(const int *arguments)
{
    without(arguments);
    glShadeModel(GL_FLAT);
}

static void color_mask(const int *arguments)
{
    textured(arguments);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_FALSE);
}

static void mesh(const int *arguments)
{
    prepare_mesh((const int[]){ 250, 20 });
    glClipPlane(GL_CLIP_PLANE0, (const double[]){ 1, 0.3, 0, 1 });
    if (arguments[0])
        glEnable(arguments[0]);
    if (arguments[1])
        glLightModeli(arguments[1], GL_TRUE);
    glColor4fv(tint);
}

static void spotlights(const int *arguments)
{
    mesh(arguments);
    for (GLenum light = GL_LIGHT0; light <= GL_LIGHT7; light++) {
        glLightfv(light, GL_POSITION, (const float[]){ 4 * chance(light, 0) - 2, 4 * chance(light, 1) - 2, 0, 1 });
        glLightfv(light, GL_DIFFUSE, tint);
        glLightf(light, GL_SPOT_CUTOFF, 30);
        glLightf(light, GL_SPOT_EXPONENT, 8);
        glLightf(light, GL_LINEAR_ATTENUATION, 0.2f);
        glEnable(light);
    }
}

static void sphere_map(const int *arguments)
{
    mesh(arguments);
    make_texture(paint_tiles, 128, GL_RGB8, GL_LINEAR);
    generate_coordinates(GL_SPHERE_MAP);
}

static GLenum primitive;

/* Arguments: the primitive, its width, and a switch to turn on. */
static void strokes(const int *arguments)
{
    primitive = arguments[0];
    use_canvas();
    make_texture(paint_tiles, 128, GL_RGB8, GL_LINEAR);
    glLineWidth((float)arguments[1]);
    glPointSize((float)arguments[1]);
    glLineStipple(2, 0x3F07);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (arguments[2])
        glEnable(arguments[2]);
    if (arguments[2] == GL_LINE_SMOOTH || arguments[2] == GL_POINT_SMOOTH)
        glEnable(GL_BLEND);
}

static void draw_strokes(int frame)
{
    const float reach = 120;
    int count = primitive == GL_POINTS ? 20000 : 8000;
    float drift = sway(frame);
    clear();
    glBegin(primitive);
    for (int index = 0; index < count; index++) {
        set_random_color(index, 1);
        glTexCoord2f(chance(index, 4), chance(index, 5));
        glVertex2f(chance(index / 2, 0) * (CANVAS_WIDTH - reach) + chance(index, 2) * reach + drift,
                   chance(index / 2, 1) * (CANVAS_HEIGHT - reach) + chance(index, 3) * reach);
    }
    glEnd();
}

enum { IMAGE_SIZE = 512 };
static GLenum pixel_format, pixel_type;
static const GLubyte *image;
static float received[IMAGE_SIZE * IMAGE_SIZE * 4];

/* Arguments: format, type, zoom, and a scale of glPixelTransfer to change. */
static void pixels(const int *arguments)
{
    textured(arguments);
    draw_corridor(0);
    pixel_format = arguments[0];
    pixel_type = arguments[1];
    image = paint(paint_glass, IMAGE_SIZE);
    make_texture(paint_tiles, IMAGE_SIZE, GL_RGBA8, GL_LINEAR);
    glDisable(GL_TEXTURE_2D);
    glDisable(GL_DEPTH_TEST);
    use_canvas();
    glRasterPos2i(8, 8);
    if (arguments[2])
        glPixelZoom((float)arguments[2], (float)arguments[2]);
    if (arguments[3])
        glPixelTransferf(arguments[3], 0.5f);
}

static void draw_pixels(int frame)
{
    (void)frame;
    glDrawPixels(IMAGE_SIZE, IMAGE_SIZE, pixel_format, pixel_type, image);
}

static void read_pixels(int frame)
{
    glReadPixels(frame % 2, 0, IMAGE_SIZE, IMAGE_SIZE, pixel_format, pixel_type, received);
}

static void copy_pixels(int frame)
{
    (void)frame;
    glCopyPixels(IMAGE_SIZE + 8, 100, IMAGE_SIZE - 8, IMAGE_SIZE, GL_COLOR);
}

static void copy_to_texture(int frame)
{
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, frame % 2, 0, IMAGE_SIZE, IMAGE_SIZE);
}

static void upload_texture(int frame)
{
    (void)frame;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, IMAGE_SIZE, IMAGE_SIZE, 0, pixel_format, pixel_type, image);
}

static void draw_text(int frame)
{
    enum { GLYPH_WIDTH = 8, GLYPH_HEIGHT = 13, LINES = 40, COLUMNS = 100 };
    (void)frame;
    clear();
    for (int line = 0; line < LINES; line++) {
        glRasterPos2i(8, 8 + line * (GLYPH_HEIGHT + 4));
        for (int column = 0; column < COLUMNS; column++)
            glBitmap(GLYPH_WIDTH, GLYPH_HEIGHT, 0, 0, GLYPH_WIDTH + 1, 0, image + 4 * (IMAGE_SIZE * (40 + line) + 100 + column));
    }
}

static void accumulate(int frame)
{
    (void)frame;
    glAccum(GL_LOAD, 0.5f);
    glAccum(GL_ACCUM, 0.5f);
    glAccum(GL_RETURN, 1);
}

static void only_clear(int frame)
{
    (void)frame;
    clear();
}

const Scene sweep_scenes[] = {
    { "clear", textured, only_clear },
    { "flat", flat, draw_corridor, { GL_TEXTURE_2D } },
    { "untextured", without, draw_corridor, { GL_TEXTURE_2D } },
    { "no-depth-test", without, draw_corridor, { GL_DEPTH_TEST } },
    { "no-dither", without, draw_corridor, { GL_DITHER } },
    { "filter-nearest", prepare_corridor, draw_corridor, { GL_NEAREST } },
    { "filter-linear", prepare_corridor, draw_corridor, { GL_LINEAR } },
    { "filter-nearest-mip-nearest", prepare_corridor, draw_corridor, { GL_NEAREST_MIPMAP_NEAREST } },
    { "filter-linear-mip-nearest", prepare_corridor, draw_corridor, { GL_LINEAR_MIPMAP_NEAREST } },
    { "filter-nearest-mip-linear", prepare_corridor, draw_corridor, { GL_NEAREST_MIPMAP_LINEAR } },
    { "filter-linear-mip-linear", prepare_corridor, draw_corridor, { GL_LINEAR_MIPMAP_LINEAR } },
    { "wrap-repeat", wrap, draw_corridor, { GL_REPEAT } },
    { "wrap-clamp", wrap, draw_corridor, { GL_CLAMP } },
    { "wrap-clamp-to-edge", wrap, draw_corridor, { GL_CLAMP_TO_EDGE } },
    { "format-alpha", format, draw_corridor, { GL_ALPHA8 } },
    { "format-luminance", format, draw_corridor, { GL_LUMINANCE8 } },
    { "format-luminance-alpha", format, draw_corridor, { GL_LUMINANCE8_ALPHA8 } },
    { "format-intensity", format, draw_corridor, { GL_INTENSITY8 } },
    { "format-rgb5", format, draw_corridor, { GL_RGB5 } },
    { "format-rgba4", format, draw_corridor, { GL_RGBA4 } },
    { "format-rgba8", format, draw_corridor, { GL_RGBA8 } },
    { "texture-large", format, draw_corridor, { GL_RGBA8, 1024 } },
    { "texture-odd-size", format, draw_corridor, { GL_RGBA8, 200 } },
    { "texture-border", format, draw_corridor, { GL_RGBA8, 258, 1 } },
    { "texture-1d", one_dimensional, draw_corridor, { GL_TEXTURE_2D } },
    { "texture-projective", projective, draw_corridor },
    { "texture-2-units", texture_units, draw_corridor, { 2 } },
    { "texture-4-units", texture_units, draw_corridor, { 4 } },
    { "environment-replace", environment, draw_corridor, { GL_REPLACE } },
    { "environment-decal", environment, draw_corridor, { GL_DECAL } },
    { "environment-blend", environment, draw_corridor, { GL_BLEND } },
    { "environment-add", environment, draw_corridor, { GL_ADD } },
    { "environment-interpolate", environment, draw_corridor, { GL_COMBINE_ARB, GL_INTERPOLATE_ARB } },
    { "environment-add-signed", environment, draw_corridor, { GL_COMBINE_ARB, GL_ADD_SIGNED_ARB } },
    { "blend-alpha", blend, draw_corridor, { GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA } },
    { "blend-add", blend, draw_corridor, { GL_ONE, GL_ONE } },
    { "blend-multiply", blend, draw_corridor, { GL_DST_COLOR, GL_ZERO } },
    { "blend-multiply-twice", blend, draw_corridor, { GL_DST_COLOR, GL_SRC_COLOR } },
    { "blend-destination-alpha", blend, draw_corridor, { GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA } },
    { "blend-saturate", blend, draw_corridor, { GL_SRC_ALPHA_SATURATE, GL_ONE } },
    { "fog-linear", fog, draw_corridor, { GL_LINEAR } },
    { "fog-exp", fog, draw_corridor, { GL_EXP } },
    { "fog-exp2", fog, draw_corridor, { GL_EXP2 } },
    { "stencil-test", stencil, draw_corridor, { GL_EQUAL, GL_KEEP } },
    { "stencil-increment", stencil, draw_corridor, { GL_ALWAYS, GL_INCR } },
    { "stencil-invert", stencil, draw_corridor, { GL_GEQUAL, GL_INVERT } },
    { "logic-xor", logic_operation, draw_corridor, { GL_XOR } },
    { "logic-or-reverse", logic_operation, draw_corridor, { GL_OR_REVERSE } },
    { "alpha-test", enable, draw_corridor, { GL_ALPHA_TEST } },
    { "scissor", enable, draw_corridor, { GL_SCISSOR_TEST } },
    { "polygon-stipple", enable, draw_corridor, { GL_POLYGON_STIPPLE } },
    { "polygon-offset", enable, draw_corridor, { GL_POLYGON_OFFSET_FILL } },
    { "polygon-smooth", smooth_polygons, draw_corridor, { GL_SRC_ALPHA, GL_ONE } },
    { "clip-plane", enable, draw_corridor, { GL_CLIP_PLANE0 } },
    { "color-mask", color_mask, draw_corridor },
    { "surface-depth-16", textured, draw_corridor, .format = { .depth_bits = 16 } },
    { "surface-depth-32", textured, draw_corridor, .format = { .depth_bits = 32 } },
    { "surface-color-16", textured, draw_corridor, .format = { .color_bits = 16 } },
    { "mesh-two-lights", mesh, draw_mesh_arrays },
    { "mesh-eight-spotlights", spotlights, draw_mesh_arrays },
    { "mesh-local-viewer", mesh, draw_mesh_arrays, { 0, GL_LIGHT_MODEL_LOCAL_VIEWER } },
    { "mesh-two-sided", mesh, draw_mesh_arrays, { 0, GL_LIGHT_MODEL_TWO_SIDE } },
    { "mesh-normalize", mesh, draw_mesh_arrays, { GL_NORMALIZE } },
    { "mesh-color-material", mesh, draw_mesh_arrays, { GL_COLOR_MATERIAL } },
    { "mesh-clip-plane", mesh, draw_mesh_arrays, { GL_CLIP_PLANE0 } },
    { "mesh-sphere-map", sphere_map, draw_mesh_arrays, { GL_TEXTURE_2D } },
    { "lines", strokes, draw_strokes, { GL_LINES, 1 } },
    { "lines-wide", strokes, draw_strokes, { GL_LINES, 4 } },
    { "lines-stippled", strokes, draw_strokes, { GL_LINES, 1, GL_LINE_STIPPLE } },
    { "lines-smooth", strokes, draw_strokes, { GL_LINES, 1, GL_LINE_SMOOTH } },
    { "lines-textured", strokes, draw_strokes, { GL_LINES, 1, GL_TEXTURE_2D } },
    { "points", strokes, draw_strokes, { GL_POINTS, 1 } },
    { "points-wide", strokes, draw_strokes, { GL_POINTS, 5 } },
    { "points-smooth", strokes, draw_strokes, { GL_POINTS, 5, GL_POINT_SMOOTH } },
    { "draw-pixels-rgba", pixels, draw_pixels, { GL_RGBA, GL_UNSIGNED_BYTE } },
    { "draw-pixels-rgb", pixels, draw_pixels, { GL_RGB, GL_UNSIGNED_BYTE } },
    { "draw-pixels-luminance", pixels, draw_pixels, { GL_LUMINANCE, GL_UNSIGNED_BYTE } },
    { "draw-pixels-565", pixels, draw_pixels, { GL_RGB, GL_UNSIGNED_SHORT_5_6_5 } },
    { "draw-pixels-zoomed", pixels, draw_pixels, { GL_RGBA, GL_UNSIGNED_BYTE, 2 } },
    { "draw-pixels-scaled", pixels, draw_pixels, { GL_RGBA, GL_UNSIGNED_BYTE, 1, GL_RED_SCALE } },
    { "draw-pixels-stencil", pixels, draw_pixels, { GL_STENCIL_INDEX, GL_UNSIGNED_BYTE } },
    { "read-pixels-rgba", pixels, read_pixels, { GL_RGBA, GL_UNSIGNED_BYTE } },
    { "read-pixels-bgra", pixels, read_pixels, { GL_BGRA, GL_UNSIGNED_BYTE } },
    { "read-pixels-rgb", pixels, read_pixels, { GL_RGB, GL_UNSIGNED_BYTE } },
    { "read-pixels-float", pixels, read_pixels, { GL_RGBA, GL_FLOAT } },
    { "read-pixels-depth", pixels, read_pixels, { GL_DEPTH_COMPONENT, GL_FLOAT } },
    { "copy-pixels", pixels, copy_pixels },
    { "copy-to-texture", pixels, copy_to_texture },
    { "upload-rgba", pixels, upload_texture, { GL_RGBA, GL_UNSIGNED_BYTE } },
    { "upload-rgb", pixels, upload_texture, { GL_RGB, GL_UNSIGNED_BYTE } },
    { "upload-luminance", pixels, upload_texture, { GL_LUMINANCE, GL_UNSIGNED_BYTE } },
    { "bitmap-text", pixels, draw_text },
    { "accumulate", pixels, accumulate, .format = { .accumulation_bits = 16 } },
    { 0 },
};
