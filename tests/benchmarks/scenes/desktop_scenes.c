/* What CAD, science and 2D programs draw: many calls, tiny primitives, or large flat pictures. */
#include "desktop.h"

const Scene desktop_scenes[] = {
    { "assembly", prepare_assembly, draw_assembly, { 3000 } },
    { "picking", prepare_assembly, pick_in_assembly, { 3000 } },
    { "molecule", prepare_molecule, draw_molecule, { 1500 } },
    { "terrain", prepare_terrain, draw_terrain, { 500, 500 } },
    { "point-cloud", prepare_point_cloud, draw_point_cloud, { 500000 } },
    { "plots", prepare_plots, draw_plots },
    { "blocks", prepare_blocks, draw_blocks },
    { "polished-hall", prepare_polished_hall, draw_polished_hall },
    { "layers", prepare_layers, draw_layers },
    { "terminal", prepare_terminal, draw_terminal },
    { "image-viewer", prepare_viewer, draw_viewer },
    { "depth-probes", prepare_assembly, probe_depth, { 200 } },
    { 0 },
};
