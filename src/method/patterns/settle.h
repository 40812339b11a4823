/* One equilibrium of a Bertrand market of any size, where best replies lead to one. */
#ifndef COURNOT_METHOD_PATTERNS_SETTLE_H
#define COURNOT_METHOD_PATTERNS_SETTLE_H

#include "base/watch.h"
#include "market/bertrand.h"

typedef enum Settling {
    SETTLING_DONE,        /* at an equilibrium, to rounding precision and within the tolerance */
    SETTLING_UNBOUNDED,   /* prices rose beyond all reason */
    SETTLING_RESTLESS,    /* the rounds ran out */
    SETTLING_INTERRUPTED, /* by the watch */
} Settling;

typedef struct Settlement {
    Settling end;
    size_t rounds, solves;
} Settlement;

/* Lets the firms reply in turn from prices of zero, and now and then solves the system of the
 * pattern that they have reached. Leaves in `point` the prices of least gap among those tried. */
bool prices_settle(const Bertrand *bertrand, double tolerance, const Watch *watch, double *point,
                   Settlement *settlement, Error *error);

/* Whether best replies provably contract, so that there is at most one equilibrium. `bounds` and
 * `weights` have room for an item for each firm. */
bool prices_contract(const Bertrand *bertrand, const Watch *watch, Range *bounds, double *weights);

#endif
