#include "method/equilibria/stability.h"

#include "base/sum.h"
#include "method/equilibria/branches.h"
#include "method/patterns/stance.h"

/* Cournot. Each reply raises the potential, so the point is stable if it is a strict peak of it.
 * Moving the outputs by d lowers the potential by (sum of a d^2 + beta (sum of d)^2) / 2, where a
 * firm's *stiffness* a is beta + h''. A firm that is held at a kink or a corner cannot move. */

/* Of the firms that can move in one direction. */
typedef struct Movers {
    double compliance; /* the sum of 1 / a over those with a > 0 */
    size_t soft;       /* how many have a <= 0 */
    double least;      /* the least a among those, */
    double opposite;   /* and what that firm's a is in the other direction */
} Movers;

static const double BORDERLINE = 1e-9;

/* Infinite if the firm loses at once by moving to that side. */
static double stiffness(const Cournot *cournot, const Cost *cost, double price, double x, Side side)
{
    const CostTerms *terms = cost_terms(cost);
    if (x == (side == SIDE_LEFT ? terms->range.low : terms->range.high) ||
        (x == 0 && terms->setup > 0))
        return HUGE_VAL;
    const double gain = price - cournot->beta * x - cost_slope(cost, x, side);
    if ((side == SIDE_LEFT ? gain : -gain) > 100 * price_slack(cournot))
        return HUGE_VAL;
    return cournot->beta + cost_curvature(cost, x, side);
}

static void count_mover(Movers *movers, double beta, double a, double opposite)
{
    if (a > BORDERLINE * beta) {
        movers->compliance += 1 / a;
    } else if (movers->soft++ == 0 || a < movers->least) {
        movers->least = a;
        movers->opposite = opposite;
    }
}

/* The worst move is that of the softest firm, with all others giving way as best they can. */
static bool resists(const Movers *movers, Movers others, double beta)
{
    if (movers->soft == 0)
        return true;
    if (movers->opposite > BORDERLINE * beta)
        others.compliance -= 1 / movers->opposite;
    else
        others.soft--;
    return others.soft == 0 &&
           movers->least + 1 / (1 / beta + others.compliance) > BORDERLINE * beta;
}

/* Whether a nudge to the rivals makes the best reply jump. */
static bool is_tied(const Cournot *cournot, const Cost *cost, double price, double x)
{
    const double nudge = 10 * price_slack(cournot), m = price + cournot->beta * x;
    const Range range = cost_terms(cost)->range;
    return cost_minimiser(cost, OBJECTIVE_REPLY, m + nudge, range) -
               cost_minimiser(cost, OBJECTIVE_REPLY, m - nudge, range) >
           1e5 * nudge / cournot->beta;
}

bool cournot_is_stable(const Market *market, const double *point)
{
    const Cournot *cournot = cournot_of(market);
    const double beta = cournot->beta, price = cournot->alpha - beta * sum_of(point, market->count);
    Movers down = {0}, up = {0};
    double left = 0, right = 0;
    for (size_t i = 0; i < market->count; i++) {
        const Cost *cost = cournot->costs[i];
        if (i == 0 || cost != cournot->costs[i - 1] || point[i] != point[i - 1]) {
            if (is_tied(cournot, cost, price, point[i]))
                return false;
            left = stiffness(cournot, cost, price, point[i], SIDE_LEFT);
            right = stiffness(cournot, cost, price, point[i], SIDE_RIGHT);
        }
        count_mover(&down, beta, left, right);
        count_mover(&up, beta, right, left);
    }
    return resists(&down, up, beta) && resists(&up, down, beta);
}

/* Bertrand. There is no potential, so a small disturbance is followed through the slopes of the
 * best replies. These may differ on the two sides of a point, so it is tried with both signs. */

/* The slope of the best reply as `rivals` moves in a direction; NaN if the reply is not unique. */
static double reply_slope(const BertrandFirm *firm, double rivals, double price, double direction)
{
    const double size = fabs(rivals) + fabs(firm->gamma) + firm->sigma * fabs(firm->nu);
    const double beyond = rivals + copysign(BORDERLINE * size, direction);
    double slope = 0;
    for (StanceKind kind = 0; kind < STANCE_COUNT; kind++) {
        const Stance stance = stance_of(firm, kind);
        const Range prices = stance_prices(&stance, firm, (Range){rivals, rivals});
        if (bertrand_concavity(firm) <= 0 && !range_is_empty(prices) &&
            fmax(prices.high - price, price - prices.low) > BORDERLINE * size / firm->sigma)
            return NAN;
        if (stance.rivals.low <= beyond && beyond <= stance.rivals.high)
            slope = stance_slope(&stance, firm);
    }
    return slope;
}

/* A round of replies to a disturbance. Returns its new size, which is NaN at a tie. */
static double pass_on(const Bertrand *bertrand, const double *point, double *disturbance)
{
    double size = 0;
    for (size_t i = 0; i < bertrand->market.count; i++) {
        const BertrandFirm *firm = &bertrand->firms[i];
        double push = 0;
        for (size_t j = 0; j < firm->effect_count; j++)
            push += firm->effects[j].lambda * disturbance[firm->effects[j].firm];
        disturbance[i] = push * reply_slope(firm, bertrand_rivals(firm, point), point[i], push);
        size += fabs(disturbance[i]) * sqrt(firm->sigma);
    }
    return size;
}

/* Compares the largest sizes in two spans of rounds, since a disturbance may swing as it dies. */
static bool dies_out(const Bertrand *bertrand, const double *point, double sign, const Watch *watch,
                     double *disturbance)
{
    enum {
        SPAN = 400
    };
    double largest[3] = {0};
    for (size_t i = 0; i < bertrand->market.count; i++)
        disturbance[i] = sign * (1 + sin((double)i + 1) / 2) / sqrt(bertrand->firms[i].sigma);
    for (int round = 0; round < 3 * SPAN; round++) {
        if (!watch_proceed(watch, "judging stability", 0, 0))
            return false;
        const double size = pass_on(bertrand, point, disturbance);
        if (size < 1e-15 || !(size < 1e100))
            return size < 1;
        largest[round / SPAN] = fmax(largest[round / SPAN], size);
    }
    return largest[2] < 0.999 * largest[1];
}

bool bertrand_is_stable(const Market *market, const double *point, const Watch *watch,
                        double *scratch)
{
    const Bertrand *bertrand = bertrand_of(market);
    return dies_out(bertrand, point, 1, watch, scratch) &&
           dies_out(bertrand, point, -1, watch, scratch);
}
