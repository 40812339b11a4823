/* What a Cost says of itself: values, slopes, pieces and shapes. */
#include "market/cost_layout.h"

#include "base/sum.h"

#include <string.h>

const CostTerms *cost_terms(const Cost *cost)
{
    return &cost->terms;
}

bool cost_same(const Cost *one, const Cost *other)
{
    if (one == other)
        return true;
    if (one->terms.setup != other->terms.setup || one->branch_count != other->branch_count)
        return false;
    for (size_t i = 0; i < one->branch_count; i++) {
        const Branch *a = &one->branches[i];
        const Branch *b = &other->branches[i];
        if (a->range.low != b->range.low || a->range.high != b->range.high ||
            !curve_same(&a->curve, &b->curve))
            return false;
    }
    return true;
}

static uint64_t mix(uint64_t hash, double number)
{
    const double value = number + 0.0; /* -0 equals 0, so it must have the same bits */
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    hash = (hash ^ bits) * 0x9E3779B97F4A7C15;
    return hash ^ (hash >> 32);
}

uint64_t cost_hash(const Cost *cost)
{
    uint64_t hash = mix(mix(0, cost->terms.setup), cost->terms.range.low);
    for (size_t i = 0; i < cost->branch_count; i++) {
        const Curve *curve = &cost->branches[i].curve;
        hash = mix(mix(hash, cost->branches[i].range.high), curve->linear);
        hash = mix(mix(mix(hash, curve->square), curve->weight), curve->rate);
        for (size_t k = 0; curve->family == FAMILY_GENERAL && k < curve->smooth->count; k++)
            hash = mix(hash, curve->smooth->nodes[k].number);
    }
    return hash;
}

size_t cost_piece_count(const Cost *cost, Objective objective)
{
    return (size_t)(cost->first_piece[objective + 1] - cost->first_piece[objective]);
}

CostPiece cost_piece(const Cost *cost, Objective objective, size_t index)
{
    const Piece *pieces = pieces_of(cost, objective);
    const double low = index > 0 ? pieces[index - 1].high : cost->terms.range.low;
    return (CostPiece){{low, pieces[index].high}, pieces[index].shape};
}

size_t cost_piece_at(const Cost *cost, Objective objective, double x, Side side)
{
    const Piece *pieces = pieces_of(cost, objective);
    size_t first = 0;
    size_t last = cost_piece_count(cost, objective) - 1;
    while (first < last) {
        const size_t middle = (first + last) / 2;
        if (x < pieces[middle].high || (x == pieces[middle].high && side == SIDE_LEFT))
            last = middle;
        else
            first = middle + 1;
    }
    return first;
}

static const Branch *branch_at(const Cost *cost, double x, Side side)
{
    if (cost->branch_count == 1)
        return cost->branches;
    const size_t piece = cost_piece_at(cost, OBJECTIVE_COST, x, side);
    return &cost->branches[pieces_of(cost, OBJECTIVE_COST)[piece].branch];
}

double cost_sunk(const Cost *cost)
{
    return cost->sunk;
}

double cost_running(const Cost *cost, double x)
{
    const Curve *curve = &branch_at(cost, x, SIDE_LEFT)->curve;
    return curve->constant + curve_value(curve, x);
}

double cost_avoidable(const Cost *cost, double x)
{
    return cost_running(cost, x) + (x > 0 ? cost->terms.setup : 0);
}

double cost_slope(const Cost *cost, double x, Side side)
{
    return branch_slope(branch_at(cost, x, side), x);
}

double cost_curvature(const Cost *cost, double x, Side side)
{
    return branch_curvature(branch_at(cost, x, side), x);
}

Range cost_curvature_bounds(const Cost *cost, Range within)
{
    const Curve *curve = &branch_at(cost, (within.low + within.high) / 2, SIDE_RIGHT)->curve;
    if (curve->family == FAMILY_GENERAL) {
        const Derivative curvature = {.smooth = curve->smooth, .order = 2};
        const Interval bounds = derivative_closely(&curvature, (Interval){within.low, within.high});
        return (Range){bounds.low, bounds.high};
    }
    const double one = curve_curvature(curve, within.low);
    const double other = curve_curvature(curve, within.high);
    return (Range){fmin(one, other), fmax(one, other)};
}

/* On a piece the slope is monotone, so the rise lies between the step times the slope at either
 * end. Over a short step those two are closer together than the rounding of the values. */
static double rise_on_piece(const Branch *branch, double low, double high)
{
    const double rise = curve_rise(&branch->curve, low, high);
    if (branch->curve.family != FAMILY_GENERAL || high - low > 1e-4 * high || low == high)
        return rise;
    const double one = branch_slope(branch, low) * (high - low);
    const double other = branch_slope(branch, high) * (high - low);
    if (fabs(one - other) <= 1e-7 * fabs(one))
        return (one + other) / 2;
    return clamp(rise, fmin(one, other), fmax(one, other));
}

static double rise_between(const Cost *cost, double low, double high)
{
    const Piece *pieces = pieces_of(cost, OBJECTIVE_COST);
    const Piece *first = pieces + cost_piece_at(cost, OBJECTIVE_COST, low, SIDE_RIGHT);
    const Piece *last = pieces + cost_piece_at(cost, OBJECTIVE_COST, high, SIDE_LEFT);
    if (last <= first)
        return rise_on_piece(&cost->branches[first->branch], low, high);
    if (last == first + 1)
        return rise_on_piece(&cost->branches[first->branch], low, first->high) +
               rise_on_piece(&cost->branches[last->branch], first->high, high);
    return cost_running(cost, high) - cost_running(cost, low);
}

double cost_rise(const Cost *cost, double from, double to)
{
    return from <= to ? rise_between(cost, from, to) : -rise_between(cost, to, from);
}

/* How far rounding can move a slope at `x`. */
static double slope_noise(const Cost *cost, const Branch *branch, double x)
{
    const double size = fabs(branch_slope(branch, x)) + fabs(branch->curve.linear) + cost->beta * x;
    return isfinite(size) ? 1e-13 * size : 0;
}

/* Of the joint between a branch and the one before it. */
static Shape shape_of_kink(const Cost *cost, const Branch *after)
{
    const double x = after->range.low;
    const double turn = branch_slope(after, x) - branch_slope(after - 1, x);
    const double noise = slope_noise(cost, after, x) + slope_noise(cost, after - 1, x);
    return turn > noise ? SHAPE_CONVEX : turn < -noise ? SHAPE_CONCAVE : SHAPE_AFFINE;
}

static Shape join(Shape one, Shape other)
{
    if (one == SHAPE_AFFINE || other == SHAPE_AFFINE)
        return one == SHAPE_AFFINE ? other : one;
    return one == other ? one : SHAPE_MIXED;
}

Shape cost_shape(const Cost *cost, Objective objective)
{
    Shape shape = SHAPE_AFFINE;
    for (size_t i = 0; i < cost_piece_count(cost, objective); i++)
        shape = join(shape, pieces_of(cost, objective)[i].shape);
    for (size_t i = 1; i < cost->branch_count; i++)
        shape = join(shape, shape_of_kink(cost, &cost->branches[i]));
    return shape;
}

bool cost_falls(const Cost *cost, double *where)
{
    for (size_t i = 0; i < cost_piece_count(cost, OBJECTIVE_COST); i++) {
        const CostPiece piece = cost_piece(cost, OBJECTIVE_COST, i);
        const Branch *branch = &cost->branches[pieces_of(cost, OBJECTIVE_COST)[i].branch];
        const double steepest = piece.shape == SHAPE_CONCAVE ? piece.range.high : piece.range.low;
        if (piece.range.low < piece.range.high &&
            branch_slope(branch, steepest) < -slope_noise(cost, branch, steepest)) {
            *where = steepest;
            return true;
        }
    }
    return false;
}
