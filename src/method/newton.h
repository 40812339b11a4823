#ifndef COURNOT_METHOD_NEWTON_H
#define COURNOT_METHOD_NEWTON_H

#include "market/cournot.h"

/* One step of Newton's method on the first-order conditions of the firms that no bound or kink
 * holds. False, with `point` partly moved, if an output would change by more than a thousandth. */
bool newton_step(const Cournot *cournot, double *point);

#endif
