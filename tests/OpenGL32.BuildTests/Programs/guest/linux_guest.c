/* Calls GL at the awkward moment that its first argument names. The second is the path of linux_hook's library. */
#define _GNU_SOURCE
#include "work.h"

#include <GL/osmesa.h>
#include <dirent.h>
#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 120, TEXTURES = 16 };

static const char *hook_path;
static void (*when_loading)(void), (*when_unloading)(void);

void fail(int line, const char *condition)
{
    printf("line %d: %s\n", line, condition);
    fflush(stdout);
    _exit(1);
}

void on_library_event(int is_loading)
{
    void (*action)(void) = is_loading ? when_loading : when_unloading;
    if (action)
        action();
}

static OSMesaContext bind_context(OSMesaContext context)
{
    REQUIRE(context && OSMesaMakeCurrent(context, malloc(SIDE * SIDE * 4), GL_UNSIGNED_BYTE, SIDE, SIDE));
    return context;
}

static void open_context(void)
{
    bind_context(OSMesaCreateContext(OSMESA_RGBA, NULL));
}

static void close_context(void)
{
    OSMesaContext context = OSMesaGetCurrentContext();
    REQUIRE(context && OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    OSMesaDestroyContext(context);
}

static void work(void)
{
    if (!OSMesaGetCurrentContext())
        open_context();
    draw_and_check();
    cause_collections();
}

static void work_and_close(void)
{
    work();
    close_context();
}

static void *call(void *function)
{
    ((void (*)(void))function)();
    return NULL;
}

static pthread_t start_thread(void (*function)(void))
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, call, (void *)function) == 0);
    return thread;
}

static void on_new_thread(void (*function)(void))
{
    pthread_join(start_thread(function), NULL);
}

static int thread_count(void)
{
    int count = 0;
    DIR *tasks = opendir("/proc/self/task");
    for (struct dirent *task; (task = readdir(tasks));)
        count += task->d_name[0] != '.';
    closedir(tasks);
    return count;
}

/* Loading and exit */

static void constructor(void)
{
    when_loading = work;
    REQUIRE(dlopen(hook_path, RTLD_NOW));
    draw_and_check();
    REQUIRE(thread_count() > 1);
}

static void first_call_at_exit(void)
{
    when_unloading = work_and_close;
    REQUIRE(dlopen(hook_path, RTLD_NOW));
}

static void last_calls_at_exit(void)
{
    atexit(work_and_close);
    first_call_at_exit();
    work();
    queue_layers(100);
}

/* Threads that end */

static pthread_key_t key;
static OSMesaContext left_behind;

static void in_each_round(void *round)
{
    if ((long)round < PTHREAD_DESTRUCTOR_ITERATIONS) {
        pthread_setspecific(key, (char *)round + 1);
        return;
    }

    REQUIRE(OSMesaGetCurrentContext() == left_behind);
    work();
    ((void (*)(GLenum))OSMesaGetProcAddress("glActiveTextureARB"))(GL_TEXTURE1);
    close_context();
}

static void end_unused(void)
{
    pthread_setspecific(key, (void *)1);
}

static void leave_context_current(void)
{
    open_context();
    left_behind = OSMesaGetCurrentContext();
}

static void end_used(void)
{
    leave_context_current();
    end_unused();
}

static void key_destructors(void)
{
    work();
    pthread_key_create(&key, in_each_round);
    on_new_thread(end_unused);
    on_new_thread(end_used);
    on_new_thread(leave_context_current);
    bind_context(left_behind);
    work();
}

/* Faults */

static void *guarded;
static volatile int faults;
static sigjmp_buf escape;

void forbid_access(void *memory)
{
    mprotect(memory, GUARDED_BYTES, PROT_NONE);
}

static void mend(int signal, siginfo_t *information, void *context)
{
    (void)signal;
    (void)context;
    REQUIRE((size_t)((char *)information->si_addr - (char *)guarded) < GUARDED_BYTES);
    mprotect(guarded, GUARDED_BYTES, PROT_READ | PROT_WRITE);
    faults++;
}

static void jump_out(int signal)
{
    faults++;
    siglongjmp(escape, signal);
}

static void map_guarded(void)
{
    guarded = mmap(NULL, GUARDED_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

static void mended_faults(void)
{
    map_guarded();
    sigaction(SIGSEGV, &(struct sigaction){ .sa_sigaction = mend, .sa_flags = SA_SIGINFO }, NULL);
    open_context();
    int expected = use_guarded_memory(guarded);
    REQUIRE(faults == expected);
}

static void abandoned_calls(void)
{
    map_guarded();
    forbid_access(guarded);
    open_context();
    signal(SIGSEGV, jump_out);

    if (!sigsetjmp(escape, 1))
        glColor3fv(guarded);
    work();

    if (!sigsetjmp(escape, 1))
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, guarded);
    on_new_thread(work);
    work();
    REQUIRE(faults == 2);
}

/* Forks */

static atomic_int must_stop;

static pid_t fork_to(void (*function)(void))
{
    pid_t child = fork();
    if (child != 0)
        return child;
    alarm(PATIENCE_SECONDS);
    function();
    _exit(0);
}

static int status_of(pid_t child)
{
    int status = -1;
    waitpid(child, &status, 0);
    return status;
}

static void unhandled_fault(void)
{
    map_guarded();
    forbid_access(guarded);
    open_context();
    glColor3fv(guarded);
}

static void fatal_fault(void)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){ 0, 0 });
    int status = status_of(fork_to(unhandled_fault));
    REQUIRE(WIFSIGNALED(status) && WTERMSIG(status) == SIGSEGV);
}

static void keep_busy(void)
{
    static GLuint pixels[SIDE * SIDE];
    while (!must_stop) {
        OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
        REQUIRE(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));
        draw_and_check();
        close_context();
    }
}

static void child_of_busy_parent(void)
{
    draw_and_check();
    on_new_thread(work_and_close);
    open_context();
    draw_and_check();
    REQUIRE(thread_count() > 1);
}

static void fork_while_busy(void)
{
    open_context();
    pthread_t other = start_thread(keep_busy);
    for (int child = 0; child < 8; child++) {
        queue_layers(200);
        REQUIRE(status_of(fork_to(child_of_busy_parent)) == 0);
    }
    must_stop = 1;
    pthread_join(other, NULL);
    draw_and_check();
}

static GLuint texels[SIDE * SIDE];
static int parent_has_written[2];

static void fill_textures(GLuint color)
{
    for (int texel = 0; texel < SIDE * SIDE; texel++)
        texels[texel] = color;
    for (GLuint name = 1; name <= TEXTURES; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
}

static void check_textures(GLuint color)
{
    for (GLuint name = 1; name <= TEXTURES; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        REQUIRE(texels[0] == color && texels[SIDE * SIDE - 1] == color);
    }
}

static void child_writes(void)
{
    fill_textures(RED);
    check_textures(RED);
}

static void child_reads(void)
{
    char signal;
    REQUIRE(read(parent_has_written[0], &signal, 1) == 1);
    check_textures(GREEN);
}

static void evicted_textures_after_fork(void)
{
    setenv("OPENGL32_TEXTURE_BUDGET_MB", "1", 1);
    open_context();
    fill_textures(GREEN);
    REQUIRE(status_of(fork_to(child_writes)) == 0);
    check_textures(GREEN);

    REQUIRE(pipe(parent_has_written) == 0);
    pid_t child = fork_to(child_reads);
    fill_textures(RED);
    REQUIRE(write(parent_has_written[1], "", 1) == 1);
    REQUIRE(status_of(child) == 0);
}

/* Address space */

static void limit_address_space(rlim_t kilobytes)
{
    struct rlimit limit;
    getrlimit(RLIMIT_AS, &limit);
    limit.rlim_cur = kilobytes * 1024;
    REQUIRE(setrlimit(RLIMIT_AS, &limit) == 0);
}

static void small_address_space(void)
{
    limit_address_space(500000);
    work();
    REQUIRE(malloc(200 << 20));
}

static void no_address_space(void)
{
    limit_address_space(20000);
    REQUIRE(!OSMesaCreateContext(OSMESA_RGBA, NULL));
    glClear(GL_COLOR_BUFFER_BIT);
    REQUIRE(!glGetString(GL_VERSION) && glGetError() == GL_NO_ERROR);

    limit_address_space(500000);
    work();
}

static void no_context(void)
{
    glEnable(0);
    REQUIRE(glGetError() == GL_NO_ERROR);
}

static void log_to_standard_error(void)
{
    const int signals[] = { SIGINT, SIGQUIT, SIGCHLD, SIGCONT };
    for (size_t index = 0; index < sizeof signals / sizeof *signals; index++)
        signal(signals[index], SIG_DFL);

    setenv("OPENGL32_LOG", "stderr", 1);
    open_context();
    REQUIRE(thread_count() == 1);
    for (size_t index = 0; index < sizeof signals / sizeof *signals; index++)
        REQUIRE(signal(signals[index], SIG_DFL) == SIG_DFL);
}

int main(int count, char **arguments)
{
    static const Scenario scenarios[] = {
        { "constructor", constructor },
        { "first-call-at-exit", first_call_at_exit },
        { "last-calls-at-exit", last_calls_at_exit },
        { "key-destructors", key_destructors },
        { "mended-faults", mended_faults },
        { "abandoned-calls", abandoned_calls },
        { "fatal-fault", fatal_fault },
        { "fork-while-busy", fork_while_busy },
        { "evicted-textures-after-fork", evicted_textures_after_fork },
        { "small-address-space", small_address_space },
        { "no-address-space", no_address_space },
        { "no-context", no_context },
        { "log-to-standard-error", log_to_standard_error },
        { NULL, NULL },
    };

    REQUIRE(count == 3);
    hook_path = arguments[2];
    alarm(PATIENCE_SECONDS);
    run_scenario(scenarios, arguments[1]);
    return 0;
}
