/* Prints what the clocks of Linux show before it starts and after a frame, then paces its frames in every way. */
#include <GL/osmesa.h>
#include <poll.h>
#include <pthread.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "pacing.h"

static unsigned char pixels[4 * 4 * 4];

static long milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void sleep_for(int length)
{
    usleep(length * 1000u);
}

static void wait_for_nothing(int limit)
{
    poll(NULL, 0, limit);
}

static void *do_work(void *work)
{
    ((void (*)(void))work)();
    return NULL;
}

static void wait_for_thread(void (*work)(void))
{
    pthread_t thread;
    pthread_create(&thread, NULL, do_work, work);
    pthread_join(thread, NULL);
}

static void draw_frame(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
}

static void wait_for_deadline(void)
{
    static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
    struct timespec deadline;
    clock_gettime(CLOCK_REALTIME, &deadline);
    deadline.tv_nsec += FRAME_LIMIT * 1000000;
    deadline.tv_sec += deadline.tv_nsec / 1000000000;
    deadline.tv_nsec %= 1000000000;

    pthread_mutex_lock(&mutex);
    pthread_cond_timedwait(&condition, &mutex, &deadline);
    pthread_mutex_unlock(&mutex);
}

__attribute__((constructor)) static void print_clocks(void)
{
    struct timeval day;
    gettimeofday(&day, NULL);
    time_t seconds = time(NULL);
    printf("%ld %ld.%06ld %ld %ld %s", milliseconds(), day.tv_sec, day.tv_usec, seconds, clock(), ctime(&seconds));
}

int main(void)
{
    if (!OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 4, 4))
        return 1;
    draw_frame();
    print_clocks();
    pace_every_way();
    pace("deadline", wait_for_deadline);
    return 0;
}
