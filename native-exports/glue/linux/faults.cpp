// The runtime would turn every fault in the engine into an exception, or end the process. It gets only those of a null pointer
// or a division. The rest go to the handler that the host had before, as if ours were not there.
#include "../runtime.h"
#include "linux.h"

#include <signal.h>
#include <ucontext.h>

bool HardwareExceptionHandler(int signal, siginfo_t *information, void *context, void *unused);

namespace {

struct sigaction before_memory_faults, before_arithmetic_faults;

struct sigaction &action_before(int signal)
{
    return signal == SIGSEGV ? before_memory_faults : before_arithmetic_faults;
}

bool was_sent(const siginfo_t &information)
{
    return information.si_code <= 0;
}

bool is_for_runtime(int signal, const siginfo_t &information, const ucontext_t &context)
{
    constexpr uintptr null_page = 4096;

    auto instruction = static_cast<uintptr>(context.uc_mcontext.gregs[REG_RIP]);
    if (was_sent(information) || instruction < reinterpret_cast<uintptr>(&__ehdr_start) || instruction >= reinterpret_cast<uintptr>(__etext))
        return false;

    // SI_KERNEL is an address beyond the processor's range, which is reported as zero.
    return signal == SIGFPE || (information.si_code != SI_KERNEL && reinterpret_cast<uintptr>(information.si_addr) < null_page);
}

void pass_on(int signal, siginfo_t *information, void *context)
{
    struct sigaction action = action_before(signal);
    if (action.sa_handler == SIG_IGN && was_sent(*information))
        return;

    // A fault happens again when this handler returns.
    if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) {
        sigaction(signal, &action, nullptr);
        if (was_sent(*information))
            raise(signal);
        return;
    }

    if (action.sa_flags & SA_RESETHAND)
        action_before(signal).sa_handler = SIG_DFL;

    if (action.sa_flags & SA_SIGINFO)
        action.sa_sigaction(signal, information, context);
    else
        action.sa_handler(signal);
}

void on_fault(int signal, siginfo_t *information, void *context)
{
    bool is_handled = is_for_runtime(signal, *information, *static_cast<ucontext_t *>(context))
        && HardwareExceptionHandler(signal, information, context, nullptr);
    if (!is_handled)
        pass_on(signal, information, context);
}

bool install(int signal)
{
    if (sigaction(signal, nullptr, &action_before(signal)) != 0)
        return false;

    // The host's handler keeps its mask and its stack.
    struct sigaction action = action_before(signal);
    action.sa_flags = (action.sa_flags & ~SA_RESETHAND) | SA_SIGINFO;
    action.sa_sigaction = on_fault;
    return sigaction(signal, &action, nullptr) == 0;
}

}

bool InitializeHardwareExceptionHandling()
{
    return install(SIGSEGV) && install(SIGFPE);
}
