/* What a box method keeps, and how it returns to an earlier iteration. */
#ifndef COURNOT_METHOD_BOX_STATE_H
#define COURNOT_METHOD_BOX_STATE_H

#include "method/box/cells.h"
#include "method/box/tree.h"

/* The end of an iteration. The tables only grow and every point can be computed again, so these
 * few numbers are enough to return there. */
typedef struct Mark {
    uint32_t edges, moves;
    uint32_t best_box, best_moves;
} Mark;

/* A half of the box that is being split. */
typedef struct Half {
    uint32_t *edges;
    double *point;
} Half;

/* What `guided` will split next. */
typedef struct Aim {
    uint32_t box;
    Choice choice;
} Aim;

typedef enum Variant {
    VARIANT_GLOBAL,
    VARIANT_LOCAL, /* has no u */
    VARIANT_GUIDED,
} Variant;

struct Boxes {
    Variant variant;
    Tree tree;
    double guess; /* for box_point */
    uint32_t selected;
    Half halves[2];
    Range *narrowed; /* room for replies_miss */

    Walk walk;
    double u_gap;
    Aim aim;

    /* The search's point is that of `best_box`, or of `best_cell` if that is NO_INDEX. */
    uint32_t best_box;
    Cell best_cell;

    Mark *marks; /* [k] is set when iteration k + 1 bisects */
    size_t mark_capacity;
};

/* For a Method's table. The start is the root box, whose point is the first best point and u. */
bool boxes_start(Search *search, Variant variant, Error *error);
void boxes_rewind(Search *search, size_t iteration);
void boxes_release(void *state);

/* Call before an iteration changes anything. */
bool boxes_mark(Boxes *boxes, size_t iteration, Error *error);
/* Computes the point of a box whose edges are in `half`, and its choice under Rule 1. */
void boxes_solve(Boxes *boxes, uint32_t id, const Half *half);
/* The edge of a box that was split, or that would be if the box were selected now. */
Choice boxes_choice(const Boxes *boxes, size_t id);

#endif
