#include "method/potential.h"

#include "base/sum.h"

#include <float.h>

static const double rounding = 16 * DBL_EPSILON;

/* How far rounding can move the price, and with it the gain on each unit of output. */
static double price_noise(const Cournot *cournot, double total)
{
    return rounding * (cournot->alpha + cournot->beta * total);
}

/* At the price halfway between the two points, the rise falls apart into one term for each firm. */
Rise potential_rise(const Cournot *cournot, const double *from, const double *to)
{
    const size_t count = cournot->market.count;
    const double total = (sum_of(from, count) + sum_of(to, count)) / 2;
    const double price = cournot_price(cournot, total);
    Sum rise = {0};
    double distance = 0;
    for (size_t i = 0; i < count; i++) {
        sum_add(&rise,
                cost_improvement(cournot->costs[i], OBJECTIVE_SUPPLY, price, from[i], to[i]));
        distance += fabs(to[i] - from[i]);
    }
    return (Rise){sum_value(rise), price_noise(cournot, total) * distance};
}

static bool is_worth_moving(const Cournot *cournot, double total, double output, Reply reply)
{
    const double distance = fabs(reply.action - output);
    return distance > rounding * output && reply.gain > price_noise(cournot, total) * distance;
}

Unrest unrest_at(const Cournot *cournot, const double *point, Deviation deviate)
{
    const double total = sum_of(point, cournot->market.count);
    Unrest unrest = {0};
    Reply reply = {0};
    for (size_t i = 0; i < cournot->market.count; i++) {
        if (i == 0 || cournot->costs[i] != cournot->costs[i - 1] || point[i] != point[i - 1])
            reply = deviate(&cournot->market, i, total - point[i], point[i]);
        unrest.gains += reply.gain;
        unrest.movers += is_worth_moving(cournot, total, point[i], reply);
    }
    return unrest;
}

size_t move_in_turn(const Cournot *cournot, double *point, Deviation deviate)
{
    Sum running = {.high = sum_of(point, cournot->market.count)};
    size_t movers = 0;
    for (size_t i = 0; i < cournot->market.count; i++) {
        const double total = sum_value(running);
        const Reply reply = deviate(&cournot->market, i, total - point[i], point[i]);
        if (is_worth_moving(cournot, total, point[i], reply)) {
            sum_add(&running, reply.action);
            sum_add(&running, -point[i]);
            point[i] = reply.action;
            movers++;
        }
    }
    return movers;
}
