/* A formula cut at its kinks, into smooth curves. */
#ifndef COURNOT_FORMULA_ANALYSIS_BRANCHES_H
#define COURNOT_FORMULA_ANALYSIS_BRANCHES_H

#include "formula/analysis/curve.h"
#include "formula/analysis/signs.h"

enum {
    PIECES_MOST = 1000 /* of one cost, whether kinks or changes of curvature part them */
};

typedef struct Branch {
    Interval range;
    Curve curve;
} Branch;

/* In rising order; {0} is an empty list. */
typedef struct Branches {
    Branch *items;
    size_t count, capacity;
} Branches;

/* The quick way: true if the formula is one curve of a closed family, defined on all of `range`. */
bool branch_recognise(const Formula *formula, Interval range, Branch *branch);
/* Fails, naming the place, where a bound formula is undefined or too large to compute. But if
 * `may_stop_short`, the branches end where it becomes prohibitive and is proved to stay so. The
 * caller frees the list in either case. */
bool branches_find(Branches *branches, const Formula *formula, Interval range, bool may_stop_short,
                   Effort *effort, Error *error);
void branches_free(Branches *branches);
bool fail_too_many_pieces(Error *error);

/* At an end of the branch, these are the limits from inside it. */
double branch_slope(const Branch *branch, double x);
double branch_curvature(const Branch *branch, double x);

#endif
