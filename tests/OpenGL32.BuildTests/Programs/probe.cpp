// A DLL that is linked with the same C runtime as opengl32.dll, and uses each part of it.
#define EXPORT extern "C" __declspec(dllexport)

using Word = decltype(sizeof 0);

extern "C" {
extern Word __security_cookie;
int atexit(void (*function)());
void __fastcall __security_check_cookie(Word cookie);
__declspec(dllimport) int puts(const char *line);
__declspec(dllimport) int fflush(void *file);
__declspec(dllimport) void __stdcall RaiseException(unsigned code, unsigned flags, unsigned count, const Word *arguments);

int __stdcall DllMain(void *, unsigned long reason, void *);
}

static int say(const char *line)
{
    puts(line);
    return fflush(nullptr);
}

static int initialize() { return say("initializer"); }
__attribute__((section(".CRT$XIU"), used)) static int (*const initializer)() = initialize;

static struct Lifetime {
    Lifetime()
    {
        say("constructor");
        atexit([] { say("atexit"); });
    }
    ~Lifetime() { say("destructor"); }
} lifetime;

int __stdcall DllMain(void *, unsigned long reason, void *)
{
    if (reason < 2)
        say(reason ? "attach" : "detach");
    return 1;
}

static volatile int first_count = 41;
static thread_local int count = first_count;

EXPORT int count_in_thread() { return ++count; }

EXPORT Word cookie() { return __security_cookie; }

EXPORT void check_cookie(Word damage) { __security_check_cookie(__security_cookie ^ damage); }

extern "C" __declspec(noinline) void raise_exception() { RaiseException(0xE0000001, 0, 0, nullptr); }

#ifdef _WIN64
// A frame as Microsoft's compiler lays it out for /GS: the cookie is at offset 32, mixed with the stack pointer.
extern "C" void raise_in_guarded_frame(Word damage);
__asm__(R"(
    .text
    .globl raise_in_guarded_frame
    .seh_proc raise_in_guarded_frame
raise_in_guarded_frame:
    sub $56, %rsp
    .seh_stackalloc 56
    .seh_endprologue
    xor __security_cookie(%rip), %rcx
    xor %rsp, %rcx
    mov %rcx, 32(%rsp)
    call raise_exception
    nop
    add $56, %rsp
    ret
    .seh_handler __GSHandlerCheck, @unwind, @except
    .seh_handlerdata
    .long 32
    .text
    .seh_endproc
)");
#else
static void raise_in_guarded_frame(Word) { raise_exception(); }
#endif

// With stack protection, clang uses _except_handler4 here on x86.
EXPORT int catch_exception(Word damage)
{
    __try {
        raise_in_guarded_frame(damage);
    } __except (1) {
        return 1;
    }
    return 0;
}
