#ifndef COURNOT_METHOD_POLISH_H
#define COURNOT_METHOD_POLISH_H

#include "base/watch.h"
#include "market/cournot.h"

/* Climbs the potential from `point`, which lies within the ranges, with no firm ever jumping
 * to another peak, and ends at a local equilibrium to rounding precision. If the watch stops it
 * first, it still succeeds, and `point` is as far as it came. */
bool polish(const Cournot *cournot, double *point, const Watch *watch, Error *error);

#endif
