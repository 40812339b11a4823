#include "formula/analysis/solvers.h"

#include "base/sum.h"

#include <float.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_min.h>
#include <gsl/gsl_roots.h>
#include <stdlib.h>

enum {
    ROOT_ITERATIONS = 4000, /* bisection alone crosses every double in about 2,100 */
    BRENT_ITERATIONS = 12,  /* it stalls, still reporting success, and so needs a cap */
    INNER_POINT_TRIES = 8,
};

/* A function with its values at the ends of an interval, which GSL would compute again. */
typedef struct Bracket {
    Function function;
    void *context;
    Interval ends;
    double at_low, at_high;
} Bracket;

/* GSL refuses infinite values, such as a vertical tangent, and its interpolation multiplies them.
 */
static double tamed(double value)
{
    return isnan(value) ? 1e100 : clamp(value, -1e100, 1e100);
}

static double evaluate(double x, void *context)
{
    const Bracket *bracket = context;
    if (x == bracket->ends.low || x == bracket->ends.high)
        return tamed(x == bracket->ends.low ? bracket->at_low : bracket->at_high);
    return tamed(bracket->function(x, bracket->context));
}

/* Evaluates the ends. True, with the end that answers, unless there is a root between them. */
static bool ends_decide(Bracket *bracket, double *end)
{
    *end = bracket->ends.low;
    bracket->at_low = bracket->function(*end, bracket->context);
    if (bracket->at_low >= 0 || bracket->ends.high <= *end)
        return true;
    *end = bracket->ends.high;
    bracket->at_high = bracket->function(*end, bracket->context);
    return bracket->at_high <= 0;
}

static double find_root(Bracket *bracket)
{
    gsl_function function = {evaluate, bracket};
    gsl_root_fsolver solver = {.type = gsl_root_fsolver_brent};
    solver.state = alloca(solver.type->size);
    int status = gsl_root_fsolver_set(&solver, &function, bracket->ends.low, bracket->ends.high);
    for (int i = 0; i < ROOT_ITERATIONS && status == GSL_SUCCESS; i++) {
        status = gsl_root_fsolver_iterate(&solver);
        if (solver.x_upper - solver.x_lower <= DBL_EPSILON * fabs(solver.root))
            break;
    }
    return clamp(solver.root, bracket->ends.low, bracket->ends.high);
}

double rising_root(Function function, void *context, Interval within)
{
    Bracket bracket = {.function = function, .context = context, .ends = within};
    double end = 0;
    return ends_decide(&bracket, &end) ? end : find_root(&bracket);
}

/* Moves whichever end of the bracket `x` can replace. */
static void narrow(Bracket *slope, double x)
{
    if (x <= slope->ends.low || x >= slope->ends.high)
        return;
    const double at_x = slope->function(x, slope->context);
    *(at_x < 0 ? &slope->ends.low : &slope->ends.high) = x;
    *(at_x < 0 ? &slope->at_low : &slope->at_high) = at_x;
}

/* Narrows the bracket with Brent's minimiser; false if the middle is not strictly below both ends,
 * as that needs. Rounded values can mislead it, so the slope has the last word on each new end. */
static bool close_in(Function value, Bracket *slope)
{
    const Interval ends = slope->ends;
    const double middle = interval_middle(ends);
    const double at_middle = value(middle, slope->context);
    const double at_low = value(ends.low, slope->context);
    const double at_high = value(ends.high, slope->context);
    if (!(at_middle < at_low && at_middle < at_high) || middle <= ends.low || middle >= ends.high) {
        narrow(slope, middle);
        return false;
    }
    gsl_function function = {value, slope->context};
    gsl_min_fminimizer solver = {.type = gsl_min_fminimizer_brent};
    solver.state = alloca(solver.type->size);
    int status = gsl_min_fminimizer_set_with_values(&solver, &function, middle, at_middle, ends.low,
                                                    at_low, ends.high, at_high);
    for (int i = 0; i < BRENT_ITERATIONS && status == GSL_SUCCESS; i++) {
        const double before = solver.x_minimum;
        status = gsl_min_fminimizer_iterate(&solver);
        if (solver.x_minimum != before && fabs(solver.x_minimum - before) < 1e-3 * before)
            break;
    }
    narrow(slope, solver.x_minimum);
    narrow(slope, solver.x_lower);
    narrow(slope, solver.x_upper);
    return true;
}

double convex_minimiser(Function value, Function slope, void *context, Interval within)
{
    Bracket bracket = {.function = slope, .context = context, .ends = within};
    double end = 0;
    if (ends_decide(&bracket, &end))
        return end;
    for (int i = 0; i < INNER_POINT_TRIES; i++)
        if (close_in(value, &bracket))
            break;
    return find_root(&bracket);
}
