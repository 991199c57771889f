#include "../support/drawing.h"

typedef struct {
    int bits;
    const DWORD *table;
    DWORD red, green, blue;
} Layout;

static const DWORD masks_565[] = {0xF800, 0x07E0, 0x001F};
/* The values must arrive as they are, whatever colours the program gives them: here, all black. */
static const DWORD black_table[256];

static const Layout layouts[] = {
    {32, NULL, RED, GREEN, BLUE},
    {24, NULL, RED, GREEN, BLUE},
    {16, NULL, 0x7C00, 0x03E0, 0x001F},
    {16, masks_565, 0xF800, 0x07E0, 0x001F},
    {8, black_table, 0x07, 0x38, 0xC0},
};

/* The memory of a DIB's pixel, in GL's coordinates. */
static BYTE *address_of(Target target, int width, int height, int bits, int x, int y)
{
    return target.bits + (height > 0 ? y : -height - 1 - y) * ((width * bits + 31) / 32 * 4) + x * bits / 8;
}

static DWORD value_at(const BYTE *address, int bits)
{
    DWORD value = 0;
    memcpy(&value, address, (size_t)(bits == 32 ? 3 : bits / 8));
    return value;
}

static void check_layout(Layout layout, int width, int height)
{
    int top = abs(height) - 1, bits = layout.bits;
    Target target = create_dib(width, height, bits, layout.table);
    memcpy(address_of(target, width, height, bits, 0, 1), &layout.blue, (size_t)bits / 8);
    target = attach(target, request(BITMAP_ONLY | PFD_SUPPORT_GDI, bits));
    CHECK_EQUAL(gl_integer(GL_GREEN_BITS), __builtin_popcount(layout.green));
    CHECK_EQUAL(gl_pixel(0, 1), BLUE);

    fill(0, 0, 1, 1, RED);
    fill(width - 1, top, 1, 1, GREEN);
    glFlush();
    for (int y = 0; y <= top; y++) {
        for (int x = 0; x < width; x++) {
            DWORD expected = x == 0 && y == 0 ? layout.red : x == 0 && y == 1 ? layout.blue : x == width - 1 && y == top ? layout.green : 0;
            CHECK_EQUAL(value_at(address_of(target, width, height, bits, x, y), bits), expected);
        }
    }
    close_target(target);
}

TEST(Every_dib_layout_is_the_colour_buffer_in_either_row_order_and_any_width)
{
    static const int widths[] = {1, 2, 3, 16, 33};
    for (int layout = 0; layout < COUNT(layouts); layout++) {
        for (int width = 0; width < COUNT(widths); width++) {
            check_layout(layouts[layout], widths[width], 5);
            check_layout(layouts[layout], widths[width], -4);
        }
    }
}

TEST(Pixels_that_gl_does_not_touch_keep_every_bit)
{
    for (int index = 0; index < COUNT(layouts); index++) {
        enum { SIDE = 256 };
        int bits = layouts[index].bits, bytes = SIDE * SIDE * bits / 8;
        DWORD used = layouts[index].red | layouts[index].green | layouts[index].blue;
        Target target = attach(create_dib(SIDE, SIDE, bits, layouts[index].table), request(BITMAP_ONLY, bits));
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++)
            memcpy(target.bits + pixel * bits / 8, &(DWORD){(pixel * 0x10001u) & used}, (size_t)bits / 8);
        BYTE *before = memcpy(malloc((size_t)bytes), target.bits, (size_t)bytes);
        fill(0, 0, 1, 1, WHITE);
        glFinish();
        CHECK_EQUAL(value_at(target.bits, bits), used);
        CHECK(memcmp(before + bits / 8, target.bits + bits / 8, (size_t)(bytes - bits / 8)) == 0);
        free(before);
        close_target(target);
    }
}

TEST(Direct_writes_between_frames_are_seen)
{
    Target target = open_dib(8, 8);
    DWORD *pixels = (DWORD *)target.bits;
    clear_to(BLUE);
    glFinish();
    pixels[1] = RED;
    CHECK_EQUAL(gl_pixel(1, 0), RED);
    pixels[1] = GREEN;
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    fill(0, 0, 8, 8, RED);
    glFinish();
    CHECK_EQUAL(pixels[1] & WHITE, YELLOW);
    close_target(target);
}

TEST(The_fourth_byte_is_alpha_in_a_format_that_has_it)
{
    PIXELFORMATDESCRIPTOR wanted = request(BITMAP_ONLY, 32);
    wanted.cAlphaBits = 8;
    Target target = attach(create_dib(4, 4, 32, NULL), wanted);
    DWORD *pixels = (DWORD *)target.bits;
    GLubyte alpha = 0;
    pixels[1] = 0x77000000;
    glColor4ub(0x10, 0x20, 0x30, 0x40);
    glRecti(0, 0, 1, 1);
    glReadPixels(1, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, &alpha);
    CHECK_EQUAL(pixels[0], 0x40102030);
    CHECK_EQUAL(alpha, 0x77);
    close_target(target);
}

TEST(A_format_without_alpha_ignores_the_fourth_byte)
{
    Target target = open_dib(4, 4);
    ((DWORD *)target.bits)[0] = 0x20000000;
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_ALPHA, GL_ZERO);
    fill(0, 0, 4, 4, WHITE);
    CHECK_EQUAL(gl_pixel(0, 0), WHITE);
    close_target(target);
}

TEST(A_format_of_another_depth_is_converted_to_the_real_layout)
{
    Target target = attach(create_dib(4, 4, 16, masks_565), request(BITMAP_ONLY, 32));
    clear_to(YELLOW);
    glFinish();
    CHECK_EQUAL(value_at(target.bits, 16), 0xFFE0);
    close_target(target);
}

TEST(Colour_indexes_are_the_values_of_an_indexed_dib)
{
    DWORD greys[256];
    for (int index = 0; index < 256; index++)
        greys[index] = (DWORD)index * 0x010101;
    for (int bits = 4; bits <= 8; bits += 4) {
        PIXELFORMATDESCRIPTOR wanted = request(BITMAP_ONLY, bits);
        wanted.iPixelType = PFD_TYPE_COLORINDEX;
        Target target = attach(create_dib(8, 2, bits, greys), wanted);
        GLuint index = 0;
        target.bits[2] = 0x55;
        glIndexi(0xAB);
        glRecti(0, 0, 2, 1);
        glReadPixels(16 / bits, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_INT, &index);
        CHECK_EQUAL(index, bits == 8 ? 0x55 : 5);
        CHECK_EQUAL(target.bits[0], bits == 8 ? 0xAB : 0xBB);
        close_target(target);
    }
}

TEST(A_device_dependent_bitmap_is_drawn_on)
{
    HDC screen = GetDC(NULL);
    Target target = {.dc = CreateCompatibleDC(screen), .bitmap = CreateCompatibleBitmap(screen, 13, 7)};
    ReleaseDC(NULL, screen);
    SelectObject(target.dc, target.bitmap);
    gdi_fill(target.dc, 0, 0, 13, 7, BLUE);
    target = attach(target, request(BITMAP_ONLY, 0));
    fill(0, 0, 2, 2, RED);
    glFinish();
    CHECK_EQUAL(gdi_pixel(target.dc, 1, 6), RED);
    CHECK_EQUAL(gdi_pixel(target.dc, 12, 0), BLUE);
    close_target(target);
}

TEST(Drawing_goes_to_the_bitmap_that_is_selected_now)
{
    Target target = open_dib(8, 8), other = create_dib(20, -12, 32, NULL);
    GLint viewport[4];
    int format = GetPixelFormat(target.dc);
    clear_to(RED);
    glFinish();
    DeleteDC(other.dc);
    SelectObject(target.dc, other.bitmap);
    clear_to(BLUE);
    fill(0, 0, 100, 100, GREEN);
    glFinish();
    glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK(viewport[2] == 8 && viewport[3] == 8 && GetPixelFormat(target.dc) == format);
    CHECK_EQUAL(value_at(target.bits, 32), RED);
    CHECK_EQUAL(gdi_pixel(target.dc, 19, 0), BLUE);
    CHECK_EQUAL(gdi_pixel(target.dc, 7, 4), GREEN);
    close_target(target);
    DeleteObject(other.bitmap);
}

TEST(Deleting_the_bitmap_or_the_dc_under_a_context_does_no_harm)
{
    Target target = open_dib(300, 300);
    HDC spare = CreateCompatibleDC(NULL);
    fill(0, 0, 300, 300, RED);
    DeleteObject(target.bitmap);
    glFinish();
    fill(0, 0, 300, 300, RED);
    SelectObject(target.dc, GetCurrentObject(spare, OBJ_BITMAP));
    DeleteObject(target.bitmap);
    CHECK(!GetObjectType(target.bitmap));
    for (int round = 0; round < 2; round++) {
        fill(0, 0, 300, 300, GREEN);
        glFinish();
        clear_to(BLUE);
        CHECK_EQUAL(gl_pixel(299, 299), BLUE);
        DeleteDC(round == 0 ? target.dc : spare);
    }
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    CHECK(wglDeleteContext(target.context));
}
