/* The inside of a Cost, for the files that implement cost.h. */
#ifndef COURNOT_MARKET_COST_LAYOUT_H
#define COURNOT_MARKET_COST_LAYOUT_H

#include "formula/analysis/branches.h"
#include "market/cost.h"

enum {
    OBJECTIVE_COUNT = OBJECTIVE_REPLY + 1
};

/* It begins where the one before it ends. */
typedef struct Piece {
    double high;
    uint32_t branch;
    Shape shape;
} Piece;

/* One block, since a market may hold a million: the pieces of each objective in turn follow the
 * branches. Each branch's constant is what it adds to the sunk cost. */
struct Cost {
    CostTerms terms;
    double beta, sunk;
    uint32_t references;
    uint16_t branch_count;
    uint16_t first_piece[OBJECTIVE_COUNT + 1];
    Branch branches[];
};

static inline const Piece *pieces_of(const Cost *cost, Objective objective)
{
    return (const Piece *)(cost->branches + cost->branch_count) + cost->first_piece[objective];
}

/* The k of cost.h. */
static inline double objective_shift(Objective objective, double beta)
{
    return objective == OBJECTIVE_REPLY ? 2 * beta : objective == OBJECTIVE_SUPPLY ? beta : 0;
}

/* The running cost at `to` less that at `from`, without the loss of digits in a plain difference.
 */
double cost_rise(const Cost *cost, double from, double to);

#endif
