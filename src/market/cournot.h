/* Firms choose outputs, and sell at the price alpha - beta * total. */
#ifndef COURNOT_MARKET_COURNOT_H
#define COURNOT_MARKET_COURNOT_H

#include "market/cost.h"

typedef struct Cournot {
    Market market;
    double alpha, beta;
    Cost **costs; /* firms that were defined alike share one */
    size_t cost_capacity;
    Range total; /* the least and the most that all firms together can produce */
} Cournot;

extern const Rules cournot_rules;

/* NULL for any other kind of market. */
const Cournot *cournot_of(const Market *market);

/* A market with no firms yet; market_free frees it. */
Cournot *cournot_new(double alpha, double beta, Error *error);
/* Retains `cost`, which was made with this market's beta, and updates the default tolerance. */
bool cournot_add_firm(Cournot *cournot, const char *name, Cost *cost, Error *error);

double cournot_price(const Cournot *cournot, double total);
/* The best reply among the outputs `within`, and its gain over `output`. */
Reply cournot_reply(const Cournot *cournot, size_t firm, double rivals, double output,
                    Range within);

#endif
