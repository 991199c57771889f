/*
 * Preloaded into 32-bit Wine under QEMU, to make up for three ways in which QEMU 7 differs from Linux.
 * It has no headers, so that it compiles without a 32-bit C library.
 */
enum { MAP_FIXED_NOREPLACE = 0x100000, EEXIST = 17, FAILED = -1, SIGSEGV = 11, SA_SIGINFO = 4 };

/* Indices of 32-bit words in glibc's sigaction, siginfo_t and ucontext_t. */
enum { HANDLER = 0, ACTION_FLAGS = 33, ACTION_WORDS = 35, SIGNAL_CODE = 2, TRAP_NUMBER = 17 };
enum { GENERAL_PROTECTION = 13, PAGE_FAULT = 14, SI_KERNEL = 0x80 };

#define RTLD_NEXT ((void *)-1)

void *dlsym(void *library, const char *name);
int *__errno_location(void);
int munmap(long address, unsigned long size);
int unsetenv(const char *name);
long syscall(long number, ...);
void *malloc(unsigned size);
void free(void *memory);
int sched_yield(void);

long mmap64(long address, unsigned long size, int protection, int flags, int file, long long offset);
int sigaction(int signal, const long *action, long *previous);
int pthread_create(long *thread, const void *attributes, void *(*routine)(void *), void *argument);

static void move_segments_to_ldt(void);

static __typeof__(&pthread_create) real_pthread_create;
static __typeof__(&mmap64) real_mmap64;
static __typeof__(&sigaction) real_sigaction;
static void (*wine_fault_handler)(int signal, long *information, long *context);

__attribute__((constructor)) static void start(void)
{
    real_mmap64 = dlsym(RTLD_NEXT, "mmap64");
    real_sigaction = dlsym(RTLD_NEXT, "sigaction");
    real_pthread_create = dlsym(RTLD_NEXT, "pthread_create");
    move_segments_to_ldt();
    unsetenv("LD_PRELOAD"); /* The 64-bit processes that Wine starts cannot load this library. */
}

/* QEMU takes MAP_FIXED_NOREPLACE for a hint. Wine keeps the stray mappings, runs out of room, and needs a minute to start. */
long mmap64(long address, unsigned long size, int protection, int flags, int file, long long offset)
{
    long mapped = real_mmap64(address, size, protection, flags, file, offset);
    if (mapped == FAILED || mapped == address || !(flags & MAP_FIXED_NOREPLACE))
        return mapped;
    munmap(mapped, size);
    *__errno_location() = EEXIST;
    return FAILED;
}

/* QEMU leaves out the trap number, without which Wine takes every access violation for an illegal instruction. */
static void on_fault(int signal, long *information, long *context)
{
    if (context[TRAP_NUMBER] == -1)
        context[TRAP_NUMBER] = information[SIGNAL_CODE] == SI_KERNEL ? GENERAL_PROTECTION : PAGE_FAULT;
    wine_fault_handler(signal, information, context);
}

int sigaction(int signal, const long *action, long *previous)
{
    if (signal != SIGSEGV || !action || !(action[ACTION_FLAGS] & SA_SIGINFO))
        return real_sigaction(signal, action, previous);
    long ours[ACTION_WORDS];
    for (int word = 0; word < ACTION_WORDS; word++)
        ours[word] = action[word];
    wine_fault_handler = (__typeof__(wine_fault_handler))action[HANDLER];
    ours[HANDLER] = (long)on_fault;
    return real_sigaction(signal, ours, previous);
}

/*
 * QEMU's threads share one GDT, so a thread that reloads %fs or %gs gets the thread-local storage of the newest one.
 * In the LDT each can have an entry of its own. Wine puts %fs there if the GDT is full; %gs is moved here.
 */
enum { MODIFY_LDT = 123, SET_THREAD_AREA = 243, WRITE_LDT = 0x11, ANY_ENTRY = -1, LAST_LDT_ENTRY = 8191, THREAD_ENTRIES = 4096 };
enum { FLAT_SEGMENT = 0x51, WHOLE_LIMIT = 0xFFFFF, LDT_SELECTOR = 7 };

struct descriptor {
    long entry, base, limit, flags;
};

struct thread_start {
    void *(*routine)(void *);
    void *argument;
};

static unsigned short gdt_selector;

static unsigned short read_gs(void)
{
    unsigned short selector;
    __asm__ volatile("mov %%gs, %0" : "=r"(selector));
    return selector;
}

static void write_gs(unsigned short selector)
{
    __asm__ volatile("mov %0, %%gs" : : "r"(selector) : "memory");
}

static struct descriptor own_storage(long entry)
{
    return (struct descriptor){entry, (long)__builtin_thread_pointer(), WHOLE_LIMIT, FLAT_SEGMENT};
}

static void move_gs_to_ldt(long entry)
{
    struct descriptor own = own_storage(entry);
    syscall(MODIFY_LDT, WRITE_LDT, &own, sizeof own);
    write_gs((unsigned short)(entry << 3 | LDT_SELECTOR));
}

static void move_segments_to_ldt(void)
{
    gdt_selector = read_gs();
    for (struct descriptor filler = own_storage(ANY_ENTRY); syscall(SET_THREAD_AREA, &filler) == 0;)
        filler.entry = ANY_ENTRY;
    move_gs_to_ldt(LAST_LDT_ENTRY);
}

static void *start_thread(void *allocated)
{
    static unsigned started;
    move_gs_to_ldt(LAST_LDT_ENTRY - 1 - __atomic_fetch_add(&started, 1, __ATOMIC_RELAXED) % THREAD_ENTRIES);
    struct thread_start start = *(struct thread_start *)allocated;
    free(allocated);
    return start.routine(start.argument);
}

/* glibc gives a new thread the GDT entry that its creator's %gs names, so the creator goes back there meanwhile. */
int pthread_create(long *thread, const void *attributes, void *(*routine)(void *), void *argument)
{
    static char is_busy;
    struct thread_start *start = malloc(sizeof *start);
    struct descriptor own = own_storage(gdt_selector >> 3);
    unsigned short ldt_selector = read_gs();
    *start = (struct thread_start){routine, argument};
    while (__atomic_test_and_set(&is_busy, __ATOMIC_ACQUIRE))
        sched_yield();
    syscall(SET_THREAD_AREA, &own);
    write_gs(gdt_selector);
    int result = real_pthread_create(thread, attributes, start_thread, start);
    write_gs(ldt_selector);
    __atomic_clear(&is_busy, __ATOMIC_RELEASE);
    return result;
}
