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

static void open_used_context(void)
{
    open_context(40);
    draw_triangles(6000);
    glFinish();
    REQUIRE(glGetError() == GL_NO_ERROR);
}

static void idle(void)
{
    enum { CONTEXTS = 50, MEGABYTE = 1000000 };
    open_used_context();
    long held_before = bytes_held(), resident_before = resident_bytes();
    for (int context = 0; context < CONTEXTS; context++)
        open_used_context();

    long held = (bytes_held() - held_before) / CONTEXTS, resident = (resident_bytes() - resident_before) / CONTEXTS;
    printf("a context holds %ld bytes of the C heap, and adds %ld resident bytes\n", held, resident);
    REQUIRE(held > 0 && held < MEGABYTE && resident < MEGABYTE);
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
    else
        REQUIRE(!"the argument is known");
    return 0;
}
