/* The little that C# cannot do. The glue includes no system header on Windows, so that it needs no Windows SDK. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* Rounds to nearest and masks every trap. Returns what opengl32_leave_fp_mode must restore, which is 0 for nothing. */
unsigned opengl32_enter_fp_mode(void);
void opengl32_leave_fp_mode(unsigned saved);

#ifdef __cplusplus
}
#endif
