#include "../support/drawing.h"
#include "../support/imports.h"

#include <math.h>

enum { WIDTH = 200, HEIGHT = 120, BASE = 1000, EM = 100, LEFT = 20, BASELINE = 30 };

/* Windows has this raster font. Wine has one of the name, which Debian's package leaves uninstalled. */
static HFONT select_raster_font(HDC dc)
{
    TEXTMETRICA metrics;
    AddFontResourceExA("Z:/usr/share/wine/fonts/sserife.fon", FR_PRIVATE, NULL);
    HFONT font = CreateFontA(16, 0, 0, 0, FW_NORMAL, 0, 0, 0, ANSI_CHARSET, OUT_RASTER_PRECIS, 0, 0, 0, "MS Sans Serif");
    SelectObject(dc, font);
    CHECK(GetTextMetricsA(dc, &metrics) && !(metrics.tmPitchAndFamily & TMPF_TRUETYPE));
    return font;
}

static HFONT select_truetype_font(HDC dc, int em)
{
    HFONT font = CreateFontA(-em, 0, 0, 0, FW_NORMAL, 0, 0, 0, ANSI_CHARSET, OUT_TT_ONLY_PRECIS, 0, NONANTIALIASED_QUALITY, 0, "Tahoma");
    SelectObject(dc, font);
    return font;
}

static int count_lit(Target target)
{
    int count = 0;
    glFinish();
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++)
        count += (((DWORD *)target.bits)[pixel] & WHITE) != 0;
    return count;
}

/* How many pixels differ from the text as GDI draws it in the target's font. */
static int count_differences_from_gdi(Target target, const WCHAR *text)
{
    Target reference = create_dib(WIDTH, HEIGHT, 32, NULL);
    SelectObject(reference.dc, GetCurrentObject(target.dc, OBJ_FONT));
    SetTextColor(reference.dc, WHITE);
    SetBkMode(reference.dc, TRANSPARENT);
    SetTextAlign(reference.dc, TA_BASELINE);
    TextOutW(reference.dc, LEFT, HEIGHT - BASELINE, text, lstrlenW(text));
    GdiFlush();
    CHECK(count_lit(target) > 50);
    int count = 0;
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++)
        count += ((((DWORD *)target.bits)[pixel] ^ ((DWORD *)reference.bits)[pixel]) & WHITE) != 0;
    close_target(reference);
    return count;
}

static void call_lists(const WCHAR *text)
{
    glListBase(BASE);
    glCallLists(lstrlenW(text), GL_UNSIGNED_SHORT, text);
}

static void draw_bitmap_text(const WCHAR *text)
{
    clear_to(BLACK);
    glRasterPos2i(LEFT, BASELINE);
    call_lists(text);
}

static void draw_outline_text(const WCHAR *text, float turn)
{
    clear_to(BLACK);
    glLoadIdentity();
    glTranslatef(LEFT, BASELINE, 0);
    glRotatef(turn, 0, 1, 0);
    glScalef(EM, EM, EM);
    call_lists(text);
}

TEST(Bitmap_text_matches_gdi_in_raster_and_truetype_fonts)
{
    Target target = open_dib(WIDTH, HEIGHT);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    HFONT raster = select_raster_font(target.dc);
    CHECK(wglUseFontBitmapsA(target.dc, 0, 256, BASE));
    draw_bitmap_text(L"Hej, W\xE9q!");
    CHECK_EQUAL(count_differences_from_gdi(target, L"Hej, W\xE9q!"), 0);

    HFONT font = select_truetype_font(target.dc, 40);
    CHECK(wglUseFontBitmapsW(target.dc, 32, 0x420, BASE + 32));
    draw_bitmap_text(L"jW \x0416g");
    CHECK_EQUAL(count_differences_from_gdi(target, L"jW \x0416g"), 0);
    CHECK(gl_integer(GL_UNPACK_ROW_LENGTH) == 3 && gl_integer(GL_UNPACK_LSB_FIRST));
    close_target(target);
    DeleteObject(raster);
    DeleteObject(font);
}

TEST(An_undefined_glyph_gives_an_empty_list_and_list_zero_is_skipped)
{
    Target target = open_dib(WIDTH, HEIGHT);
    HFONT font = select_truetype_font(target.dc, 40);
    CHECK(wglUseFontBitmapsA(target.dc, 0, 2, 0) && glIsList(1));
    CHECK(wglUseFontBitmapsW(target.dc, 0xFDD0, 1, BASE + 1) && glIsList(BASE + 1));
    draw_bitmap_text(L"\x0001");
    CHECK_EQUAL(count_lit(target), 0);
    CHECK_EQUAL(gl_integer(GL_CURRENT_RASTER_POSITION), LEFT);
    close_target(target);
    DeleteObject(font);
}

TEST(Outline_polygons_have_holes_face_forward_and_match_gdi)
{
    Target target = open_dib(WIDTH, HEIGHT);
    GLYPHMETRICSFLOAT metrics[96];
    GLYPHMETRICS expected;
    /* The size that is selected does not matter. */
    HFONT small = select_truetype_font(target.dc, 9);
    CHECK(wglUseFontOutlinesA(target.dc, 32, COUNT(metrics), BASE + 32, 0, 0, WGL_FONT_POLYGONS, metrics));
    HFONT font = select_truetype_font(target.dc, EM);
    GetGlyphOutlineA(target.dc, 'O', GGO_METRICS, &expected, 0, NULL, &(MAT2){.eM11 = {0, 1}, .eM22 = {0, 1}});
    GLYPHMETRICSFLOAT o = metrics['O' - 32];
    CHECK_BETWEEN(o.gmfCellIncX * EM - expected.gmCellIncX, -1.5, 1.5);
    CHECK_BETWEEN(o.gmfBlackBoxY * EM - expected.gmBlackBoxY, -2.5, 2.5);
    CHECK_BETWEEN(o.gmfptGlyphOrigin.y * EM - expected.gmptGlyphOrigin.y, -2.5, 2.5);

    glEnable(GL_CULL_FACE);
    glFrontFace(GL_CW);
    draw_outline_text(L"OB", 0);
    CHECK(count_differences_from_gdi(target, L"OB") < count_lit(target) / 5);
    CHECK_EQUAL(gl_pixel(LEFT + (int)(o.gmfCellIncX * EM / 2), BASELINE + (int)(o.gmfBlackBoxY * EM / 2)), BLACK);

    GLfloat matrix[16];
    draw_outline_text(L"O ", 0);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(metrics[0].gmfCellIncX > 0.1f);
    CHECK_BETWEEN(matrix[12] - LEFT - EM * (o.gmfCellIncX + metrics[0].gmfCellIncX), -0.01, 0.01);
    close_target(target);
    DeleteObject(font);
    DeleteObject(small);
}

TEST(An_extruded_glyph_is_a_closed_solid_along_negative_z_with_outward_normals)
{
    Target target = open_dib(WIDTH, HEIGHT);
    HFONT font = select_truetype_font(target.dc, EM);
    CHECK(wglUseFontOutlinesW(target.dc, 'O', 1, BASE + 'O', 0.002f, 0.5f, WGL_FONT_POLYGONS, NULL));
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_NORMALIZE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_EMISSION, (GLfloat[]){1, 0, 0, 1});

    /* Seen from its left, the glyph is a wall that reaches from z = 0 to the right. */
    draw_outline_text(L"O", -90);
    CHECK(gl_pixel(LEFT + 2, BASELINE + 35) > 0x808080 && gl_pixel(LEFT + 48, BASELINE + 35) > 0x808080);
    CHECK(gl_pixel(LEFT - 2, BASELINE + 35) == BLACK && gl_pixel(LEFT + 52, BASELINE + 35) == BLACK);

    glMatrixMode(GL_PROJECTION);
    glTranslatef(WIDTH / 2 - LEFT, 0, 0);
    glMatrixMode(GL_MODELVIEW);
    for (int turn = 20; turn < 360; turn += 70) {
        int inside = 0;
        draw_outline_text(L"O", (float)turn);
        CHECK(count_lit(target) > 1000);
        for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++)
            inside += target.bits[4 * pixel + 2] != target.bits[4 * pixel];
        /* Front and back faces tie in depth at the silhouette. */
        CHECK_BETWEEN(inside, 0, 5);
    }
    close_target(target);
    DeleteObject(font);
}

static int count_line_values(Target target, float deviation, float extrusion)
{
    static GLfloat feedback[20000];
    CHECK(wglUseFontOutlinesA(target.dc, 'O', 1, BASE + 'O', deviation, extrusion, WGL_FONT_LINES, NULL));
    glFeedbackBuffer(COUNT(feedback), GL_2D, feedback);
    glRenderMode(GL_FEEDBACK);
    draw_outline_text(L"O", 0);
    int count = glRenderMode(GL_RENDER);
    for (int index = 0; index < count; index += 5)
        CHECK(feedback[index] == GL_LINE_TOKEN || feedback[index] == GL_LINE_RESET_TOKEN);
    return count;
}

TEST(Outline_lines_follow_the_deviation_and_the_extrusion)
{
    Target target = open_dib(WIDTH, HEIGHT);
    HFONT font = select_truetype_font(target.dc, EM);
    int coarse = count_line_values(target, 0.05f, 0);
    CHECK(coarse > 0 && count_line_values(target, 0, 0) > 2 * coarse);
    CHECK_EQUAL(count_line_values(target, 0.05f, 1), 3 * coarse);
    close_target(target);
    DeleteObject(font);
}

TEST(Bad_font_arguments_make_no_lists)
{
    Target target = open_dib(WIDTH, HEIGHT);
    HFONT raster = select_raster_font(target.dc);
    CHECK_FAILS(wglUseFontOutlinesA(target.dc, 'A', 1, BASE, 0, 0, WGL_FONT_LINES, NULL), ERROR_INVALID_PARAMETER);
    HFONT font = select_truetype_font(target.dc, EM);
    CHECK_FAILS(wglUseFontOutlinesA(target.dc, 'A', 1, BASE, -1, 0, WGL_FONT_LINES, NULL), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglUseFontOutlinesA(target.dc, 'A', 1, BASE, 0, NAN, WGL_FONT_LINES, NULL), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglUseFontOutlinesW(target.dc, 'A', 1, BASE, 0, 0, 2, NULL), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglUseFontBitmapsA(target.dc, 'A', MAXDWORD, BASE), ERROR_INVALID_PARAMETER);
    CHECK_FAILS(wglUseFontBitmapsA(NULL, 'A', 1, BASE), ERROR_INVALID_HANDLE);
    glNewList(1, GL_COMPILE);
    CHECK_FAILS(wglUseFontBitmapsA(target.dc, 'A', 1, BASE), ERROR_INVALID_OPERATION);
    glEndList();
    CHECK(!glIsList(BASE));
    wglMakeCurrent(NULL, NULL);
    CHECK_FAILS(wglUseFontBitmapsW(target.dc, 'A', 1, BASE), ERROR_INVALID_HANDLE);
    close_target(target);
    DeleteObject(font);
    DeleteObject(raster);
}

/* Unlike Wine, Windows fills either the bare structure or all of it with the font's names. */
static UINT WINAPI get_metrics_as_windows_does(HDC dc, UINT size, OUTLINETEXTMETRICW *metrics)
{
    BOOL is_partial = metrics && size > sizeof *metrics && size < GetOutlineTextMetricsW(dc, 0, NULL);
    return is_partial ? 0 : GetOutlineTextMetricsW(dc, size, metrics);
}

TEST(Outlines_give_the_font_metrics_all_the_room_that_they_need)
{
    Target target = open_dib(WIDTH, HEIGHT);
    HFONT font = select_truetype_font(target.dc, EM);
    replace_import("GetOutlineTextMetricsW", (Function)get_metrics_as_windows_does);
    CHECK(wglUseFontOutlinesW(target.dc, 'A', 1, BASE, 0, 0, WGL_FONT_LINES, NULL));
    replace_import("GetOutlineTextMetricsW", (Function)GetOutlineTextMetricsW);
    close_target(target);
    DeleteObject(font);
}
