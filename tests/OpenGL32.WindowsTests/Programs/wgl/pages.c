/* Enhanced metafiles, which is what a spooled printer's DC records into. */
#include "../support/drawing.h"

typedef struct {
    HDC dc;
    int width, height;
} Page;

static Page begin_page(void)
{
    HDC screen = GetDC(NULL);
    RECT frame = {0, 0, GetDeviceCaps(screen, HORZSIZE) * 100, GetDeviceCaps(screen, VERTSIZE) * 100};
    Page page = {CreateEnhMetaFileA(screen, NULL, &frame, NULL), GetDeviceCaps(screen, HORZRES), GetDeviceCaps(screen, VERTRES)};
    ReleaseDC(NULL, screen);
    return page;
}

/* Plays the page on yellow paper of its own size. */
static Target print(Page page)
{
    Target paper = create_dib(page.width, page.height, 24, NULL);
    HENHMETAFILE file = CloseEnhMetaFile(page.dc);
    gdi_fill(paper.dc, 0, 0, page.width, page.height, YELLOW);
    CHECK(PlayEnhMetaFile(paper.dc, file, &(RECT){0, 0, page.width, page.height}));
    DeleteEnhMetaFile(file);
    return paper;
}

TEST(A_page_gets_the_whole_picture_the_right_way_up)
{
    for (int is_double = 0; is_double <= 1; is_double++) {
        Page page = begin_page();
        Target target = attach((Target){.dc = page.dc}, request(is_double ? DOUBLED : PFD_SUPPORT_GDI, 24));
        GLint viewport[4];
        glGetIntegerv(GL_VIEWPORT, viewport);
        CHECK(viewport[2] == page.width && viewport[3] == page.height);
        SetMapMode(page.dc, MM_LOMETRIC);
        clear_to(BLUE);
        fill(0, 0, 20, 20, RED);
        if (is_double)
            CHECK(SwapBuffers(page.dc));
        CHECK(wglMakeCurrent(NULL, NULL) && wglDeleteContext(target.context));

        Target paper = print(page);
        CHECK_EQUAL(gdi_pixel(paper.dc, 10, page.height - 10), RED);
        for (int y = 0; y < page.height - 2; y++)
            CHECK_EQUAL(gdi_pixel(paper.dc, page.width - 10, y), BLUE);
        close_target(paper);
    }
}

TEST(A_page_keeps_what_gl_does_not_draw)
{
    Page page = begin_page();
    gdi_fill(page.dc, 0, page.height - 100, 100, 100, GREEN);
    /* Microsoft's recipe sets no pixel format. */
    HGLRC context = wglCreateContext(page.dc);
    CHECK(wglMakeCurrent(page.dc, context));
    use_pixel_coordinates(page.width, page.height);
    glColor3f(1, 1, 1);
    glBegin(GL_TRIANGLES);
    glVertex2i(0, 0);
    glVertex2i(200, 0);
    glVertex2i(200, 200);
    glEnd();
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_COLOR, GL_ZERO);
    fill(300, 300, 20, 20, RED);
    CHECK_EQUAL(gl_pixel(310, 310), RED);
    CHECK(wglDeleteContext(context));

    Target paper = print(page);
    CHECK_EQUAL(gdi_pixel(paper.dc, 80, page.height - 20), WHITE);
    CHECK_EQUAL(gdi_pixel(paper.dc, 20, page.height - 80), GREEN);
    CHECK_EQUAL(gdi_pixel(paper.dc, 120, page.height - 180), YELLOW);
    CHECK_EQUAL(gdi_pixel(paper.dc, 310, page.height - 310), RED);
    close_target(paper);
}

TEST(Closing_a_metafile_under_a_context_is_harmless)
{
    Page page = begin_page();
    Target target = attach((Target){.dc = page.dc}, request(0, 24));
    fill(0, 0, 5, 5, RED);
    DeleteEnhMetaFile(CloseEnhMetaFile(page.dc));
    glFinish();
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    CHECK(wglDeleteContext(target.context));
}
