/* A vaulted hall, drawn as games of the nineties drew a level: textures first, then a lightmap multiplied over them. */
#pragma once

#include "maths.h"

/* Sizes in metres. The hall runs along -z, and its floor is y = 0. */
#define HALL_BAYS 7
#define BAY_LENGTH 5.0f
#define HALL_LENGTH (HALL_BAYS * BAY_LENGTH)
#define HALL_HALF_WIDTH 6.5f
#define PILLAR_X 3.4f
#define PILLAR_RADIUS 0.48f
#define WINDOW_WIDTH 2.0f
#define WINDOW_BOTTOM 2.0f
#define WINDOW_HEIGHT 4.2f
#define TORCH_COUNT (2 * (HALL_BAYS - 1))

/* Builds the geometry and the textures. Only one hall exists at a time. */
void hall_prepare(GLint filter);
void hall_draw_textures(void);
void hall_draw_lightmaps(void);
void hall_draw_windows(void);

Vector hall_torch(int index);
Vector hall_toward_sun(void);
Vector hall_light_at(Vector point, Vector normal);
