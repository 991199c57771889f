/* Times scenes on whichever OpenGL library the loader finds, and prints a row for each. The driver compares libraries. */
#include "scenes/scene.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WARM_UP_FRAMES = 3, FEWEST_FRAMES = 5, MOST_FRAMES = 100000 };

static const char usage[] = "usage: bench [OPTION...] [SCENE | main | desktop | sweep | textures]...\n"
                            "  --list          print the names of the scenes\n"
                            "  --size WxH      of the surface (1024x768)\n"
                            "  --seconds S     time each scene for this long (1)\n"
                            "  --frames N      time exactly N frames instead; 0 only draws the picture\n"
                            "  --scale N       multiply the triangles, particles, sprites or textures\n"
                            "  --pictures DIR  write each scene's first frame there, as SCENE.ppm\n"
                            "  --present       also swap buffers in each frame\n"
                            "  --growth        print the bytes of memory that a frame touches for the first time, over as many frames again\n";

static const struct {
    const char *name;
    const Scene *scenes;
} groups[] = {
    { "main", main_scenes }, { "desktop", desktop_scenes }, { "sweep", sweep_scenes }, { "sweep", later_scenes }, { "textures", texture_scenes },
};

static struct {
    int width, height, frames, list, present, growth;
    double seconds;
    const char *pictures;
} options = { .width = CANVAS_WIDTH, .height = CANVAS_HEIGHT, .frames = -1, .seconds = 1 };

static _Noreturn void fail(const char *subject, const char *problem)
{
    fprintf(stderr, "bench: %s: %s\n", subject, problem);
    exit(EXIT_FAILURE);
}

static int compare(const void *left, const void *right)
{
    return (*(const double *)left > *(const double *)right) - (*(const double *)left < *(const double *)right);
}

static double median(double *values, int count)
{
    qsort(values, count, sizeof *values, compare);
    return count ? values[count / 2] : 0;
}

/* Returns the FNV-1a hash of the frame's RGBA bytes. It reads row by row, so as not to raise the peak memory. */
static unsigned long long take_picture(const char *name)
{
    unsigned long long hash = 0xCBF29CE484222325;
    GLubyte *row = malloc((size_t)options.width * 4);
    FILE *file = NULL;
    char path[1024];
    if (options.pictures) {
        snprintf(path, sizeof path, "%s/%s.ppm", options.pictures, name);
        if (!(file = fopen(path, "wb")))
            fail(path, "cannot be written");
        fprintf(file, "P6\n%d %d\n255\n", options.width, options.height);
    }
    for (int y = options.height - 1; y >= 0; y--) {
        glReadPixels(0, y, options.width, 1, GL_RGBA, GL_UNSIGNED_BYTE, row);
        for (int index = 0; index < options.width * 4; index++)
            hash = (hash ^ row[index]) * 0x100000001B3;
        for (int x = 0; file && x < options.width; x++)
            memmove(row + 3 * x, row + 4 * x, 3);
        if (file)
            fwrite(row, 3, options.width, file);
    }
    if (file && fclose(file) != 0)
        fail(path, "cannot be written");
    free(row);
    return hash;
}

/* Returns the time at which the last command had been issued. */
static double draw_frame(const Scene *scene, int frame)
{
    scene->draw(frame);
    double submitted = milliseconds();
    glFinish();
    if (options.present)
        present();
    return submitted;
}

static int wants_another_frame(int count, double elapsed)
{
    if (options.frames >= 0)
        return count < options.frames;
    return count < FEWEST_FRAMES || (count < MOST_FRAMES && elapsed < options.seconds * 1000);
}

static double growth_of_a_frame(const Scene *scene, int frames)
{
    resident_kilobytes(); /* its own first use touches memory */
    long before = resident_kilobytes();
    for (int frame = 0; frame < frames; frame++)
        draw_frame(scene, frame);
    return 1024.0 * (resident_kilobytes() - before) / frames;
}

static void run(const Scene *scene)
{
    static double frame_times[MOST_FRAMES], submit_times[MOST_FRAMES];
    if (!open_surface(options.width, options.height, scene->format))
        fail(scene->name, "the library cannot make a context for this scene");
    clear();
    scene->prepare(scene->arguments);
    scene->draw(0);
    unsigned long long hash = take_picture(scene->name);

    for (int frame = 1; frame <= WARM_UP_FRAMES && options.frames != 0; frame++)
        draw_frame(scene, frame);
    int count = 0;
    for (double first = milliseconds(), start = first; wants_another_frame(count, start - first); count++) {
        submit_times[count] = draw_frame(scene, count) - start;
        frame_times[count] = milliseconds() - start;
        start += frame_times[count];
    }

    if (glGetError() != GL_NO_ERROR)
        fail(scene->name, "raised a GL error");
    if (options.growth)
        printf("growth\t%.1f\n", growth_of_a_frame(scene, count));
    printf("%s\t%.4f\t%.4f\t%ld\t%016llx\t%s\n", scene->name, median(frame_times, count), median(submit_times, count), peak_kilobytes(),
           hash, (const char *)glGetString(GL_RENDERER));
    fflush(stdout);
    close_surface();
}

static void run_named(const char *name)
{
    int found = 0;
    for (int group = 0; group < COUNT(groups); group++) {
        for (const Scene *scene = groups[group].scenes; scene->name; scene++) {
            if (strcmp(name, groups[group].name) != 0 && strcmp(name, scene->name) != 0)
                continue;
            found = 1;
            if (options.list)
                puts(scene->name);
            else
                run(scene);
        }
    }
    if (!found)
        fail(name, "is not a scene; --list main desktop sweep textures names them all");
}

/* Returns how many arguments the option took, or 0 if it is wrong. */
static int read_option(const char *name, const char *value)
{
    int *flag = !strcmp(name, "--list") ? &options.list : !strcmp(name, "--present") ? &options.present
        : !strcmp(name, "--growth") ? &options.growth : NULL;
    if (flag)
        return *flag = 1;
    if (!value)
        return 0;
    if (!strcmp(name, "--size"))
        return sscanf(value, "%dx%d", &options.width, &options.height) == 2 && options.width > 0 && options.height > 0 ? 2 : 0;
    if (!strcmp(name, "--seconds"))
        return sscanf(value, "%lf", &options.seconds) == 1 ? 2 : 0;
    if (!strcmp(name, "--frames"))
        return sscanf(value, "%d", &options.frames) == 1 && options.frames <= MOST_FRAMES ? 2 : 0;
    if (!strcmp(name, "--scale"))
        return sscanf(value, "%d", &work_scale) == 1 && work_scale > 0 ? 2 : 0;
    if (!strcmp(name, "--pictures"))
        return (options.pictures = value) ? 2 : 0;
    return 0;
}

int main(int count, char **arguments)
{
    int next = 1;
    for (int taken; next < count && arguments[next][0] == '-'; next += taken) {
        if (!(taken = read_option(arguments[next], arguments[next + 1]))) {
            fputs(usage, stderr);
            return EXIT_FAILURE;
        }
    }
    if (options.growth)
        use_small_pages();
    if (!options.list)
        puts("scene\tframe_ms\tsubmit_ms\tpeak_kb\thash\trenderer");
    if (next == count)
        run_named("main");
    for (; next < count; next++)
        run_named(arguments[next]);
    return EXIT_SUCCESS;
}
