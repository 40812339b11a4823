/* Firms set prices for differentiated products. Firm i sells
 * max(0, gamma - sigma p_i + sum of lambda_j p_j), and making x costs nu x - d x^2 + constant. */
#ifndef COURNOT_MARKET_BERTRAND_H
#define COURNOT_MARKET_BERTRAND_H

#include "market/market.h"

/* What a firm sells for each unit of one rival's price. */
typedef struct CrossEffect {
    size_t firm;
    double lambda;
} CrossEffect;

typedef struct BertrandFirm {
    double gamma, sigma;
    double nu, d, constant;
    double ceiling; /* INFINITY for none */
    const CrossEffect *effects;
    size_t effect_count;
} BertrandFirm;

typedef struct Bertrand {
    Market market;
    BertrandFirm *firms; /* their effects are positive, one to a rival, and in the rivals' order */
    CrossEffect **owned; /* those effects again, to be freed */
    size_t firm_capacity, owned_capacity;
    double revenue, least_scale; /* for the default tolerance */
} Bertrand;

extern const Rules bertrand_rules;

/* NULL for any other kind of market. */
const Bertrand *bertrand_of(const Market *market);

/* A market with no firms yet; market_free frees it. */
Bertrand *bertrand_new(Error *error);
/* Copies `firm` and updates the default tolerance. The effects may come in any order, repeat a
 * rival or be zero, and may name firms that are added later: the caller must add those before the
 * market is used. Fails, without naming the firm, on numbers that the game does not allow. */
bool bertrand_add_firm(Bertrand *bertrand, const char *name, const BertrandFirm *firm,
                       Error *error);

/* What the firm would sell at a price of zero. */
double bertrand_rivals(const BertrandFirm *firm, const double *prices);
/* 1 - d sigma. Profit is concave in the firm's own price where this is positive, linear where it
 * is zero, and convex where it is negative. */
double bertrand_concavity(const BertrandFirm *firm);

#endif
