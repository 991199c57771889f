/* The light that the hall's lightmap stores: torches, the sun through stained glass, and the pillars' soft shadows. */
#include "hall.h"
#include "textures.h"

static Vector pillar(int index)
{
    return vector(index & 1 ? PILLAR_X : -PILLAR_X, 0, -(index / 2 + 1) * BAY_LENGTH);
}

Vector hall_torch(int index)
{
    return add(pillar(index), vector(index & 1 ? -0.95f : 0.95f, 3.1f, 0));
}

Vector hall_toward_sun(void)
{
    return normalize(vector(-1, 0.62f, -0.3f));
}

/* The pillars are upright, so the test is on the floor plan. */
static float visibility(Vector point, Vector light)
{
    Vector ray = vector(light.x - point.x, 0, light.z - point.z);
    float visible = 1;
    for (int index = 0; index < TORCH_COUNT; index++) {
        Vector to_pillar = subtract(pillar(index), vector(point.x, 0, point.z));
        float along = dot(to_pillar, ray) / (dot(ray, ray) + 1e-6f);
        if (along > 0 && along < 1)
            visible *= ramp(0.6f * PILLAR_RADIUS, 1.2f * PILLAR_RADIUS, length(subtract(to_pillar, scale(ray, along))));
    }
    return visible;
}

static Vector sunlight(Vector point, Vector normal)
{
    const float strength = 3.4f;
    Vector sun = hall_toward_sun(), at_wall = add(point, scale(sun, (-HALL_HALF_WIDTH - point.x) / sun.x));
    float s = (fraction(at_wall.z / BAY_LENGTH) - 0.5f) * BAY_LENGTH / WINDOW_WIDTH + 0.5f;
    float t = (at_wall.y - WINDOW_BOTTOM) / WINDOW_HEIGHT;
    if (s < 0 || s > 1 || t < 0 || t > 1 || at_wall.z < -HALL_LENGTH)
        return vector(0, 0, 0);
    Texel glass = paint_glass(s, t);
    return scale(glass.color, strength * glass.alpha * saturate(dot(normal, sun)) * visibility(point, at_wall));
}

Vector hall_light_at(Vector point, Vector normal)
{
    const Vector sky = { 0.13f, 0.17f, 0.3f }, flame = { 1, 0.56f, 0.22f };
    const float torch_strength = 3.6f, torch_reach = 11, blur = 0.04f;
    Vector light = scale(sky, 0.9f - 0.35f * normal.x + 0.2f * normal.y);
    for (int sample = 0; sample < 4; sample++) {
        Vector nearby = add(point, vector(sample & 1 ? blur : -blur, 0, sample & 2 ? blur : -blur));
        light = add(light, scale(sunlight(nearby, normal), 0.25f));
    }
    for (int index = 0; index < TORCH_COUNT; index++) {
        Vector to_torch = subtract(hall_torch(index), point);
        float distance = length(to_torch), facing = saturate(0.15f + 0.85f * dot(normal, to_torch) / distance);
        float falloff = ramp(torch_reach, torch_reach / 2, distance) / (1.6f + distance * distance * 0.75f);
        if (facing * falloff > 0)
            light = add(light, scale(flame, torch_strength * facing * falloff * visibility(point, hall_torch(index))));
    }
    return light;
}
