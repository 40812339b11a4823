/* In an equilibrium at price p, a Cournot firm makes an x that is its best reply to the rest of the
 * total. Such x form a few *branches* over p, each of which is monotone. */
#ifndef COURNOT_METHOD_EQUILIBRIA_BRANCHES_H
#define COURNOT_METHOD_EQUILIBRIA_BRANCHES_H

#include "market/cournot.h"

#include <math.h>

/* On all but the first,  p = beta x + h'(x). */
typedef enum BranchKind {
    BRANCH_FIXED,   /* one output, at a corner or a kink */
    BRANCH_RISING,  /* with the price, where h'' > -beta */
    BRANCH_FALLING, /* where h'' < -beta */
    BRANCH_LEVEL,   /* any of its outputs at one price, where h'' = -beta */
} BranchKind;

/* Fixed and rising neighbours meet in exactly the same price and output. At every other end the
 * prices are padded for rounding. */
typedef struct ReplyBranch {
    const Cost *cost;
    BranchKind kind;
    Range prices, outputs;
    Range ends; /* the outputs without their padding */
} ReplyBranch;

/* {0} is an empty list. */
typedef struct ReplyBranches {
    ReplyBranch *items;
    size_t count, capacity;
} ReplyBranches;

/* The size of the terms that make up a price. */
static inline double price_scale(const Cournot *cournot)
{
    return fmax(cournot->alpha, cournot->beta * cournot->total.low);
}

/* Prices that differ by less than this may differ only by rounding. */
static inline double price_slack(const Cournot *cournot)
{
    return 2e-13 * price_scale(cournot);
}

/* Holds, with room to spare, every price that the firms can bring about. */
Range price_range(const Cournot *cournot);

/* Appends the branches of a cost. False if memory runs out. */
bool branches_add(ReplyBranches *branches, const Cournot *cournot, const Cost *cost);

/* Beyond its prices a branch stays at its end. Not for a level branch. */
double branch_output(const ReplyBranch *branch, double price);
Range branch_outputs(const ReplyBranch *branch, Range prices);
/* The one price of a level branch, without the padding. */
double branch_level(const ReplyBranch *branch, double beta);

#endif
