/* An equilibrium is *stable* if every firm's best reply there is unique, and best replies, taken in
 * turn, lead back to it from every point near enough. One on the borderline is not. */
#ifndef COURNOT_METHOD_EQUILIBRIA_STABILITY_H
#define COURNOT_METHOD_EQUILIBRIA_STABILITY_H

#include "base/watch.h"
#include "market/market.h"

bool cournot_is_stable(const Market *market, const double *point);
/* `scratch` has room for a point. The answer means nothing if the watch stops the work. */
bool bertrand_is_stable(const Market *market, const double *point, const Watch *watch,
                        double *scratch);

#endif
