/* One firm's problem, k x^2/2 - m x + h(x), solved piece by piece. */
#include "market/cost_layout.h"

#include "base/sum.h"
#include "formula/analysis/solvers.h"

#include <float.h>

/* The objective on one branch, times `sign`, which is -1 to make a concave piece convex. */
typedef struct Problem {
    const Branch *branch;
    double k, m, sign;
} Problem;

static Problem problem_on(const Cost *cost, Objective objective, double m, const Piece *piece)
{
    return (Problem){&cost->branches[piece->branch], objective_shift(objective, cost->beta), m, 1};
}

static double problem_value(double x, void *context)
{
    const Problem *problem = context;
    const Curve *curve = &problem->branch->curve;
    return problem->sign *
           ((problem->k * x / 2 - problem->m) * x + curve->constant + curve_value(curve, x));
}

static double problem_slope(double x, void *context)
{
    const Problem *problem = context;
    return problem->sign * (problem->k * x - problem->m + branch_slope(problem->branch, x));
}

static bool has_closed_form(const Problem *problem)
{
    const Family family = problem->branch->curve.family;
    return family == FAMILY_QUADRATIC || family == FAMILY_LOGARITHM;
}

/* The slope times 1 + rate x, which is positive, is a x^2 + b x + c. A quadratic cost has a rate
 * of zero. */
static double closed_form(const Problem *problem, Interval within)
{
    const Curve *curve = &problem->branch->curve;
    const double steady = problem->sign * (problem->k + 2 * curve->square);
    const double start = problem->sign * (curve->linear - problem->m);
    const double a = steady * curve->rate;
    const double b = steady + start * curve->rate;
    const double c = start + problem->sign * curve->weight * curve->rate;
    if ((a * within.low + b) * within.low + c >= 0)
        return within.low;
    if ((a * within.high + b) * within.high + c <= 0)
        return within.high;
    if (a == 0)
        return clamp(-c / b, within.low, within.high);
    /* The root at which the slope rises, in whichever form does not cancel. */
    const double discriminant = b * b - 4 * a * c;
    const double radical = discriminant > 0 ? sqrt(discriminant) : 0;
    return clamp(b > 0 ? -2 * c / (b + radical) : (radical - b) / (2 * a), within.low, within.high);
}

static double stationary(Problem *problem, Interval within)
{
    return has_closed_form(problem) ? closed_form(problem, within)
                                    : rising_root(problem_slope, problem, within);
}

static double lowest(Problem *problem, Interval within)
{
    return has_closed_form(problem)
               ? closed_form(problem, within)
               : convex_minimiser(problem_value, problem_slope, problem, within);
}

/* The first piece that reaches beyond the bottom of `within`. */
static const Piece *first_piece(const Cost *cost, Objective objective, Range within)
{
    const Piece *pieces = pieces_of(cost, objective);
    return within.low < pieces->high
               ? pieces
               : pieces + cost_piece_at(cost, objective, within.low, SIDE_RIGHT);
}

static Range clipped(const Cost *cost, Range within)
{
    const Range range = cost->terms.range;
    return (Range){clamp(within.low, range.low, range.high),
                   clamp(within.high, range.low, range.high)};
}

double cost_stationary(const Cost *cost, Objective objective, double m, Range within, Shape shape)
{
    within = clipped(cost, within);
    double x = within.low;
    for (const Piece *piece = first_piece(cost, objective, within); x < within.high; piece++) {
        const Interval part = {x, clamp(piece->high, x, within.high)};
        Problem problem = problem_on(cost, objective, m, piece);
        problem.sign = shape == SHAPE_CONCAVE ? -1 : 1;
        x = stationary(&problem, part);
        if (x < part.high)
            break;
    }
    return x;
}

double cost_minimiser(const Cost *cost, Objective objective, double m, Range within)
{
    within = clipped(cost, within);
    const Piece *piece = first_piece(cost, objective, within);
    Problem problem = problem_on(cost, objective, m, piece);
    double best = within.low;
    double least = problem_value(best, &problem) - (best > 0 ? 0 : cost->terms.setup);
    for (Interval part = interval_point(within.low); part.high < within.high; piece++) {
        part = (Interval){part.high, clamp(piece->high, part.high, within.high)};
        const bool convex = piece->shape == SHAPE_CONVEX;
        problem.branch = &cost->branches[piece->branch];
        /* A convex piece that follows will do at least as well as this one's end. */
        if (!convex && part.high < within.high && piece[1].shape == SHAPE_CONVEX)
            continue;
        const double x = convex ? lowest(&problem, part) : part.high;
        /* If it rises out of a concave piece with no kink between, it rose all through that. */
        if (x == part.low && x > within.low && piece[-1].branch == piece->branch)
            continue;
        const double value = x == best ? least : problem_value(x, &problem);
        /* Where the objective is known to fall from the best so far, rounded values have no say. */
        const bool falls = convex && best == part.low && (best > 0 || cost->terms.setup == 0);
        if (value < least || falls) {
            best = x;
            least = value;
        }
    }
    return best;
}

double cost_improvement(const Cost *cost, Objective objective, double m, double from, double to)
{
    if (from == to)
        return 0;
    const double k = objective_shift(objective, cost->beta);
    const double setups = cost->terms.setup * ((from > 0) - (to > 0));
    return (m - k * (from + to) / 2) * (to - from) - cost_rise(cost, from, to) + setups;
}

/* How far the objective falls on one piece, from `x` towards its `end`. */
static double descend_piece(Problem *problem, Shape shape, double x, double end)
{
    if (shape == SHAPE_CONVEX)
        return stationary(problem, x < end ? (Interval){x, end} : (Interval){end, x});
    const double ascent = (x < end ? 1 : -1) * problem_slope(x, problem);
    const double noise = 8 * DBL_EPSILON * (fabs(problem->m) + problem->k * x);
    /* From a level start a concave piece falls, and an affine one does not. */
    return ascent <= (shape == SHAPE_CONCAVE ? noise : -noise) ? end : x;
}

static double descend_to(const Cost *cost, Objective objective, double m, double x, Side side)
{
    const bool rising = side == SIDE_RIGHT;
    const double bound = rising ? cost->terms.range.high : cost->terms.range.low;
    while (rising ? x < bound : x > bound) {
        const size_t index = cost_piece_at(cost, objective, x, side);
        const Piece *piece = pieces_of(cost, objective) + index;
        const double end = rising ? piece->high : index > 0 ? piece[-1].high : bound;
        Problem problem = problem_on(cost, objective, m, piece);
        x = descend_piece(&problem, piece->shape, x, end);
        if (x != end)
            break;
    }
    return x;
}

double cost_descend(const Cost *cost, Objective objective, double m, double from)
{
    if (from == 0 && cost->terms.setup > 0)
        return from;
    const double left = descend_to(cost, objective, m, from, SIDE_LEFT);
    const double right = descend_to(cost, objective, m, from, SIDE_RIGHT);
    if (left == from || right == from)
        return left == from ? right : left;
    return cost_improvement(cost, objective, m, left, right) > 0 ? right : left;
}
