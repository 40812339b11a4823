/* Clearing a market by one price. At the price p each firm supplies an output that minimises
 * beta x^2/2 - p x + h(x). Supply rises with p and demand falls, so one search finds where they
 * meet, and the potential there is at least that of any point from which the firms could come. */
#ifndef COURNOT_METHOD_CLEARING_H
#define COURNOT_METHOD_CLEARING_H

#include "base/watch.h"
#include "market/cournot.h"

#define NO_FIRM SIZE_MAX

typedef enum Supply {
    SUPPLY_GLOBAL, /* the global minimiser */
    SUPPLY_NEARBY, /* the one downhill from the firm's present output */
} Supply;

/* Room to clear one market any number of times. */
typedef struct Clearing {
    const Cournot *cournot;
    const Watch *watch;
    Range *outputs; /* each firm's supply at the two prices that bracket the answer */
    size_t *open;   /* the firms for which those differ */
    double *offers; /* their supply at the price under trial */
    size_t work;    /* outputs computed since the watch was last asked */
    bool stopped;   /* by the watch */
} Clearing;

bool clearing_init(Clearing *clearing, const Cournot *cournot, const Watch *watch, Error *error);
/* Accepts {0}, and what a failed clearing_init left. */
void clearing_free(Clearing *clearing);

/* Moves every firm but `held` to its supply at the clearing price. Where supply jumps over demand,
 * the jumping firms go to the sides that fit, except that one may be left partway. Returns that
 * one, or NO_FIRM. If the watch stops it, the point stays as it was. */
size_t clear_market(Clearing *clearing, Supply supply, size_t held, double *point);
/* Nearby supply less demand at `price`, with firm `held` at `output`; zero once stopped. */
double excess_nearby(Clearing *clearing, const double *point, double price, size_t held,
                     double output);

#endif
