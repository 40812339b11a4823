/* Every firm on a branch. The equilibria are then the prices at which the market clears. */
#ifndef COURNOT_METHOD_EQUILIBRIA_COMBINATION_H
#define COURNOT_METHOD_EQUILIBRIA_COMBINATION_H

#include "method/equilibria/branches.h"
#include "method/equilibria/listing.h"

/* Some members of a group, on one branch. */
typedef struct Term {
    const ReplyBranch *branch;
    const size_t *firms;
    size_t count;
    double output; /* of each, at the price last tried */
} Term;

typedef struct Combination {
    Listing *listing;
    const Cournot *cournot;
    Term *terms;
    size_t count;
    double *point, *other_point; /* room for two */
} Combination;

/* Offers the listing every equilibrium at `prices`, all of which each branch must cover. */
void combination_clear(Combination *combination, Range prices);

#endif
