/* The demand of a Cournot market: any equation that is linear in the price and the total. */
#ifndef COURNOT_MODEL_DEMAND_H
#define COURNOT_MODEL_DEMAND_H

#include "formula/text/span.h"
#include "model/store/contents.h"

/* The caller releases the equation, also after a failure. */
bool demand_read(Contents *contents, Span text, Demand *demand, Error *error);
/* Finds alpha and beta from the equation, with the parameters at `values`. */
bool demand_solve(const Contents *contents, const double *values, Demand *demand, Error *error);

#endif
