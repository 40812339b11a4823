#include "market/random.h"

#include "base/array.h"

static double draw(RandomMarket *market, double low, double high)
{
    return low + (high - low) * gsl_rng_uniform(market->generator);
}

/* Each size has streams of its own, or else markets with the same seed would share their demand and
 * their first firms, and be no independent trials. The result is never 0, which GSL takes for 4357,
 * and the seeds of one size stay distinct. */
static unsigned long stream_of(size_t firms, size_t concave, uint32_t seed)
{
    return (unsigned long)(1 +
                           (seed + 0x9E3779B9ULL * firms + 0x85EBCA6BULL * concave) % UINT32_MAX);
}

bool random_market_open(RandomMarket *market, size_t firms, size_t concave, uint32_t seed,
                        Error *error)
{
    if (seed == 0)
        return fail(error, "seeds count from 1");
    market->generator = gsl_rng_alloc(gsl_rng_mt19937);
    if (!market->generator)
        return fail_memory(error);
    gsl_rng_set(market->generator, stream_of(firms, concave, seed));
    market->alpha = draw(market, 20, 30);
    market->beta = draw(market, 0.001, 0.005);
    return true;
}

Formula *random_market_cost(double slope, double gamma, Error *error)
{
    enum {
        LINEAR_NODES = 3
    };
    const Node cost[] = {
        {.op = OP_NUMBER, .number = slope},
        {.op = OP_VARIABLE},
        {.op = OP_MULTIPLY},
        {.op = OP_NUMBER, .number = 1},
        {.op = OP_NUMBER, .number = gamma},
        {.op = OP_VARIABLE},
        {.op = OP_MULTIPLY},
        {.op = OP_ADD},
        {.op = OP_LN},
        {.op = OP_ADD},
    };
    return formula_new(cost, gamma > 0 ? COUNT_OF(cost) : LINEAR_NODES, error);
}

Formula *random_market_firm(RandomMarket *market, bool concave, double *capacity, Error *error)
{
    *capacity = draw(market, 100, 500);
    const double slope = concave ? draw(market, 2, 7) : draw(market, 10, 20);
    const double gamma = concave ? draw(market, 7, 15) : 0;
    return random_market_cost(slope, gamma, error);
}

void random_market_close(RandomMarket *market)
{
    gsl_rng_free(market->generator);
}
