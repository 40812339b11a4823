#include "market/random.h"

#include "base/array.h"

static double draw(RandomMarket *market, double low, double high)
{
    return low + (high - low) * gsl_rng_uniform(market->generator);
}

bool random_market_open(RandomMarket *market, uint32_t seed, Error *error)
{
    if (seed == 0)
        return fail(error, "seeds count from 1");
    market->generator = gsl_rng_alloc(gsl_rng_mt19937);
    if (!market->generator)
        return fail_memory(error);
    gsl_rng_set(market->generator, seed);
    market->alpha = draw(market, 20, 30);
    market->beta = draw(market, 0.001, 0.005);
    return true;
}

Formula *random_market_firm(RandomMarket *market, bool concave, double *capacity, Error *error)
{
    enum {
        LINEAR_NODES = 3
    };
    *capacity = draw(market, 100, 500);
    const double slope = concave ? draw(market, 2, 7) : draw(market, 10, 20);
    const double gamma = concave ? draw(market, 7, 15) : 0;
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
    return formula_new(cost, concave ? COUNT_OF(cost) : LINEAR_NODES, error);
}

void random_market_close(RandomMarket *market)
{
    gsl_rng_free(market->generator);
}
