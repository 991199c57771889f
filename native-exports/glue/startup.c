/*
 * The .NET runtime starts inside the host's first call, before any managed code can set the floating-point mode. Its
 * bootstrapper registers a callback for that; the link step routes the registration here, so that the mode is set first.
 */
#include "glue.h"

#ifdef _WIN32
#define RUNTIME_CALL __stdcall
#define REGISTER_WITH_GLUE GlSetRuntimeInitializationCallback
#define REGISTER_WITH_RUNTIME RhSetRuntimeInitializationCallback
#else
#define RUNTIME_CALL
#define REGISTER_WITH_GLUE __wrap_RhSetRuntimeInitializationCallback
#define REGISTER_WITH_RUNTIME __real_RhSetRuntimeInitializationCallback
#endif

typedef int(RUNTIME_CALL *Initializer)(void);
void RUNTIME_CALL REGISTER_WITH_RUNTIME(Initializer initializer);

static Initializer start_runtime;

static int RUNTIME_CALL start_guarded(void)
{
    unsigned host = opengl32_enter_fp_mode();
    int result = start_runtime();
    opengl32_leave_fp_mode(host);
    return result;
}

void RUNTIME_CALL REGISTER_WITH_GLUE(Initializer initializer)
{
    start_runtime = initializer;
    REGISTER_WITH_RUNTIME(start_guarded);
}
