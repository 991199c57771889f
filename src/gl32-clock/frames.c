#include <stdlib.h>

#include "clock.h"
#include "input.h"

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

static InputEvent *events;
static int event_count;
static int next_event;
static int64_t frame;

void input_load(FILE *file)
{
    if (!file)
        return;

    fseek(file, 0, SEEK_END);
    long size = ftell(file);
    rewind(file);
    events = size > 0 ? malloc(size) : NULL;
    if (events)
        event_count = fread(events, sizeof *events, size / sizeof *events, file);
    fclose(file);
}

/* The renderer calls this, one thread at a time, where the capture counts a frame. */
EXPORT void opengl32_frame_ended(void)
{
    clock_end_frame();

    frame++;
    int first = next_event;
    while (next_event < event_count && events[next_event].frame <= frame)
        next_event++;
    if (next_event > first)
        system_send_input(events + first, next_event - first);
}
