/* WGL_ARB_render_texture. */
#include "arb.h"

#include <GL/glext.h>

#define TEXTURE_2D_OF(format) WGL_TEXTURE_FORMAT_ARB, format, WGL_TEXTURE_TARGET_ARB, WGL_TEXTURE_2D_ARB

static int texture_format(HDC dc, BOOL has_back)
{
    return best_format(dc, LIST(WGL_BIND_TO_TEXTURE_RGBA_ARB, 1, WGL_DOUBLE_BUFFER_ARB, has_back));
}

static int width_of(GLenum target, int level)
{
    GLint width = -1;
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, &width);
    return width;
}

/* The last texel of an image of at most 8x8, with its alpha on top. */
static DWORD last_texel(GLenum target, int level)
{
    DWORD texels[64] = {0};
    int side = width_of(target, level);
    glGetTexImage(target, level, GL_BGRA, GL_UNSIGNED_BYTE, texels);
    return side > 0 ? texels[side * side - 1] : 0;
}

TEST(A_bound_pbuffer_textures_until_it_is_released)
{
    for (int has_alpha = 0; has_alpha <= 1; has_alpha++) {
        Target target = open_with_extensions();
        const int *kind = LIST(TEXTURE_2D_OF(has_alpha ? WGL_TEXTURE_RGBA_ARB : WGL_TEXTURE_RGB_ARB));
        Pbuffer pbuffer = open_pbuffer(target.dc, texture_format(target.dc, FALSE), 8, 8, kind);
        CHECK_EQUAL(pbuffer_attribute(pbuffer.handle, WGL_TEXTURE_TARGET_ARB), WGL_TEXTURE_2D_ARB);
        glClearColor(0, 0, 1, 0.2f);
        glClear(GL_COLOR_BUFFER_BIT);
        fill(0, 0, 8, 4, RED);

        wglMakeCurrent(target.dc, target.context);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glEnable(GL_TEXTURE_2D);
        CHECK(arb.bind_image(pbuffer.handle, WGL_FRONT_LEFT_ARB));
        CHECK_FAILS(arb.bind_image(pbuffer.handle, WGL_FRONT_LEFT_ARB), ERROR_INVALID_OPERATION);
        CHECK(last_texel(GL_TEXTURE_2D, 0) == (has_alpha ? 0x330000FF : 0xFF0000FF));
        glTexCoord2f(0.5f, 0.2f);
        fill(0, 0, 1, 1, WHITE);
        CHECK(arb.release_image(pbuffer.handle, WGL_FRONT_LEFT_ARB) && arb.release_image(pbuffer.handle, WGL_FRONT_LEFT_ARB));
        fill(1, 0, 1, 1, WHITE);
        CHECK(gl_pixel(0, 0) == RED && gl_pixel(1, 0) == WHITE && width_of(GL_TEXTURE_2D, 0) == 0);
        close_pbuffer(pbuffer);
        close_target(target);
    }
}

TEST(Each_face_and_level_of_a_pbuffer_keeps_its_own_picture)
{
    enum { LEVELS = 3 };
    Target target = open_with_extensions();
    const int *kind = LIST(WGL_TEXTURE_FORMAT_ARB, WGL_TEXTURE_RGB_ARB, WGL_TEXTURE_TARGET_ARB, WGL_TEXTURE_CUBE_MAP_ARB, WGL_MIPMAP_TEXTURE_ARB, 1);
    Pbuffer pbuffer = open_pbuffer(target.dc, texture_format(target.dc, TRUE), 4, 4, kind);
    for (int image = 0; image < 6 * LEVELS; image++) {
        const int *place = LIST(WGL_CUBE_MAP_FACE_ARB, WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB + image % 6, WGL_MIPMAP_LEVEL_ARB, image / 6);
        CHECK(arb.set_pbuffer(pbuffer.handle, place));
        clear_to(100 + image);
    }

    CHECK(arb.set_pbuffer(pbuffer.handle, LIST(WGL_MIPMAP_LEVEL_ARB, 9)) && arb.set_pbuffer(pbuffer.handle, NULL));
    CHECK_EQUAL(pbuffer_attribute(pbuffer.handle, WGL_MIPMAP_LEVEL_ARB), LEVELS - 1);
    CHECK_EQUAL(pbuffer_attribute(pbuffer.handle, WGL_CUBE_MAP_FACE_ARB), WGL_TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB);
    CHECK(arb.bind_image(pbuffer.handle, WGL_BACK_LEFT_ARB));
    for (int image = 0; image < 6 * LEVELS; image++)
        CHECK_EQUAL(last_texel(GL_TEXTURE_CUBE_MAP_POSITIVE_X + image % 6, image / 6) & WHITE, 100 + image);

    /* A swap does nothing while a buffer is bound. */
    CHECK(SwapBuffers(pbuffer.dc) && arb.release_image(pbuffer.handle, WGL_BACK_LEFT_ARB));
    glReadBuffer(GL_FRONT);
    CHECK_EQUAL(gl_pixel(0, 0), BLACK);
    close_pbuffer(pbuffer);
    close_target(target);
}

TEST(A_texture_gives_its_pbuffer_back_when_it_is_replaced_or_deleted)
{
    Target target = open_with_extensions();
    HPBUFFERARB pbuffer = arb.create_pbuffer(target.dc, texture_format(target.dc, FALSE), 8, 8, LIST(TEXTURE_2D_OF(WGL_TEXTURE_RGB_ARB)));
    GLuint name = 3;
    glBindTexture(GL_TEXTURE_2D, name);
    CHECK(arb.bind_image(pbuffer, WGL_FRONT_LEFT_ARB));
    glTexImage2D(GL_TEXTURE_2D, 1, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    CHECK(width_of(GL_TEXTURE_2D, 0) == 0 && width_of(GL_TEXTURE_2D, 1) == 4);
    CHECK(arb.bind_image(pbuffer, WGL_FRONT_LEFT_ARB));
    CHECK(width_of(GL_TEXTURE_2D, 0) == 8 && width_of(GL_TEXTURE_2D, 1) == 0);
    glDeleteTextures(1, &name);
    CHECK(arb.bind_image(pbuffer, WGL_FRONT_LEFT_ARB));

    /* It is destroyed only once it is released. */
    CHECK(arb.destroy_pbuffer(pbuffer));
    CHECK_EQUAL(width_of(GL_TEXTURE_2D, 0), 8);
    CHECK(arb.release_image(pbuffer, WGL_FRONT_LEFT_ARB));
    CHECK_FAILS(arb.release_image(pbuffer, WGL_FRONT_LEFT_ARB), ERROR_INVALID_HANDLE);
    close_target(target);
}

TEST(A_pbuffer_can_be_released_after_the_context_of_its_texture_is_gone)
{
    Target target = open_with_extensions();
    HPBUFFERARB pbuffer = arb.create_pbuffer(target.dc, texture_format(target.dc, FALSE), 8, 8, LIST(TEXTURE_2D_OF(WGL_TEXTURE_RGB_ARB)));
    CHECK(arb.bind_image(pbuffer, WGL_FRONT_LEFT_ARB));
    close_target(target);
    CHECK(arb.release_image(pbuffer, WGL_FRONT_LEFT_ARB) && arb.destroy_pbuffer(pbuffer));
}

TEST(Bad_render_texture_arguments_set_the_last_error)
{
    Target target = open_with_extensions();
    int format = texture_format(target.dc, FALSE);
    const int kinds[][5] = {
        {WGL_TEXTURE_FORMAT_ARB, WGL_TEXTURE_RGB_ARB},
        {WGL_TEXTURE_TARGET_ARB, WGL_TEXTURE_2D_ARB},
        {WGL_TEXTURE_FORMAT_ARB, WGL_TEXTURE_RGB_ARB, WGL_TEXTURE_TARGET_ARB, WGL_TEXTURE_1D_ARB},
        {WGL_TEXTURE_FORMAT_ARB, WGL_TEXTURE_RGB_ARB, WGL_TEXTURE_TARGET_ARB, WGL_TEXTURE_CUBE_MAP_ARB},
        {TEXTURE_2D_OF(GL_RGB)},
    };
    for (int index = 0; index < COUNT(kinds); index++)
        CHECK_FAILS(arb.create_pbuffer(target.dc, format, 8, 4, kinds[index]), ERROR_INVALID_DATA);

    HPBUFFERARB plain = arb.create_pbuffer(target.dc, format, 8, 8, NULL);
    CHECK_FAILS(arb.bind_image(plain, WGL_FRONT_LEFT_ARB), ERROR_INVALID_OPERATION);
    CHECK_FAILS(arb.release_image(plain, WGL_FRONT_LEFT_ARB), ERROR_INVALID_OPERATION);
    CHECK_FAILS(arb.bind_image(plain, WGL_BACK_LEFT_ARB), ERROR_INVALID_DATA);
    CHECK_FAILS(arb.bind_image(NULL, WGL_FRONT_LEFT_ARB), ERROR_INVALID_HANDLE);
    CHECK_FAILS(arb.set_pbuffer(plain, LIST(WGL_CUBE_MAP_FACE_ARB, 1)), ERROR_INVALID_DATA);
    CHECK_FAILS(arb.set_pbuffer(plain, LIST(WGL_PBUFFER_WIDTH_ARB, 1)), ERROR_INVALID_DATA);
    CHECK(arb.destroy_pbuffer(plain));
    close_target(target);
}
