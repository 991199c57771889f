#pragma once

#include "threads.h"

namespace calls {

// Keeps other threads from beginning a call, until resume.
void pause();
void resume();

// In the child of a fork. The engine is whole if no other thread was in a call.
void resume_in_child(bool engine_is_whole);

// Sends this thread's next call the slow way in, which sees whether the thread or the process is ending.
void check_next();

}

// Gate.cs
extern "C" void RUNTIME_CALL opengl32_gate_address(volatile bool **is_open);

// Forks.cs
extern "C" void RUNTIME_CALL opengl32_continue_in_child();
