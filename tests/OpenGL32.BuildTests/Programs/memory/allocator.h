/* Stands between the GL library and the C allocator: it counts what the library holds, and refuses allocations on request. */
#pragma once

/* Call it before the library is used, with the address of any function of it. */
void watch_library(void *function);

/* Grants so many allocations, refuses the next `refused`, and then grants all. */
void refuse_allocations(long granted, long refused);

/* Ends the refusals, and gives how many there were. */
long stop_refusing(void);

long allocations_so_far(void);
long bytes_held(void);
