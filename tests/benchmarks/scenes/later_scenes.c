/* The second half of the sweep: what OpenGL 1.2 to 1.5 and the extensions added, again one feature at a time. */
#include "later.h"

#include <stddef.h>

static const float tint[4] = { 0.3f, 0.5f, 0.8f, 0.6f };

static void corridor(const int *arguments)
{
    (void)arguments;
    prepare_corridor((const int[]){ GL_LINEAR_MIPMAP_NEAREST });
    glClearColor(0.3f, 0.4f, 0.5f, 0.7f);
}

static void set_parameter_of_walls(GLenum name, GLint value)
{
    for (int index = 0; index < COUNT(corridor_textures); index++) {
        glBindTexture(GL_TEXTURE_2D, corridor_textures[index]);
        glTexParameteri(GL_TEXTURE_2D, name, value);
    }
}

/* Textures */

/* Arguments: a parameter and its value. */
static void parameter(const int *arguments)
{
    corridor(arguments);
    set_parameter_of_walls(arguments[0], arguments[1]);
}

static void wrap(const int *arguments)
{
    corridor(arguments);
    set_parameter_of_walls(GL_TEXTURE_WRAP_S, arguments[0]);
    set_parameter_of_walls(GL_TEXTURE_WRAP_T, arguments[0]);
    glMatrixMode(GL_TEXTURE);
    glScalef(0.4f, 0.9f, 1);
}

static void anisotropic(const int *arguments)
{
    prepare_corridor((const int[]){ GL_LINEAR_MIPMAP_LINEAR });
    set_parameter_of_walls(GL_TEXTURE_MAX_ANISOTROPY_EXT, arguments[0]);
}

static void compressed(const int *arguments)
{
    corridor(arguments);
    corridor_textures[0] = make_texture(paint_tiles, 256, arguments[0], GL_LINEAR_MIPMAP_NEAREST);
    corridor_textures[1] = make_texture(paint_bricks, 256, arguments[0], GL_LINEAR_MIPMAP_NEAREST);
}

/* The target takes precedence over the walls' own textures. */
static void use_target(GLenum target)
{
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(target);
}

static void generate_coordinates(GLint mode)
{
    for (int axis = 0; axis < 3; axis++) {
        glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, mode);
        glEnable(GL_TEXTURE_GEN_S + axis);
    }
    glTexGenfv(GL_R, GL_OBJECT_PLANE, (const float[]){ 0, 0, 1, 0 });
}

static void volume(const int *arguments)
{
    enum { SIDE = 64 };
    corridor(arguments);
    LATER(glTexImage3D)(GL_TEXTURE_3D, 0, GL_RGB8, SIDE, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, paint(paint_tiles, 512));
    use_target(GL_TEXTURE_3D);
    generate_coordinates(GL_OBJECT_LINEAR);
    glMatrixMode(GL_TEXTURE);
    glScalef(0.2f, 0.2f, 0.2f);
}

static void make_cube_map(void)
{
    enum { SIDE = 128 };
    for (int face = 0; face < 6; face++) {
        const GLubyte *texels = paint(face & 2 ? paint_tiles : paint_bricks, SIDE);
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    use_target(GL_TEXTURE_CUBE_MAP);
}

static void cube(const int *arguments)
{
    corridor(arguments);
    make_cube_map();
    generate_coordinates(GL_OBJECT_LINEAR);
    glTexGenfv(GL_R, GL_OBJECT_PLANE, (const float[]){ 0, 0, 1, 5 });
}

static void rectangle(const int *arguments)
{
    enum { SIDE = 200 };
    corridor(arguments);
    glTexImage2D(GL_TEXTURE_RECTANGLE_ARB, 0, GL_RGB8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, paint(paint_tiles, SIDE));
    use_target(GL_TEXTURE_RECTANGLE_ARB);
    glMatrixMode(GL_TEXTURE);
    glScalef(SIDE / 4.0f, SIDE / 1.5f, 1);
}

static void select_second_unit(void)
{
    LATER(glActiveTexture)(GL_TEXTURE1);
    make_texture(paint_stone, 128, GL_RGB8, GL_LINEAR);
    generate_coordinates(GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, (const float[]){ 0, 0, 0.1f, 0 });
    glTexGenfv(GL_T, GL_OBJECT_PLANE, (const float[]){ 0.2f, 0.2f, 0, 0 });
    glEnable(GL_TEXTURE_2D);
}

static void shadow(const int *arguments)
{
    enum { SIDE = 256 };
    static float depths[SIDE * SIDE];
    for (int index = 0; index < COUNT(depths); index++)
        depths[index] = noise((float)(index % SIDE) / SIDE, (float)(index / SIDE) / SIDE, 8);

    corridor(arguments);
    select_second_unit();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, SIDE, SIDE, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glTexGenfv(GL_R, GL_OBJECT_PLANE, (const float[]){ 0.05f, 0, 0, 0.35f });
    LATER(glActiveTexture)(GL_TEXTURE0);
}

/* Combiners */

static void combine(const int *arguments)
{
    corridor(arguments);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, arguments[0]);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE1_RGB, GL_CONSTANT);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE2_RGB, GL_PRIMARY_COLOR);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, arguments[0] == GL_DOT3_RGB ? (const float[]){ 1, 0.6f, 0.3f, 1 } : tint);
}

static void crossbar(const int *arguments)
{
    corridor(arguments);
    select_second_unit();
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_ADD_SIGNED);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB, GL_TEXTURE0);
    LATER(glActiveTexture)(GL_TEXTURE0);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB, GL_TEXTURE1);
}

/* Vertices */

static void secondary_color(const int *arguments)
{
    corridor(arguments);
    LATER(glSecondaryColor3f)(0.1f, 0.2f, 0.3f);
    glEnable(GL_COLOR_SUM);
}

static void fog_coordinate(const int *arguments)
{
    corridor(arguments);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogfv(GL_FOG_COLOR, tint);
    LATER(glFogCoordf)(0.5f);
    glEnable(GL_FOG);
}

static void mesh(const int *arguments)
{
    prepare_mesh((const int[]){ 250, 20 });
    if (arguments[0])
        glEnable(arguments[0]);
}

static void reflection_map(const int *arguments)
{
    mesh(arguments);
    make_cube_map();
    generate_coordinates(GL_REFLECTION_MAP);
}

/* Output */

/* Arguments: the equations for colour and alpha, and the source factors for them. */
static void blend(const int *arguments)
{
    corridor(arguments);
    LATER(glBlendEquationSeparateEXT)(arguments[0], arguments[1]);
    LATER(glBlendFuncSeparate)(arguments[2], GL_ONE_MINUS_SRC_ALPHA, arguments[3], GL_ONE_MINUS_SRC_ALPHA);
    LATER(glBlendColor)(tint[0], tint[1], tint[2], tint[3]);
    glEnable(GL_BLEND);
}

static void two_sided_stencil(const int *arguments)
{
    corridor(arguments);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    LATER(glActiveStencilFaceEXT)(GL_BACK);
    glStencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    glEnable(GL_STENCIL_TEST);
}

static void draw_with_query(int frame)
{
    const GLuint query = 1;
    GLuint samples;
    LATER(glBeginQuery)(GL_SAMPLES_PASSED, query);
    draw_corridor(frame);
    LATER(glEndQuery)(GL_SAMPLES_PASSED);
    LATER(glGetQueryObjectuiv)(query, GL_QUERY_RESULT, &samples);
}

/* Framebuffer objects */

static GLuint framebuffer, drawn_texture;
static GLint viewport[4];

static void attach_renderbuffer(GLenum attachment, GLenum format, int samples)
{
    GLuint name;
    LATER(glGenRenderbuffers)(1, &name);
    LATER(glBindRenderbuffer)(GL_RENDERBUFFER, name);
    LATER(glRenderbufferStorageMultisample)(GL_RENDERBUFFER, samples, format, viewport[2], viewport[3]);
    LATER(glFramebufferRenderbuffer)(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
}

/* Argument: the number of samples. */
static void off_screen(const int *arguments)
{
    glGetIntegerv(GL_VIEWPORT, viewport);
    LATER(glGenFramebuffers)(1, &framebuffer);
    LATER(glBindFramebuffer)(GL_FRAMEBUFFER, framebuffer);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, arguments[0]);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, arguments[0]);
}

static void corridor_off_screen(const int *arguments)
{
    corridor(arguments);
    off_screen(arguments);
    draw_corridor(0);
}

static void mesh_off_screen(const int *arguments)
{
    mesh((const int[]){ 0 });
    off_screen(arguments);
}

static void blit(int width, int height, GLenum filter)
{
    LATER(glBindFramebuffer)(GL_READ_FRAMEBUFFER, framebuffer);
    LATER(glBindFramebuffer)(GL_DRAW_FRAMEBUFFER, 0);
    LATER(glBlitFramebuffer)(0, 0, width, height, 0, 0, viewport[2], viewport[3], GL_COLOR_BUFFER_BIT, filter);
    LATER(glBindFramebuffer)(GL_FRAMEBUFFER, 0);
}

static void copy_to_window(int frame)
{
    (void)frame;
    blit(viewport[2], viewport[3], GL_NEAREST);
}

static void stretch_to_window(int frame)
{
    (void)frame;
    blit(viewport[2] * 2 / 3, viewport[3] * 2 / 3, GL_LINEAR);
}

static void draw_corridor_off_screen(int frame)
{
    LATER(glBindFramebuffer)(GL_FRAMEBUFFER, framebuffer);
    draw_corridor(frame);
    copy_to_window(frame);
}

static void draw_mesh_off_screen(int frame)
{
    LATER(glBindFramebuffer)(GL_FRAMEBUFFER, framebuffer);
    draw_mesh_arrays(frame);
    copy_to_window(frame);
}

static void corridor_in_texture(const int *arguments)
{
    corridor_off_screen(arguments);
    drawn_texture = make_texture(paint_tiles, 16, GL_RGBA8, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, viewport[2], viewport[3], 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    LATER(glFramebufferTexture2D)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, drawn_texture, 0);
}

static void draw_through_texture(int frame)
{
    LATER(glBindFramebuffer)(GL_FRAMEBUFFER, framebuffer);
    draw_corridor(frame);

    LATER(glBindFramebuffer)(GL_FRAMEBUFFER, 0);
    clear();
    use_canvas();
    glBindTexture(GL_TEXTURE_2D, drawn_texture);
    draw_rectangle(0, 0, CANVAS_WIDTH, CANVAS_HEIGHT);
}

/* Pixel buffer objects */

enum { IMAGE_SIZE = 512, PIXEL_BUFFER = 1 };

/* Argument: the buffer's target. */
static void pixel_buffer(const int *arguments)
{
    corridor(arguments);
    draw_corridor(0);
    make_texture(paint_tiles, IMAGE_SIZE, GL_RGBA8, GL_LINEAR);
    LATER(glBindBuffer)(arguments[0], PIXEL_BUFFER);
    LATER(glBufferData)(arguments[0], IMAGE_SIZE * IMAGE_SIZE * 4, paint(paint_glass, IMAGE_SIZE), GL_STREAM_COPY);
    glDisable(GL_DEPTH_TEST);
    use_canvas();
}

static void upload_from_buffer(int frame)
{
    (void)frame;
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, IMAGE_SIZE, IMAGE_SIZE, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    draw_rectangle(0, 0, IMAGE_SIZE / 4, IMAGE_SIZE / 4);
}

/* The buffer is unbound afterwards, because the scene's picture is read into the program's own memory. */
static void read_into_buffer(int frame)
{
    LATER(glBindBuffer)(GL_PIXEL_PACK_BUFFER, PIXEL_BUFFER);
    glReadPixels(frame % 2, 0, IMAGE_SIZE, IMAGE_SIZE, GL_BGRA, GL_UNSIGNED_BYTE, NULL);
    LATER(glMapBuffer)(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY);
    LATER(glUnmapBuffer)(GL_PIXEL_PACK_BUFFER);
    LATER(glBindBuffer)(GL_PIXEL_PACK_BUFFER, 0);
}

const Scene later_scenes[] = {
    { "texture-3d", volume, draw_corridor },
    { "texture-cube", cube, draw_corridor },
    { "texture-rectangle", rectangle, draw_corridor },
    { "texture-shadow", shadow, draw_corridor },
    { "format-dxt1", compressed, draw_corridor, { GL_COMPRESSED_RGB_S3TC_DXT1_EXT } },
    { "format-dxt5", compressed, draw_corridor, { GL_COMPRESSED_RGBA_S3TC_DXT5_EXT } },
    { "level-bias", parameter, draw_corridor, { GL_TEXTURE_LOD_BIAS, 1 } },
    { "level-limit", parameter, draw_corridor, { GL_TEXTURE_MAX_LEVEL, 1 } },
    { "filter-anisotropic-2", anisotropic, draw_corridor, { 2 } },
    { "filter-anisotropic-16", anisotropic, draw_corridor, { 16 } },
    { "wrap-mirrored-repeat", wrap, draw_corridor, { GL_MIRRORED_REPEAT } },
    { "wrap-clamp-to-border", wrap, draw_corridor, { GL_CLAMP_TO_BORDER } },
    { "environment-dot3", combine, draw_corridor, { GL_DOT3_RGB } },
    { "environment-combine3", combine, draw_corridor, { GL_MODULATE_ADD_ATI } },
    { "environment-crossbar", crossbar, draw_corridor },
    { "secondary-color", secondary_color, draw_corridor },
    { "fog-coordinate", fog_coordinate, draw_corridor },
    { "mesh-rescale-normal", mesh, draw_mesh_arrays, { GL_RESCALE_NORMAL } },
    { "mesh-reflection-map", reflection_map, draw_mesh_arrays },
    { "blend-subtract", blend, draw_corridor, { GL_FUNC_SUBTRACT, GL_FUNC_SUBTRACT, GL_SRC_ALPHA, GL_SRC_ALPHA } },
    { "blend-maximum", blend, draw_corridor, { GL_MAX, GL_MAX, GL_ONE, GL_ONE } },
    { "blend-constant-color", blend, draw_corridor, { GL_FUNC_ADD, GL_FUNC_ADD, GL_CONSTANT_COLOR, GL_CONSTANT_COLOR } },
    { "blend-separate-factors", blend, draw_corridor, { GL_FUNC_ADD, GL_FUNC_ADD, GL_SRC_ALPHA, GL_ONE } },
    { "blend-separate-equations", blend, draw_corridor, { GL_FUNC_ADD, GL_MIN, GL_SRC_ALPHA, GL_SRC_ALPHA } },
    { "stencil-two-sided", two_sided_stencil, draw_corridor },
    { "occlusion-query", corridor, draw_with_query },
    { "framebuffer-renderbuffer", corridor_off_screen, draw_corridor_off_screen, { 0 } },
    { "framebuffer-texture", corridor_in_texture, draw_through_texture, { 0 } },
    { "framebuffer-mesh", mesh_off_screen, draw_mesh_off_screen, { 0 } },
    { "multisample", corridor_off_screen, draw_corridor_off_screen, { 4 } },
    { "multisample-mesh", mesh_off_screen, draw_mesh_off_screen, { 4 } },
    { "blit", corridor_off_screen, copy_to_window, { 0 } },
    { "blit-stretched", corridor_off_screen, stretch_to_window, { 0 } },
    { "pixel-buffer-upload", pixel_buffer, upload_from_buffer, { GL_PIXEL_UNPACK_BUFFER } },
    { "pixel-buffer-read", pixel_buffer, read_into_buffer, { GL_PIXEL_PACK_BUFFER } },
    { 0 },
};
