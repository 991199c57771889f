#pragma once

namespace runtime {

bool is_running();

// Needs the lock of the threads. A start that was short of memory is tried again at the next call.
bool start();

}
