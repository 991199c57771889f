/* Plays the events of "gl32 run --input". The tool has read the user's file, and wrote them in order; see InputEvent.cs. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef enum { KEY_DOWN, KEY_UP, POINTER_MOVE, BUTTON_DOWN, BUTTON_UP } InputKind;

typedef enum { LEFT_BUTTON, MIDDLE_BUTTON, RIGHT_BUTTON } InputButton;

typedef struct {
    int32_t frame;
    int32_t kind;
    int32_t button;
    int32_t virtual_key;
    int32_t keysym;
    int32_t x;
    int32_t y;
} InputEvent;

/* Takes over a file, which may be null. */
void input_load(FILE *file);

/* Each system supplies this. It puts the events in the queue of the window that the calling thread draws in. */
void system_send_input(const InputEvent *events, int count);
