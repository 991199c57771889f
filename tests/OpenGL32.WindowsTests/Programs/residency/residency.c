#include "../support/drawing.h"

enum { SIDE = 1024, TEXELS = SIDE * SIDE, TEXTURES = 640, MEGABYTE = 1 << 20 };

static DWORD image[TEXELS], picture[TEXELS];

/* Noise that no compression shrinks, and that can be made again for the comparison. */
static void make_image(GLuint name)
{
    for (DWORD index = 0; index < TEXELS; index++) {
        DWORD value = (name * TEXELS + index) * 0x9E3779B1u;
        value = (value ^ value >> 15) * 0x85EBCA6Bu;
        image[index] = value ^ value >> 13;
    }
}

static BOOL draws_correctly(GLuint name)
{
    glBindTexture(GL_TEXTURE_2D, name);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        int right = corner == 1 || corner == 2, top = corner >= 2;
        glTexCoord2i(right, top);
        glVertex2i(right * SIDE, top * SIDE);
    }
    glEnd();
    make_image(name);
    glReadPixels(0, 0, SIDE, SIDE, GL_BGRA_EXT, GL_UNSIGNED_BYTE, picture);
    return memcmp(image, picture, sizeof image) == 0;
}

TEST_ALONE(A_2_gb_process_draws_2560_mb_of_textures_and_can_still_reserve_400_mb, "")
{
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    CHECK((UINT_PTR)system.lpMaximumApplicationAddress < 0x80000000u);

    PIXELFORMATDESCRIPTOR wanted = request(DOUBLED, 32);
    wanted.cAlphaBits = 8;
    Target target = attach_window(create_styled_window(NULL, WS_POPUP, 0, 0, 0, SIDE, SIDE), wanted);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    for (GLuint name = 1; name <= TEXTURES; name++) {
        make_image(name);
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_BGRA_EXT, GL_UNSIGNED_BYTE, image);
        CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    }

    GLboolean is_resident = GL_TRUE;
    CHECK(!glAreTexturesResident(1, &(GLuint){1}, &is_resident) && !is_resident);
    for (GLuint name = 1; name <= TEXTURES; name++)
        CHECK(draws_correctly(name));
    CHECK(VirtualAlloc(NULL, 400 * MEGABYTE, MEM_RESERVE, PAGE_READWRITE));
    close_target(target);
}
