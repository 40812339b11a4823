#ifndef COURNOT_METHOD_REPLIES_H
#define COURNOT_METHOD_REPLIES_H

#include "method/search.h"

/* The points that a `replies` search has passed, its start first. They are `stride` rounds apart:
 * 1, unless keeping every round of a large market would take too much memory. */
typedef struct Trail {
    const double *points; /* `count` points, one after another */
    size_t count, stride;
    Moves moves;
} Trail;

/* Empty for any other method. */
Trail replies_trail(const Search *search);

#endif
