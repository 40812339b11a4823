/* A best reply minimises  beta x^2 + h(x) - m x,  with m = alpha - beta * rivals. It lies in a
 * *basin*: a stretch on which that function is convex, or a lone point. As m rises, the best reply
 * passes through some of the basins in order, and within one the price is m - beta x. */
#include "method/equilibria/branches.h"

#include "base/array.h"
#include "base/sum.h"
#include "formula/analysis/solvers.h"

#include <stdlib.h>

typedef struct Basin {
    Range outputs;
    bool idle;   /* the point 0, where a setup cost is saved */
    double from; /* the least m at which it holds a best reply */
} Basin;

typedef struct Tracer {
    const Cournot *cournot;
    const Cost *cost;
    double slack;
    Basin *basins; /* those so far that hold a best reply for some m */
    size_t count;
    Range ends; /* of the best replies in the basin being traced */
    ReplyBranches *branches;
    bool out_of_memory;
} Tracer;

Range price_range(const Cournot *cournot)
{
    const double room = price_scale(cournot) / 64;
    return (Range){fmax(cournot->alpha - 1.01 * cournot->beta * cournot->total.high - room, -1e300),
                   cournot->alpha + room};
}

static double best_in(const Cost *cost, const Basin *basin, double m)
{
    if (isinf(m) || basin->outputs.low == basin->outputs.high)
        return m < 0 ? basin->outputs.low : basin->outputs.high;
    return cost_stationary(cost, OBJECTIVE_REPLY, m, basin->outputs, SHAPE_CONVEX);
}

typedef struct Contest {
    const Cost *cost;
    const Basin *lower, *upper;
} Contest;

/* A basin that only begins at 0 pays the setup cost there too. */
static double setup_unpaid(const Cost *cost, const Basin *basin, double x)
{
    return x == 0 && !basin->idle ? cost_terms(cost)->setup : 0;
}

/* What the firm gains by moving to the upper basin. It rises with m. */
static double advantage(double m, void *context)
{
    const Contest *contest = context;
    const Cost *cost = contest->cost;
    const double from = best_in(cost, contest->lower, m), to = best_in(cost, contest->upper, m);
    return cost_improvement(cost, OBJECTIVE_REPLY, m, from, to) +
           setup_unpaid(cost, contest->lower, from) - setup_unpaid(cost, contest->upper, to);
}

/* The m at which two basins tie; infinite if one of them wins whatever the rivals do. */
static double tie(const Tracer *tracer, const Basin *lower, const Basin *upper)
{
    Contest contest = {tracer->cost, lower, upper};
    const Range m = price_range(tracer->cournot);
    if (advantage(m.high, &contest) < 0)
        return HUGE_VAL;
    if (advantage(0, &contest) < 0)
        return rising_root(advantage, &contest, (Interval){0, m.high});
    if (m.low >= 0 || advantage(m.low, &contest) >= 0)
        return -HUGE_VAL;
    return rising_root(advantage, &contest, (Interval){m.low, 0});
}

/* As in building a convex hull, a new basin removes those that it beats wherever they had won. */
static void push_basin(Tracer *tracer, Range outputs)
{
    Basin basin = {outputs, false, -HUGE_VAL};
    if (outputs.high == 0 && tracer->count > 0)
        return;
    for (; tracer->count > 0; tracer->count--) {
        const Basin *top = &tracer->basins[tracer->count - 1];
        basin.from = tie(tracer, top, &basin);
        if (basin.from > top->from - tracer->slack)
            break;
    }
    if (basin.from < HUGE_VAL)
        tracer->basins[tracer->count++] = basin;
}

static void find_basins(Tracer *tracer)
{
    const Cost *cost = tracer->cost;
    const CostTerms *terms = cost_terms(cost);
    Range basin = {terms->range.low, terms->range.low};
    if (basin.low == 0 && terms->setup > 0)
        tracer->basins[tracer->count++] = (Basin){basin, true, -HUGE_VAL};
    for (size_t k = 0; k < cost_piece_count(cost, OBJECTIVE_REPLY); k++) {
        const CostPiece piece = cost_piece(cost, OBJECTIVE_REPLY, k);
        const double cut = piece.range.low;
        if (piece.shape == SHAPE_CONCAVE) {
            push_basin(tracer, basin);
            basin.low = piece.range.high;
        } else if (basin.low < cut && cost_slope(cost, cut, SIDE_LEFT) >
                                          cost_slope(cost, cut, SIDE_RIGHT) + tracer->slack) {
            push_basin(tracer, basin);
            basin.low = cut;
        }
        basin.high = piece.range.high;
    }
    push_basin(tracer, basin);
}

static void add_branch(Tracer *tracer, BranchKind kind, Range prices, Range outputs)
{
    ReplyBranches *branches = tracer->branches;
    const Range ends = {clamp(tracer->ends.low, outputs.low, outputs.high),
                        clamp(tracer->ends.high, outputs.low, outputs.high)};
    if (RESERVE(branches->items, branches->capacity, branches->count + 1))
        branches->items[branches->count++] =
            (ReplyBranch){tracer->cost, kind, prices, outputs, ends};
    else
        tracer->out_of_memory = true;
}

static double price_at(const Cost *cost, double beta, double x, Side side)
{
    return beta * x + cost_slope(cost, x, side);
}

double branch_level(const ReplyBranch *branch, double beta)
{
    return price_at(branch->cost, beta, (branch->outputs.low + branch->outputs.high) / 2,
                    SIDE_RIGHT);
}

/* A level branch is given a narrow band of prices, on a grid so that all firms whose levels agree
 * up to rounding share one band. The branch before it stops at the band. Returns the band's top. */
static double add_level(Tracer *tracer, Range outputs, double level, double price)
{
    const double centre = round(level / tracer->slack) * tracer->slack;
    const Range band = {centre - 4 * tracer->slack, centre + 4 * tracer->slack};
    ReplyBranches *branches = tracer->branches;
    ReplyBranch *last = branches->count > 0 ? &branches->items[branches->count - 1] : NULL;
    if (price < band.low)
        add_branch(tracer, BRANCH_FIXED, (Range){price, band.low},
                   (Range){outputs.low, outputs.low});
    else if (last && last->kind == BRANCH_RISING && last->prices.high == price &&
             last->outputs.high == outputs.low)
        last->prices.high = fmax(last->prices.low, band.low);
    add_branch(tracer, BRANCH_LEVEL, band, outputs);
    return band.high;
}

/* Goes on from `price` through the kink at the start of a piece, if it has one, and then through
 * the piece. Returns the price at its end. */
static double trace_piece(Tracer *tracer, CostPiece piece, double price)
{
    const Range outputs = piece.range;
    const double first = price_at(tracer->cost, tracer->cournot->beta, outputs.low, SIDE_RIGHT);
    const double last = price_at(tracer->cost, tracer->cournot->beta, outputs.high, SIDE_LEFT);
    if (piece.shape == SHAPE_AFFINE || fabs(last - first) <= tracer->slack)
        return add_level(tracer, outputs, (first + last) / 2, price);
    if (first > price + tracer->slack) {
        add_branch(tracer, BRANCH_FIXED, (Range){price, first}, (Range){outputs.low, outputs.low});
        price = first;
    }
    /* The price turns back at the ends of a falling branch, so two firms may have only that one
     * price in common. The padding makes it a cell. */
    const double padding = last > first ? 0 : tracer->slack;
    add_branch(tracer, last > first ? BRANCH_RISING : BRANCH_FALLING,
               (Range){fmin(price, last) - padding, fmax(price, last) + padding}, outputs);
    return last;
}

/* The best reply at a tie itself, unless it is so sensitive that only the padded one is safe. */
static double unpadded(const Tracer *tracer, const Basin *basin, double m, double padded)
{
    const double exact = best_in(tracer->cost, basin, m);
    return fabs(exact - padded) * tracer->cournot->beta <= 1e3 * tracer->slack ? exact : padded;
}

static void trace_basin(Tracer *tracer, const Basin *basin, Range ties)
{
    const Range m = {ties.low - tracer->slack, ties.high + tracer->slack};
    const Cost *cost = tracer->cost;
    const double beta = tracer->cournot->beta;
    const double low = best_in(cost, basin, m.low), high = fmax(low, best_in(cost, basin, m.high));
    tracer->ends =
        (Range){unpadded(tracer, basin, ties.low, low), unpadded(tracer, basin, ties.high, high)};
    double price = m.low - beta * low;
    for (size_t k = 0; low < high && k < cost_piece_count(cost, OBJECTIVE_SUPPLY); k++) {
        CostPiece piece = cost_piece(cost, OBJECTIVE_SUPPLY, k);
        piece.range = (Range){fmax(piece.range.low, low), fmin(piece.range.high, high)};
        if (piece.range.low < piece.range.high)
            price = trace_piece(tracer, piece, price);
    }
    const double last = m.high - beta * high;
    if (last > price + (low < high ? tracer->slack / 2 : 0))
        add_branch(tracer, BRANCH_FIXED, (Range){price, last}, (Range){high, high});
}

bool branches_add(ReplyBranches *branches, const Cournot *cournot, const Cost *cost)
{
    Tracer tracer = {
        .cournot = cournot,
        .cost = cost,
        .slack = price_slack(cournot),
        .basins = calloc(cost_piece_count(cost, OBJECTIVE_REPLY) + 2, sizeof *tracer.basins),
        .branches = branches,
    };
    if (!tracer.basins)
        return false;
    find_basins(&tracer);
    for (size_t k = 0; k < tracer.count; k++) {
        const double until = k + 1 < tracer.count ? tracer.basins[k + 1].from : HUGE_VAL;
        trace_basin(&tracer, &tracer.basins[k], (Range){tracer.basins[k].from, until});
    }
    free(tracer.basins);
    return !tracer.out_of_memory;
}

double branch_output(const ReplyBranch *branch, double price)
{
    const bool rising = branch->kind == BRANCH_RISING;
    if (branch->kind == BRANCH_FIXED || price <= branch->prices.low)
        return rising ? branch->outputs.low : branch->outputs.high;
    if (price >= branch->prices.high)
        return rising ? branch->outputs.high : branch->outputs.low;
    return cost_stationary(branch->cost, OBJECTIVE_SUPPLY, price, branch->outputs,
                           rising ? SHAPE_CONVEX : SHAPE_CONCAVE);
}

Range branch_outputs(const ReplyBranch *branch, Range prices)
{
    if (branch->kind == BRANCH_FIXED || branch->kind == BRANCH_LEVEL)
        return branch->outputs;
    const double one = branch_output(branch, prices.low);
    const double other = branch_output(branch, prices.high);
    return (Range){fmin(one, other), fmax(one, other)};
}
