#include "market/market.h"

#include "base/array.h"
#include "base/sum.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

bool market_add_name(Market *market, const char *name, Error *error)
{
    const size_t start = market->names.length;
    buffer_add_bytes(&market->names, name, strlen(name) + 1);
    if (market->names.failed ||
        !RESERVE(market->name_starts, market->name_capacity, market->count + 1))
        return fail_memory(error);
    market->name_starts[market->count++] = start;
    return true;
}

void market_free(Market *market)
{
    if (!market)
        return;
    buffer_free(&market->names);
    free(market->name_starts);
    market->rules->release(market);
}

const char *market_name(const Market *market, size_t firm)
{
    return market->names.bytes + market->name_starts[firm];
}

bool market_find(const Market *market, const char *name, size_t *firm)
{
    for (size_t i = 0; i < market->count; i++) {
        if (text_same(market_name(market, i), name)) {
            *firm = i;
            return true;
        }
    }
    return false;
}

typedef Reply (*Deviation)(const Market *market, size_t firm, double rivals, double action);

static double sum_of_gains(const Market *market, const double *point, Deviation deviate)
{
    const double total = sum_of(point, market->count);
    double gains = 0;
    for (size_t i = 0; i < market->count; i++)
        gains += deviate(market, i, market->rules->rivals(market, i, point, total), point[i]).gain;
    return gains;
}

double market_gap(const Market *market, const double *point)
{
    return sum_of_gains(market, point, market->rules->best_reply);
}

double market_local_gap(const Market *market, const double *point)
{
    return sum_of_gains(market, point, market->rules->nearest_peak);
}
