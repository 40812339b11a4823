/* GSL's solvers in one dimension. They take no memory from the heap and cannot fail. */
#ifndef COURNOT_FORMULA_ANALYSIS_SOLVERS_H
#define COURNOT_FORMULA_ANALYSIS_SOLVERS_H

#include "formula/analysis/interval.h"

typedef double (*Function)(double x, void *context);

/* Where `function` passes from negative to positive, to rounding precision, whether through zero or
 * by a jump. That is the lower end if it is not negative there, and otherwise the upper end if it
 * is not positive there. The ends are evaluated first, and each later point lies inside the bracket
 * that the earlier ones left. */
double rising_root(Function function, void *context, Interval within);

/* The minimiser of a convex function: Brent's method closes in on it, and since values give only
 * half of the digits, the root of the slope gives the rest. */
double convex_minimiser(Function value, Function slope, void *context, Interval within);

#endif
