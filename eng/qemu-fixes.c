/*
 * Preloaded into 32-bit Wine under QEMU, to make up for two ways in which QEMU 7 differs from Linux.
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

long mmap64(long address, unsigned long size, int protection, int flags, int file, long long offset);
int sigaction(int signal, const long *action, long *previous);

static __typeof__(&mmap64) real_mmap64;
static __typeof__(&sigaction) real_sigaction;
static void (*wine_fault_handler)(int signal, long *information, long *context);

__attribute__((constructor)) static void start(void)
{
    real_mmap64 = dlsym(RTLD_NEXT, "mmap64");
    real_sigaction = dlsym(RTLD_NEXT, "sigaction");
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
