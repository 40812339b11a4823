/* Rule 1, which picks the edge of a box to bisect. */
#ifndef COURNOT_METHOD_BOX_RULE_H
#define COURNOT_METHOD_BOX_RULE_H

#include "method/box/edges.h"

/* For a box, a firm or an edge, where it is stored in 32 bits. */
#define NO_INDEX UINT32_MAX

typedef struct Choice {
    uint32_t firm; /* NO_INDEX if no edge can be split */
    double reason; /* the number that decided */
} Choice;

/* The edge whose cost is highest above its chord at the box's point, with that height as the
 * reason. If every chord is exact there, it is the edge of largest rho, with a reason of 0. */
Choice rule_one(const Edges *edges, const uint32_t *box, const double *point);

#endif
