/* The market clears where the *excess*,  p - alpha + beta * total,  is zero. With firms on falling
 * branches the excess is not monotone, so the prices are halved until bounds on it or on its slope
 * show that a part holds no root, or only one. */
#include "method/equilibria/combination.h"

#include "base/array.h"
#include "base/sum.h"
#include "formula/analysis/solvers.h"

#include <float.h>

enum {
    MOST_HALVINGS = 100000 /* for one combination */
};

typedef struct Sample {
    double price, excess;
    double falling; /* the part of the excess that falls as the price rises */
} Sample;

/* Samples are met in rising order. Those in a row whose excess is zero up to rounding are one root:
 * a crossing, or a place where the excess only touches zero. */
typedef struct Scan {
    Combination *combination;
    double slack;
    size_t halvings;
    bool in_root;
    Range root;
    Sample best;
} Scan;

static bool is_sloped(const Term *term)
{
    return term->branch->kind == BRANCH_RISING || term->branch->kind == BRANCH_FALLING;
}

/* Terms on level branches keep the output that they have. */
static Sample sample(Combination *combination, double price)
{
    const double beta = combination->cournot->beta;
    Sum excess = {price, 0};
    double falling = 0;
    sum_add(&excess, -combination->cournot->alpha);
    for (Term *term = combination->terms; term < combination->terms + combination->count; term++) {
        if (term->branch->kind != BRANCH_LEVEL)
            term->output = branch_output(term->branch, price);
        const double part = beta * (double)term->count * term->output;
        sum_add(&excess, part);
        falling += term->branch->kind == BRANCH_FALLING ? part : 0;
    }
    combination->listing->work += combination->count;
    return (Sample){price, sum_value(excess), falling};
}

static double excess_at(double price, void *combination)
{
    return sample(combination, price).excess;
}

/* How fast a term's output moves with the price. */
static double output_slope(const Term *term, double beta)
{
    const Side side = term->output < term->branch->outputs.high ? SIDE_RIGHT : SIDE_LEFT;
    return is_sloped(term) ? 1 / (beta + cost_curvature(term->branch->cost, term->output, side))
                           : 0;
}

static double slope_at(double price, void *context)
{
    Combination *combination = context;
    const double beta = combination->cournot->beta;
    double slope = 1;
    sample(combination, price);
    for (size_t k = 0; k < combination->count; k++)
        slope +=
            beta * (double)combination->terms[k].count * output_slope(&combination->terms[k], beta);
    return slope;
}

typedef struct Oriented {
    Function function;
    Combination *combination;
    double sign;
} Oriented;

static double oriented_at(double price, void *context)
{
    const Oriented *oriented = context;
    return oriented->sign * oriented->function(price, oriented->combination);
}

/* Of a function that has opposite signs at the two prices. */
static double root_of(Function function, Combination *combination, Range prices)
{
    Oriented oriented = {function, combination, function(prices.low, combination) < 0 ? 1 : -1};
    return rising_root(oriented_at, &oriented, (Interval){prices.low, prices.high});
}

static Range slope_bounds(const Combination *combination, Range prices)
{
    const double beta = combination->cournot->beta;
    Range slope = {1, 1};
    for (size_t k = 0; k < combination->count; k++) {
        const Term *term = &combination->terms[k];
        if (!is_sloped(term))
            continue;
        const Range curvature =
            cost_curvature_bounds(term->branch->cost, branch_outputs(term->branch, prices));
        const double low = beta + curvature.low, high = beta + curvature.high;
        const double weight = beta * (double)term->count;
        if (term->branch->kind == BRANCH_RISING) {
            slope.low += high > 0 ? weight / high : 0;
            slope.high += low > 0 ? weight / low : HUGE_VAL;
        } else {
            slope.low += high < 0 ? weight / high : -HUGE_VAL;
            slope.high += low < 0 ? weight / low : 0;
        }
    }
    return slope;
}

/* An output that only rounding keeps from an end of its branch is put there, so that a firm on the
 * verge of entry makes exactly nothing. */
static double settled(const Combination *combination, const Term *term, double output)
{
    const Cournot *cournot = combination->cournot;
    const Range ends = term->branch->ends;
    const double rounding = fmin(20 * price_slack(cournot) / cournot->beta / (double)term->count,
                                 1e-9 * (ends.high - ends.low));
    if (output <= ends.low + rounding)
        return ends.low;
    return output >= ends.high - rounding ? ends.high : output;
}

static bool is_free(const Term *term)
{
    return term->branch->ends.low < term->output && term->output < term->branch->ends.high;
}

static void write_point(const Combination *combination, double *point)
{
    for (size_t k = 0; k < combination->count; k++) {
        const Term *term = &combination->terms[k];
        const double output = settled(combination, term, term->output);
        for (size_t i = 0; i < term->count; i++)
            point[term->firms[i]] = output;
    }
}

/* With many firms, the last digit of the price is worth many digits of the total. So those that
 * are not at an end take a last step of Newton's method in their outputs, unless the root is a
 * tangent one. */
static void offer_root(Combination *combination, double price)
{
    const double beta = combination->cournot->beta;
    Term *const end = combination->terms + combination->count;
    double excess = excess_at(price, combination), slope = 1;
    for (Term *term = combination->terms; term < end; term++) {
        const double output = settled(combination, term, term->output);
        excess += beta * (double)term->count * (output - term->output);
        term->output = output;
        slope += is_free(term) ? beta * (double)term->count * output_slope(term, beta) : 0;
    }
    for (Term *term = combination->terms; term < end; term++)
        if (is_free(term) && isfinite(slope) && fabs(slope) > 1e-3)
            term->output -= excess / slope * output_slope(term, beta);
    write_point(combination, combination->point);
    listing_offer(combination->listing, combination->point);
}

static void close_root(Scan *scan)
{
    Combination *combination = scan->combination;
    const Range root = scan->root;
    if (!scan->in_root)
        return;
    scan->in_root = false;
    const bool touching = root.low < root.high &&
                          slope_at(root.low, combination) * slope_at(root.high, combination) < 0;
    offer_root(combination, touching ? root_of(slope_at, combination, root) : scan->best.price);
}

static void extend_root(Scan *scan, Sample at)
{
    if (!scan->in_root || fabs(at.excess) < fabs(scan->best.excess))
        scan->best = at;
    scan->root = (Range){scan->in_root ? scan->root.low : at.price, at.price};
    scan->in_root = true;
}

static void meet(Scan *scan, Sample at)
{
    if (fabs(at.excess) <= scan->slack)
        extend_root(scan, at);
    else
        close_root(scan);
}

/* Whether the excess changes sign between two samples at most once, or by no more than rounding. */
static bool is_plain(const Scan *scan, Sample from, Sample to)
{
    const double fall = from.falling - to.falling, width = to.price - from.price;
    if (fall <= 0 || from.excess - fall > scan->slack || to.excess + fall < -scan->slack ||
        width <= 4 * DBL_EPSILON * fmax(fabs(to.price), price_scale(scan->combination->cournot)))
        return true;
    const Range slope = slope_bounds(scan->combination, (Range){from.price, to.price});
    const double change = width * fmax(-slope.low, slope.high);
    return slope.low > 0 || slope.high < 0 || change <= scan->slack / 16 ||
           fmax(fabs(from.excess), fabs(to.excess)) - change > scan->slack;
}

/* Meets what lies after `from`, up to `to`. */
static void scan_between(Scan *scan, Sample from, Sample to)
{
    Combination *combination = scan->combination;
    if (!listing_proceed(combination->listing, 1))
        return;
    if (!is_plain(scan, from, to)) {
        if (scan->halvings++ < MOST_HALVINGS) {
            const Sample middle = sample(combination, (from.price + to.price) / 2);
            scan_between(scan, from, middle);
            scan_between(scan, middle, to);
            return;
        }
        listing_lacks(combination->listing, COVERAGE_UNDECIDED);
    }
    if ((from.excess < 0 && to.excess > 0) || (from.excess > 0 && to.excess < 0))
        extend_root(scan, sample(combination,
                                 root_of(excess_at, combination, (Range){from.price, to.price})));
    meet(scan, to);
}

/* Rising and falling branches can cancel. The branches are analytic, so they then do throughout. */
static bool clears_throughout(Combination *combination, Range prices, double slack)
{
    const int parts = 7;
    for (int k = 0; k <= parts; k++)
        if (!(fabs(excess_at(prices.low + (prices.high - prices.low) * k / parts, combination)) <=
              slack))
            return false;
    return true;
}

static void offer_roots(Combination *combination, Range prices)
{
    Scan scan = {.combination = combination, .slack = price_slack(combination->cournot)};
    if (prices.high - prices.low > 1e3 * scan.slack &&
        clears_throughout(combination, prices, scan.slack)) {
        sample(combination, prices.low);
        write_point(combination, combination->point);
        sample(combination, prices.high);
        write_point(combination, combination->other_point);
        listing_offer_continuum(combination->listing, combination->point, combination->other_point);
        return;
    }
    /* In its padding a branch stands still, which the bounds on the slope do not allow for. */
    const double padding = fmin(scan.slack, (prices.high - prices.low) / 2);
    const double stops[] = {prices.low + padding, prices.high - padding, prices.high};
    Sample from = sample(combination, prices.low);
    meet(&scan, from);
    for (size_t k = 0; k < COUNT_OF(stops); k++) {
        const Sample to = sample(combination, stops[k]);
        scan_between(&scan, from, to);
        from = to;
    }
    close_root(&scan);
}

/* Level branches. They fix the price, and their firms share what the others leave of demand. */

/* Puts each such firm the same share of the way up its branch. */
static void fill_evenly(Combination *combination, double share)
{
    for (Term *term = combination->terms; term < combination->terms + combination->count; term++) {
        const Range outputs = term->branch->outputs;
        if (term->branch->kind == BRANCH_LEVEL)
            term->output = outputs.low + share * (outputs.high - outputs.low);
    }
}

/* Lets one such firm after another take all that it can of `spare`. */
static void fill_greedily(Combination *combination, double spare, bool backward, double *point)
{
    fill_evenly(combination, 0);
    write_point(combination, point);
    for (size_t k = 0; k < combination->count; k++) {
        const Term *term = &combination->terms[backward ? combination->count - 1 - k : k];
        const Range outputs = term->branch->outputs;
        for (size_t i = 0; term->branch->kind == BRANCH_LEVEL && i < term->count; i++) {
            point[term->firms[i]] = settled(combination, term, outputs.low + spare);
            spare -= point[term->firms[i]] - outputs.low;
        }
    }
}

/* False if they cannot clear the market between their ends; they are then left at the nearer. */
static bool offer_shares(Combination *combination, double price, size_t level_terms)
{
    const double slack = price_slack(combination->cournot);
    fill_evenly(combination, 0);
    const double least = excess_at(price, combination);
    if (least >= -slack)
        return false;
    fill_evenly(combination, 1);
    const double most = excess_at(price, combination);
    if (most <= slack)
        return false;
    const double spare = -least / combination->cournot->beta;
    fill_greedily(combination, spare, false, combination->point);
    if (level_terms > 1) {
        fill_greedily(combination, spare, true, combination->other_point);
    } else { /* among identical firms, the other order would give only another arrangement */
        fill_evenly(combination, least / (least - most));
        write_point(combination, combination->other_point);
    }
    listing_offer_continuum(combination->listing, combination->point, combination->other_point);
    return true;
}

void combination_clear(Combination *combination, Range prices)
{
    size_t level_terms = 0;
    double level = 0;
    for (size_t k = 0; k < combination->count; k++)
        if (combination->terms[k].branch->kind == BRANCH_LEVEL && level_terms++ == 0)
            level = branch_level(combination->terms[k].branch, combination->cournot->beta);
    if (level_terms == 0 || !offer_shares(combination, level, level_terms))
        offer_roots(combination, prices);
}
