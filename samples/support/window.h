/* A Win32 window with an OpenGL context, for the samples. */
#pragma once

/*
 * Calls `prepare` once, then `draw` with the time in seconds until the window is closed. Returns the exit code.
 *
 *   --frames N    stop after N frames, which are then 1/30 s apart whatever the clock says
 *   --save FILE   copy the last frame from the window, through GDI, to a PNG file
 */
int run_sample(int count, char **arguments, const char *title, void (*prepare)(void), void (*draw)(float seconds));
