#include "base/array.h"
#include "market/random.h"
#include "model/numbers.h"
#include "model/store/journal.h"

static bool put_demand(Model *model, const RandomMarket *market, Error *error)
{
    const Node nodes[] = {
        {.op = OP_PRICE},
        {.op = OP_NUMBER, .number = market->alpha},
        {.op = OP_NUMBER, .number = market->beta},
        {.op = OP_VARIABLE},
        {.op = OP_MULTIPLY},
        {.op = OP_SUBTRACT},
        {.op = OP_SUBTRACT},
    };
    const Demand demand = {.equation = formula_new(nodes, COUNT_OF(nodes), error),
                           .alpha = market->alpha,
                           .beta = market->beta};
    const bool put = demand.equation && journal_put_demand(model, demand, error);
    formula_release(demand.equation);
    return put;
}

static bool put_firm(Model *model, RandomMarket *market, size_t firm, bool concave, Error *error)
{
    Formula *parts[PART_COUNT] = {0};
    Node capacity = {.op = OP_NUMBER};
    parts[PART_COST] = random_market_firm(market, concave, &capacity.number, error);
    parts[PART_CAPACITY] = formula_new(&capacity, 1, error);
    Terms *terms = parts[PART_COST] && parts[PART_CAPACITY]
                       ? terms_share(&model->contents->pool, parts, error)
                       : NULL;
    parts_release(parts);
    char name[24];
    snprintf(name, sizeof name, "f%zu", firm + 1);
    const bool put = terms && journal_put_firm(model, firm, name, 0, terms, error);
    terms_release(terms);
    return put;
}

bool model_generate(Model *model, size_t firms, size_t concave, uint32_t seed, const Watch *watch,
                    Error *error)
{
    if (firms < 1 || firms > MODEL_MOST_FIRMS || concave > firms)
        return fail(error, "a market has 1 to 1,000,000 firms, and no more concave ones than that");
    RandomMarket market;
    if (!random_market_open(&market, firms, concave, seed, error))
        return false;
    const bool begun = model_begin(model, error);
    bool made = begun && journal_clear(model, error) && put_demand(model, &market, error) &&
                roster_reserve(&model->contents->firms, firms, error);
    for (size_t i = 0; made && i < firms; i++)
        made = keep_working(watch, "drawing firms", i, firms, error) &&
               put_firm(model, &market, i, i < concave, error);
    random_market_close(&market);
    return begun && journal_finish(model, made, "generate", NULL);
}
