/* Programs that use GL as a fast way to put pixels on the screen. */
#include "desktop.h"

enum { LAYERS = 6, LAYER_SIZE = 512 };
static GLuint layer_textures[LAYERS], backdrop;

void prepare_layers(const int *arguments)
{
    static const Painter painters[] = { paint_glass, paint_glow };
    (void)arguments;
    use_canvas();
    backdrop = make_texture(paint_bricks, CANVAS_WIDTH, GL_RGB8, GL_LINEAR);
    for (int layer = 0; layer < LAYERS; layer++)
        layer_textures[layer] = make_texture(painters[layer % COUNT(painters)], LAYER_SIZE, GL_RGBA8, GL_LINEAR);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
    glEnable(GL_TEXTURE_2D);
}

/* One texel to a pixel, with the filter left at linear as most programs leave it. */
void draw_layers(int frame)
{
    glColor4f(1, 1, 1, 1);
    glBindTexture(GL_TEXTURE_2D, backdrop);
    draw_rectangle(0, 0, CANVAS_WIDTH, CANVAS_WIDTH);
    for (int layer = 0; layer < LAYERS; layer++) {
        glColor4f(1, 1, 1, layer % 3 ? 1 : 0.7f);
        glBindTexture(GL_TEXTURE_2D, layer_textures[layer]);
        draw_rectangle((float)(layer * 97 + frame % 16), (float)(layer * 151 % 256), LAYER_SIZE, LAYER_SIZE);
    }
}

enum { GLYPH_WIDTH = 8, GLYPH_HEIGHT = 13, LINE_HEIGHT = 16, GLYPHS = 96 };
static GLuint font;

/* One list for each glyph, as wglUseFontBitmaps makes them. The first is a space. */
static void make_font(void)
{
    font = glGenLists(GLYPHS);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int glyph = 0; glyph < GLYPHS; glyph++) {
        GLubyte rows[GLYPH_HEIGHT] = { 0 };
        for (int row = 2; row < GLYPH_HEIGHT - 2 && glyph > 0; row++)
            rows[row] = chance(glyph, row) < 0.25f ? 0x7C : (GLubyte)(0x40 >> (glyph + row / 3) % 5 | (glyph & 1 ? 0x40 : 0x04));
        glNewList(font + glyph, GL_COMPILE);
        glBitmap(GLYPH_WIDTH, GLYPH_HEIGHT, 0, 2, GLYPH_WIDTH, 0, rows);
        glEndList();
    }
    glListBase(font);
}

static void write_word(int seed, int length)
{
    GLubyte word[16] = { 0 };
    for (int letter = 0; letter < length - 1; letter++)
        word[letter] = (GLubyte)(1 + (GLYPHS - 1) * chance(seed, letter));
    glCallLists(length, GL_UNSIGNED_BYTE, word);
}

void prepare_terminal(const int *arguments)
{
    (void)arguments;
    use_canvas();
    make_font();
    glClearColor(0.1f, 0.1f, 0.12f, 1);
}

/* A page of text that scrolls, with a colour for each word. */
void draw_terminal(int frame)
{
    enum { LONGEST_WORD = 14 };
    clear();
    for (int line = 0; line < CANVAS_HEIGHT / LINE_HEIGHT; line++) {
        for (int column = 0, length; column + LONGEST_WORD < CANVAS_WIDTH / GLYPH_WIDTH; column += length) {
            int word = (line + frame) * 256 + column;
            length = 3 + (int)((LONGEST_WORD - 3) * chance(word, 99));
            set_random_color(word % 7, 1);
            glRasterPos2f(column * GLYPH_WIDTH + 4.25f, CANVAS_HEIGHT - (line + 1) * LINE_HEIGHT + 4.25f);
            write_word(word, length);
        }
    }
}

enum { PHOTO_SIZE = 1024, SIDEBAR = 160 };
static GLubyte photo[PHOTO_SIZE][PHOTO_SIZE][3];

void prepare_viewer(const int *arguments)
{
    const GLubyte *texels = paint(paint_bricks, PHOTO_SIZE);
    (void)arguments;
    for (int index = 0; index < PHOTO_SIZE * PHOTO_SIZE * 3; index++)
        ((GLubyte *)photo)[index] = texels[index / 3 * 4 + index % 3];
    prepare_terminal(arguments);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, PHOTO_SIZE);
}

/* The photo's first row is its top. */
static void show(int left, int top, int width, int height, float zoom)
{
    glRasterPos2i(left, top);
    glPixelZoom(zoom, -zoom);
    glDrawPixels(width, height, GL_RGB, GL_UNSIGNED_BYTE, photo);
}

/* A part of a photo that is being dragged, with an overview, a magnifier and a caption beside it. */
void draw_viewer(int frame)
{
    const int view_width = CANVAS_WIDTH - SIDEBAR, top = CANVAS_HEIGHT - 1;
    clear();
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    show(view_width + 16, top - 16, PHOTO_SIZE, PHOTO_SIZE, 0.125f);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, frame % SIDEBAR);
    show(0, top, view_width, top, 1);
    show(view_width + 16, top - 160, 32, 32, 4);

    for (int line = 0; line < 8; line++) {
        glRasterPos2f(view_width + 16.25f, top - 320.25f - line * LINE_HEIGHT);
        write_word(line, 16);
    }
}
