#include "method/newton.h"

#include "base/sum.h"

/* By how much the output that is stationary for a firm exceeds `x`, to first order, and how fast it
 * rises with the price. Both are zero for a firm that a bound or a kink holds. */
typedef struct Response {
    double shortfall, rate;
} Response;

static Response respond(const Cournot *cournot, size_t firm, double x, double price)
{
    const Cost *cost = cournot->costs[firm];
    const Range range = cost_terms(cost)->range;
    const double slope = cost_slope(cost, x, SIDE_LEFT);
    if (x <= range.low || x >= range.high || slope != cost_slope(cost, x, SIDE_RIGHT))
        return (Response){0};
    const double rate = 1 / (cournot->beta + cost_curvature(cost, x, SIDE_LEFT));
    return (Response){(price - cournot->beta * x - slope) * rate, rate};
}

bool newton_step(const Cournot *cournot, double *point)
{
    const double price = cournot_price(cournot, sum_of(point, cournot->market.count));
    Response all = {0};
    for (size_t i = 0; i < cournot->market.count; i++) {
        const Response own = respond(cournot, i, point[i], price);
        all = (Response){all.shortfall + own.shortfall, all.rate + own.rate};
    }
    const double price_change = -all.shortfall / (1 / cournot->beta + all.rate);
    for (size_t i = 0; i < cournot->market.count; i++) {
        const Response own = respond(cournot, i, point[i], price);
        const Range range = cost_terms(cournot->costs[i])->range;
        const double step = own.shortfall + own.rate * price_change;
        if (!(fabs(step) <= 1e-3 * point[i]))
            return false;
        point[i] = clamp(point[i] + step, range.low, range.high);
    }
    return true;
}
