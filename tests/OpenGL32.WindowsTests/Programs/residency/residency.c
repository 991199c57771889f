#include "../support/drawing.h"

enum { SIDE = 1024, TEXELS = SIDE * SIDE, TEXTURES = 640, MEGABYTE = 1 << 20 };
/* Each pixel shows the middle one of 5 by 5 texels. */
enum { STEP = 5, PIXELS = SIDE / STEP };

static DWORD noise[2 * TEXELS], picture[PIXELS][PIXELS], stored[TEXELS];

static void make_noise(void)
{
    for (DWORD index = 0; index < COUNT(noise); index++) {
        DWORD value = index * 0x9E3779B1u;
        value = (value ^ value >> 15) * 0x85EBCA6Bu;
        noise[index] = value ^ value >> 13;
    }
}

/* Each texture is another stretch of the noise. */
static const DWORD *image_of(GLuint name)
{
    return noise + name * (TEXELS / TEXTURES);
}

static BOOL draws_correctly(GLuint name)
{
    const GLfloat extent = (GLfloat)(PIXELS * STEP) / SIDE;
    glBindTexture(GL_TEXTURE_2D, name);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        int right = corner == 1 || corner == 2, top = corner >= 2;
        glTexCoord2f(right ? extent : 0, top ? extent : 0);
        glVertex2i(right * PIXELS, top * PIXELS);
    }
    glEnd();
    glReadPixels(0, 0, PIXELS, PIXELS, GL_BGRA_EXT, GL_UNSIGNED_BYTE, picture);
    for (int y = 0; y < PIXELS; y++) {
        for (int x = 0; x < PIXELS; x++) {
            if (picture[y][x] != image_of(name)[(y * STEP + STEP / 2) * SIDE + x * STEP + STEP / 2])
                return FALSE;
        }
    }
    return TRUE;
}

static BOOL keeps_every_texel(GLuint name)
{
    glBindTexture(GL_TEXTURE_2D, name);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA_EXT, GL_UNSIGNED_BYTE, stored);
    return memcmp(stored, image_of(name), sizeof stored) == 0;
}

TEST(A_2_gb_process_draws_2560_mb_of_textures_and_can_still_reserve_400_mb)
{
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    CHECK((UINT_PTR)system.lpMaximumApplicationAddress < 0x80000000u);

    PIXELFORMATDESCRIPTOR wanted = request(DOUBLED, 32);
    wanted.cAlphaBits = 8;
    Target target = attach_window(create_styled_window(NULL, WS_POPUP, 0, 0, 0, PIXELS, PIXELS), wanted);
    make_noise();
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    for (GLuint name = 1; name <= TEXTURES; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_BGRA_EXT, GL_UNSIGNED_BYTE, image_of(name));
        CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    }

    GLboolean is_resident = GL_TRUE;
    CHECK(!glAreTexturesResident(1, &(GLuint){1}, &is_resident) && !is_resident);
    for (GLuint name = 1; name <= TEXTURES; name++)
        CHECK(draws_correctly(name));
    for (GLuint name = 1; name <= TEXTURES; name += TEXTURES / 16)
        CHECK(keeps_every_texel(name));
    CHECK(VirtualAlloc(NULL, 400 * MEGABYTE, MEM_RESERVE, PAGE_READWRITE));
    close_target(target);
}

TEST(A_window_too_large_for_the_address_space_fails_cleanly_and_works_once_it_shrinks)
{
    Target target = {.window = create_styled_window(NULL, WS_POPUP, 0, 0, 0, 16000, 16000)};
    set_format(target.dc = GetDC(target.window), request(DOUBLED, 24));
    target.context = wglCreateContext(target.dc);
    CHECK_FAILS(wglMakeCurrent(target.dc, target.context), ERROR_NOT_ENOUGH_MEMORY);
    CHECK(!wglGetCurrentContext());

    resize_window(target.window, 20, 20);
    CHECK(wglMakeCurrent(target.dc, target.context));
    clear_to(GREEN);
    CHECK_EQUAL(gl_pixel(19, 19), GREEN);
    close_target(target);
}
