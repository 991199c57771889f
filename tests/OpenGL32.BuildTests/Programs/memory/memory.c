/* Watches the library's memory, and takes it away, in the way that the argument names. */
#include "allocator.h"
#include "scenes.h"

#include <GL/osmesa.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SIDE = 200, PATIENCE_SECONDS = 120, FOR_EVER = INT_MAX };

#define REQUIRE(condition) ((condition) ? (void)0 : fail(__LINE__, #condition))

static GLuint picture[SIDE * SIDE], expected[SIDE * SIDE];
static char place[100];

static void fail(int line, const char *condition)
{
    printf("line %d: %s %s\n", line, condition, place);
    fflush(stdout);
    _exit(1);
}

static OSMesaContext try_context(int side)
{
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
    if (!context || OSMesaMakeCurrent(context, picture, GL_UNSIGNED_BYTE, side, side))
        return context;
    OSMesaDestroyContext(context);
    return NULL;
}

static OSMesaContext open_context(int side)
{
    OSMesaContext context = try_context(side);
    REQUIRE(context);
    return context;
}

static void draw(const Scene *scene)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT);
    scene->draw();
    glPopClientAttrib();
    glPopAttrib();
    glFinish();
}

static int is_as_expected(void)
{
    return memcmp(picture, expected, sizeof picture) == 0;
}

static void learn_picture(const Scene *scene)
{
    OSMesaContext context = open_context(SIDE);
    draw(scene);
    REQUIRE(glGetError() == GL_NO_ERROR);
    memcpy(expected, picture, sizeof picture);
    OSMesaDestroyContext(context);
}

/*
 * Runs a trial, and gives its result. The runtime allocates a few things once, at moments of its own, so only growth that repeats
 * is a leak. A worker keeps what it has grown, so leaks are sought only when there is none.
 */
static int without_leak(int (*trial)(const Scene *, long, long), const Scene *scene, long granted, long refused)
{
    snprintf(place, sizeof place, "in \"%s\", with %ld refused after %ld", scene->name, refused, granted);
    for (int attempt = 0;; attempt++) {
        long held_before = bytes_held();
        int result = trial(scene, granted, refused);
        if (bytes_held() == held_before || strcmp(getenv("OPENGL32_THREADS"), "1") != 0)
            return result;
        REQUIRE(attempt < 2);
    }
}

/* Gives whether the scene got as far as the refusal. */
static int survives(const Scene *scene, long granted, long refused)
{
    OSMesaContext context = open_context(SIDE);
    refuse_allocations(granted, refused);
    draw(scene);
    long refusals = stop_refusing();

    /* The library may find a way to do without. Inside glBegin, the second query would fail. */
    GLenum error = glGetError();
    REQUIRE(error == GL_OUT_OF_MEMORY ? refusals > 0 : error == GL_NO_ERROR && is_as_expected());
    REQUIRE(glGetString(GL_VERSION) && glGetError() == GL_NO_ERROR);

    draw(scene);
    REQUIRE(glGetError() == GL_NO_ERROR);
    REQUIRE(is_as_expected());
    OSMesaDestroyContext(context);
    return refusals > 0;
}

static void fail_in_turn(long refused)
{
    for (const Scene *scene = scenes; scene->name; scene++) {
        learn_picture(scene);
        long granted = 0;
        while (without_leak(survives, scene, granted, refused))
            granted++;
        REQUIRE(granted > 0);
        printf("%s: %ld allocations\n", scene->name, granted);
    }
}

static int survives_creation(const Scene *scene, long granted, long refused)
{
    refuse_allocations(granted, refused);
    OSMesaContext context = try_context(SIDE);
    long refusals = stop_refusing();
    REQUIRE(granted > 0 || !context);

    if (!context)
        context = open_context(SIDE);
    draw(scene);
    REQUIRE(glGetError() == GL_NO_ERROR && is_as_expected());
    OSMesaDestroyContext(context);
    return refusals > 0;
}

static void fail_creation_in_turn(void)
{
    learn_picture(scenes);
    long granted = 0;
    while (without_leak(survives_creation, scenes, granted, FOR_EVER))
        granted++;
}

static void draw_many_batches(void)
{
    for (int batch = 0; batch < 20000; batch++) {
        glShadeModel(batch % 2 ? GL_FLAT : GL_SMOOTH);
        draw_triangles(1);
        glVertexPointer(2, GL_FLOAT, 0, (GLfloat[6]){ 0 });
        glEnableClientState(GL_VERTEX_ARRAY);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    glFinish();
}

/* A refused allocation costs as much as a hundred small draws, so the library must not try for each. */
static void starve(void)
{
    for (long granted = 0; granted < 8; granted++) {
        snprintf(place, sizeof place, "after %ld", granted);
        OSMesaContext context = open_context(SIDE);
        refuse_allocations(granted, FOR_EVER);
        draw_many_batches();
        long refusals = stop_refusing();
        printf("%ld refusals\n", refusals);
        REQUIRE(refusals < 1000);
        REQUIRE(glGetError() == (refusals > 0 ? GL_OUT_OF_MEMORY : GL_NO_ERROR));
        OSMesaDestroyContext(context);
    }
}

/* Texture objects live on the GC heap, whose first collections need a little of the C heap. */
static void collect_while_starved(void)
{
    open_context(SIDE);
    refuse_allocations(0, FOR_EVER);
    for (int round = 0; round < 100000; round++) {
        const GLuint name = 1;
        glBindTexture(GL_TEXTURE_2D, name);
        glDeleteTextures(1, &name);
    }
    REQUIRE(stop_refusing() > 0);
    REQUIRE(glGetError() == GL_NO_ERROR);
}

static long resident_bytes(void)
{
    long pages = 0;
    FILE *status = fopen("/proc/self/statm", "r");
    REQUIRE(status && fscanf(status, "%*d %ld", &pages) == 1);
    fclose(status);
    return pages * sysconf(_SC_PAGESIZE);
}

static void draw_separate_triangles(void)
{
    draw_triangles(6000);
}

static void draw_indexed_triangles(void)
{
    enum { CORNERS = 500, INDEXES = 3 * 6000 };
    static GLfloat corners[CORNERS][2];
    static GLushort indexes[INDEXES];
    for (int index = 0; index < INDEXES; index++) {
        corners[index % CORNERS][index / CORNERS % 2] = rand() % 200 / 100.0f - 1;
        indexes[index] = rand() % CORNERS;
    }
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glDrawElements(GL_TRIANGLES, INDEXES, GL_UNSIGNED_SHORT, indexes);
}

static void draw_outlined_triangles(void)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_indexed_triangles();
}

static void open_used_context(void (*use)(void))
{
    open_context(40);
    use();
    glFinish();
    REQUIRE(glGetError() == GL_NO_ERROR);
}

static void idle_after(void (*use)(void))
{
    enum { CONTEXTS = 50, MEGABYTE = 1000000 };
    open_used_context(use);
    long held_before = bytes_held(), resident_before = resident_bytes();
    for (int context = 0; context < CONTEXTS; context++)
        open_used_context(use);

    long held = (bytes_held() - held_before) / CONTEXTS, resident = (resident_bytes() - resident_before) / CONTEXTS;
    printf("a context holds %ld bytes of the C heap, and adds %ld resident bytes\n", held, resident);
    REQUIRE(held > 0 && held < MEGABYTE && resident < MEGABYTE);
}

static void idle(void)
{
    idle_after(draw_separate_triangles);
    idle_after(draw_indexed_triangles);
    idle_after(draw_outlined_triangles);
}

static void draw_grid(int cells)
{
    for (int row = 0; row < cells; row++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int vertex = 0; vertex < 2 * (cells + 1); vertex++)
            glVertex2f(2.0f * (vertex / 2) / cells - 1, 2.0f * (row + vertex % 2) / cells - 1);
        glEnd();
    }
}

static void draw_frames(GLuint list, int frames)
{
    for (int frame = 0; frame < frames; frame++) {
        glCallList(list);
        glFinish();
    }
}

/* An outlined mesh in a list makes the largest jobs. */
static void repeat_large_frames(void)
{
    enum { LARGE_SIDE = 512, HEAVY = 1, LIGHT = 2 };
    static GLuint large_picture[LARGE_SIDE * LARGE_SIDE];
    REQUIRE(OSMesaMakeCurrent(open_context(SIDE), large_picture, GL_UNSIGNED_BYTE, LARGE_SIDE, LARGE_SIDE));
    glViewport(0, 0, LARGE_SIDE, LARGE_SIDE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (GLuint list = HEAVY; list <= LIGHT; list++) {
        glNewList(list, GL_COMPILE);
        draw_grid(list == HEAVY ? 100 : 1);
        glEndList();
    }

    draw_frames(HEAVY, 10);
    long allocations_before = allocations_so_far(), held_before = bytes_held();
    draw_frames(HEAVY, 100);
    REQUIRE(allocations_so_far() == allocations_before);

    draw_frames(LIGHT, 1000);
    printf("light frames gave back %ld bytes\n", held_before - bytes_held());
    REQUIRE(held_before - bytes_held() > 4000000);
}

int main(int count, char **arguments)
{
    REQUIRE(count == 2);
    alarm(PATIENCE_SECONDS);
    watch_library(OSMesaCreateContextExt);

    /* What the process keeps for good is allocated here. */
    OSMesaContext context = open_context(SIDE);
    glGetString(GL_VERSION);
    OSMesaDestroyContext(context);

    if (strcmp(arguments[1], "fail-one") == 0)
        fail_in_turn(1);
    else if (strcmp(arguments[1], "fail-all") == 0)
        fail_in_turn(FOR_EVER);
    else if (strcmp(arguments[1], "fail-creation") == 0)
        fail_creation_in_turn();
    else if (strcmp(arguments[1], "starve") == 0)
        starve();
    else if (strcmp(arguments[1], "collect") == 0)
        collect_while_starved();
    else if (strcmp(arguments[1], "idle") == 0)
        idle();
    else if (strcmp(arguments[1], "repeat") == 0)
        repeat_large_frames();
    else
        REQUIRE(!"the argument is known");
    return 0;
}
