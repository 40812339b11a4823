/* What Cournot and Bertrand markets have in common. Each firm chooses one number, its *action*,
 * and feels all the others through one number, `rivals`: their total output in a Cournot market,
 * and what it would sell at a price of zero in a Bertrand one. A *point* is one action a firm. */
#ifndef COURNOT_MARKET_MARKET_H
#define COURNOT_MARKET_MARKET_H

#include "base/notes.h"

typedef struct Market Market;

typedef struct Range {
    double low, high;
} Range;

typedef struct Reply {
    double action;
    double gain; /* over the firm's present action; never negative */
} Reply;

typedef struct Account {
    double price, quantity, cost, profit;
} Account;

typedef struct Totals {
    double price, quantity, consumer_surplus, welfare;
} Totals;

typedef struct Rules {
    const char *name;   /* "Cournot" */
    const char *action; /* "output" */
    bool one_price;     /* all firms sell at the same price */
    /* The actions open to a firm; the top may be infinite. */
    Range (*range)(const Market *market, size_t firm);
    /* `total` is the sum of `point`, so that a pass over a Cournot market takes O(N). */
    double (*rivals)(const Market *market, size_t firm, const double *point, double total);
    /* The globally best action; `action` itself where nothing is better. */
    Reply (*best_reply)(const Market *market, size_t firm, double rivals, double action);
    /* The peak of profit that is reached by climbing from `action`. */
    Reply (*nearest_peak)(const Market *market, size_t firm, double rivals, double action);
    Account (*account)(const Market *market, size_t firm, double rivals, double action);
    /* `profits` is the sum over the firms. What a kind of market does not define is NaN. */
    Totals (*totals)(const Market *market, const double *point, double profits);
    /* Brings a point within the ranges under the remaining rules of the game, and warns of each
     * change and of whatever else a reader of that point should know. */
    void (*review)(const Market *market, double *point, Notes *warnings);
    /* Frees all but the names, and the Market itself last. */
    void (*release)(Market *market);
} Rules;

/* The first member of each kind of market. A market owns all that it needs, so it outlives the
 * model that it was made from, and it never changes once its firms are in. */
struct Market {
    const Rules *rules;
    size_t count;
    double tolerance; /* the default one */
    Buffer names;
    size_t *name_starts, name_capacity;
};

/* For the kinds of market: names one more firm, and counts it. */
bool market_add_name(Market *market, const char *name, Error *error);
void market_free(Market *market);

const char *market_name(const Market *market, size_t firm);
bool market_find(const Market *market, const char *name, size_t *firm);

/* The sum of the firms' regrets: zero exactly at an equilibrium. */
double market_gap(const Market *market, const double *point);
/* The sum of what the firms gain by climbing to their nearest peaks. */
double market_local_gap(const Market *market, const double *point);

#endif
