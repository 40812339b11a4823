/* A Cournot market has the exact potential
 *
 *     alpha S - beta S^2/2 - sum of (beta x^2/2 + h(x)),
 *
 * which rises by just what a firm gains when it moves alone. `price` and `polish` climb it. */
#ifndef COURNOT_METHOD_POTENTIAL_H
#define COURNOT_METHOD_POTENTIAL_H

#include "market/cournot.h"

typedef struct Rise {
    double value;
    double noise; /* how much of it may be rounding */
} Rise;

Rise potential_rise(const Cournot *cournot, const double *from, const double *to);

/* The best_reply or the nearest_peak of the market's rules. */
typedef Reply (*Deviation)(const Market *market, size_t firm, double rivals, double action);

typedef struct Unrest {
    double gains;  /* of all firms */
    size_t movers; /* firms that gain more than rounding */
} Unrest;

/* What the firms would gain, each deviating alone. */
Unrest unrest_at(const Cournot *cournot, const double *point, Deviation deviate);
/* Each firm in turn deviates, if it gains more than rounding. Returns how many did. */
size_t move_in_turn(const Cournot *cournot, double *point, Deviation deviate);

#endif
