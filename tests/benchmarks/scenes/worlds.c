/* Places to walk through, in which most pixels are drawn more than once. */
#include "../../../samples/support/hall.h"
#include "desktop.h"

enum { CHUNKS_A_SIDE = 6, CHUNK_BLOCKS = 8 };
static GLuint chunk_lists;

static Texel paint_leaves(float s, float t)
{
    return (Texel){ scale(vector(0.4f, 0.8f, 0.3f), 0.6f + 0.4f * noise(s, t, 16)), noise(s + 0.3f, t, 8) > 0.35f };
}

/* The top, the front and both sides: those that the walker can face. */
static void send_block(Vector origin)
{
    static const struct {
        Vector corner, across, up;
        float light;
    } faces[] = {
        { { 0, 1, 1 }, { 1, 0, 0 }, { 0, 0, -1 }, 1 },
        { { 0, 0, 1 }, { 1, 0, 0 }, { 0, 1, 0 }, 0.8f },
        { { 1, 0, 1 }, { 0, 0, -1 }, { 0, 1, 0 }, 0.6f },
        { { 0, 0, 0 }, { 0, 0, 1 }, { 0, 1, 0 }, 0.6f },
    };

    for (int face = 0; face < COUNT(faces); face++) {
        glColor3f(faces[face].light, faces[face].light, faces[face].light);
        for (int corner = 0; corner < 4; corner++) {
            float s = corner == 1 || corner == 2, t = corner >= 2;
            Vector point = add(add(origin, faces[face].corner), add(scale(faces[face].across, s), scale(faces[face].up, t)));
            glTexCoord2f(s, t);
            glVertex3fv(&point.x);
        }
    }
}

static void send_chunk(int chunk, int is_canopy)
{
    const int world = CHUNKS_A_SIDE * CHUNK_BLOCKS;
    glBegin(GL_QUADS);
    for (int block = 0; block < CHUNK_BLOCKS * CHUNK_BLOCKS; block++) {
        int x = chunk % CHUNKS_A_SIDE * CHUNK_BLOCKS + block % CHUNK_BLOCKS, z = chunk / CHUNKS_A_SIDE * CHUNK_BLOCKS + block / CHUNK_BLOCKS;
        float ground = floorf(4 * noise((float)x / world, (float)z / world, 8));
        for (int layer = 0; layer < 2; layer++) {
            if (!is_canopy || chance(x * 2 + layer, z) < 0.3f)
                send_block(vector(x - world / 2.0f, ground + layer + 6 * is_canopy, (float)(z - world)));
        }
    }
    glEnd();
}

void prepare_blocks(const int *arguments)
{
    const float sky[] = { 0.6f, 0.75f, 0.95f, 1 };
    const GLuint textures[] = {
        make_texture(paint_stone, 16, GL_RGBA8, GL_NEAREST_MIPMAP_LINEAR),
        make_texture(paint_leaves, 16, GL_RGBA8, GL_NEAREST_MIPMAP_LINEAR),
    };
    (void)arguments;

    chunk_lists = glGenLists(CHUNKS_A_SIDE * CHUNKS_A_SIDE);
    for (int chunk = 0; chunk < CHUNKS_A_SIDE * CHUNKS_A_SIDE; chunk++) {
        glNewList(chunk_lists + chunk, GL_COMPILE);
        for (int is_canopy = 0; is_canopy < 2; is_canopy++) {
            glBindTexture(GL_TEXTURE_2D, textures[is_canopy]);
            send_chunk(chunk, is_canopy);
        }
        glEndList();
    }

    glClearColor(sky[0], sky[1], sky[2], sky[3]);
    glFogfv(GL_FOG_COLOR, sky);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 45);
    glAlphaFunc(GL_GREATER, 0.5f);
    const GLenum switches[] = { GL_FOG, GL_ALPHA_TEST, GL_TEXTURE_2D, GL_DEPTH_TEST, GL_CULL_FACE };
    for (int index = 0; index < COUNT(switches); index++)
        glEnable(switches[index]);
}

/* From far to near, so the depth test saves little. */
void draw_blocks(int frame)
{
    clear();
    look_at(vector(0.3f + 0.2f * sway(frame), 6.4f, 0.5f), vector(2, 4.5f, -12));
    for (int chunk = 0; chunk < CHUNKS_A_SIDE * CHUNKS_A_SIDE; chunk++)
        glCallList(chunk_lists + chunk);
}

void prepare_polished_hall(const int *arguments)
{
    (void)arguments;
    hall_prepare(GL_LINEAR_MIPMAP_NEAREST);
}

static void draw_hall(void)
{
    hall_draw_textures();
    hall_draw_lightmaps();
}

static void draw_pool(void)
{
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++)
        glVertex3f(corner == 1 || corner == 2 ? 2.6f : -2.6f, 0.02f, corner >= 2 ? -HALL_LENGTH + 2 : -3);
    glEnd();
}

/* Marks the pool in the stencil buffer, and draws the hall there again, upside down. */
void draw_polished_hall(int frame)
{
    clear();
    look_at(vector(1.2f, 1.8f, -2 + 0.2f * sway(frame)), vector(-1, 1.5f, -12));
    draw_hall();

    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    glDisable(GL_TEXTURE_2D);
    glStencilFunc(GL_ALWAYS, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    draw_pool();

    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_TEXTURE_2D);
    glStencilFunc(GL_EQUAL, 1, 1);
    glClipPlane(GL_CLIP_PLANE0, (const double[]){ 0, -1, 0, -0.01 });
    glEnable(GL_CLIP_PLANE0);
    glScalef(1, -1, 1);
    glFrontFace(GL_CW);
    draw_hall();
    glPopAttrib();
}
