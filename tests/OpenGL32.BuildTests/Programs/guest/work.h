/* What the hosts of both systems ask of a current context. Each function ends the process if the result is wrong. */
#pragma once

#include <stddef.h>

enum { SIDE = 256, GREEN = 0xFF00FF00, RED = 0xFF0000FF, GUARDED_BYTES = SIDE * SIDE * 4 };

#define REQUIRE(condition) ((condition) ? (void)0 : fail(__LINE__, #condition))

typedef struct {
    const char *name;
    void (*run)(void);
} Scenario;

/* Each host defines these. */
void fail(int line, const char *condition);
void forbid_access(void *memory);

void run_scenario(const Scenario *scenarios, const char *name);

/* Queues enough to wake the workers, and waits for none of it. */
void queue_layers(int count);

void draw_and_check(void);

/* Leaves enough garbage for a collection or two. */
void cause_collections(void);

/* Passes memory of GUARDED_BYTES to several commands, each time forbidden anew. Gives the number of faults that this must cause. */
int use_guarded_memory(void *memory);
