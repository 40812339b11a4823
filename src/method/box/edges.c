#include "method/box/edges.h"

#include "base/array.h"

#include <stdlib.h>

bool edges_open(Edges *edges, const Cournot *market, Error *error)
{
    const size_t firms = market->market.count;
    *edges = (Edges){.market = market, .split_firms = malloc(firms * sizeof(size_t))};
    if (!edges->split_firms || !RESERVE(edges->items, edges->capacity, firms))
        return fail_memory(error);
    for (size_t i = 0; i < firms; i++) {
        if (cost_shape(market->costs[i], OBJECTIVE_COST) == SHAPE_MIXED)
            return fail(error,
                        "the cost of firm %s is neither concave nor convex, so the box methods "
                        "have no chord for it; `solve` takes any cost",
                        market_name(&market->market, i));
        edges->items[edges->count++] = edge_whole(market->costs[i], i);
        if (edges->items[i].rho > 0)
            edges->split_firms[edges->split_count++] = i;
    }
    return true;
}

void edges_close(Edges *edges)
{
    free(edges->items);
    free(edges->split_firms);
}

bool edges_halve(Edges *edges, uint32_t index, Error *error)
{
    if (edges->items[index].lower_half)
        return true;
    if (edges->count + 2 >= UINT32_MAX || !RESERVE(edges->items, edges->capacity, edges->count + 2))
        return fail_memory(error);
    Edge *edge = &edges->items[index];
    const Cost *cost = edges->market->costs[edge->firm];
    edge->lower_half = (uint32_t)edges->count;
    edges->items[edges->count++] = edge_half(edge, cost, SIDE_LEFT);
    edges->items[edges->count++] = edge_half(edge, cost, SIDE_RIGHT);
    return true;
}

void edges_unhalve(Edges *edges, uint32_t index)
{
    edges->items[index].lower_half = 0;
    edges->count -= 2;
}

void edges_fill_whole(const Edges *edges, uint32_t *box)
{
    for (uint32_t i = 0; i < edges->market->market.count; i++)
        box[i] = i;
}

double edges_rho(const Edges *edges, const uint32_t *box)
{
    double rho = 0;
    for (size_t k = 0; k < edges->split_count; k++) {
        const Edge *edge = &edges->items[box[edges->split_firms[k]]];
        if (edge->rho > rho)
            rho = edge->rho;
    }
    return rho;
}
