/* The scenes of the desktop group, by the kind of program that draws such frames. */
#pragma once

#include "scene.h"

/* cad.c */
void prepare_assembly(const int *arguments);
void draw_assembly(int frame);
void pick_in_assembly(int frame);
void probe_depth(int frame);
void prepare_molecule(const int *arguments);
void draw_molecule(int frame);

/* science.c */
void prepare_terrain(const int *arguments);
void draw_terrain(int frame);
void prepare_point_cloud(const int *arguments);
void draw_point_cloud(int frame);
void prepare_plots(const int *arguments);
void draw_plots(int frame);

/* worlds.c */
void prepare_blocks(const int *arguments);
void draw_blocks(int frame);
void prepare_polished_hall(const int *arguments);
void draw_polished_hall(int frame);

/* flat.c */
void prepare_layers(const int *arguments);
void draw_layers(int frame);
void prepare_terminal(const int *arguments);
void draw_terminal(int frame);
void prepare_viewer(const int *arguments);
void draw_viewer(int frame);
