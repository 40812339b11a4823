/* Two proofs that a box holds no equilibrium. Both are padded for rounding. */
#ifndef COURNOT_METHOD_BOX_DELETION_H
#define COURNOT_METHOD_BOX_DELETION_H

#include "method/box/edges.h"

/* A number that the gap reaches at every point of the box. */
double gap_floor(const Edges *edges, const uint32_t *box);

/* A firm whose best reply cannot lie in its edge. */
typedef struct Miss {
    size_t firm;
    Range rivals, replies;
    bool direct; /* no edge had been narrowed yet */
} Miss;

/* Narrows a copy of the box, in `narrowed`, to the outputs that can be best replies within it, and
 * tells whether some firm is left with none. */
bool replies_miss(const Edges *edges, const uint32_t *box, Range *narrowed, Miss *miss);

#endif
