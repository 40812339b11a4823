/* The random markets of Muu and Quy's experiments. The generator and the order of the draws are
 * fixed, so that a seed gives the same market everywhere. */
#ifndef COURNOT_MARKET_RANDOM_H
#define COURNOT_MARKET_RANDOM_H

#include "formula/formula.h"

#include <gsl/gsl_rng.h>

typedef struct RandomMarket {
    gsl_rng *generator;
    double alpha, beta;
} RandomMarket;

/* Draws the demand of a market of this size. Seeds count from 1. */
bool random_market_open(RandomMarket *market, size_t firms, size_t concave, uint32_t seed,
                        Error *error);
/* Draws the next firm: its cost a x + ln(1 + gamma x) if `concave`, and otherwise mu x. */
Formula *random_market_firm(RandomMarket *market, bool concave, double *capacity, Error *error);
void random_market_close(RandomMarket *market);

/* slope x + ln(1 + gamma x), without the logarithm if gamma is zero. */
Formula *random_market_cost(double slope, double gamma, Error *error);

#endif
