/* The box point: the one equilibrium of the game in which chords stand for the costs. */
#ifndef COURNOT_METHOD_BOX_POINT_H
#define COURNOT_METHOD_BOX_POINT_H

#include "method/box/edges.h"

/* `guess` is a likely total output. It settles the last digits, so a search keeps to one guess,
 * and any point can be computed again exactly and need not be stored. */
void box_point(const Edges *edges, const uint32_t *box, double guess, double *point);

typedef struct Gaps {
    double gap, box_gap;
} Gaps;

/* `point` must be the box's own. */
Gaps box_gaps(const Edges *edges, const uint32_t *box, const double *point);

#endif
