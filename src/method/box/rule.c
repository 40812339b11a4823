#include "method/box/rule.h"

Choice rule_one(const Edges *edges, const uint32_t *box, const double *point)
{
    Choice highest = {NO_INDEX, 0}, widest = {NO_INDEX, 0};
    for (size_t k = 0; k < edges->split_count; k++) {
        const Edge *edge = &edges->items[box[edges->split_firms[k]]];
        const uint32_t firm = edge->firm;
        const double height = edge_height(edge, edges->market->costs[firm], point[firm]);
        if (height > highest.reason && height_rank(height) > height_rank(highest.reason))
            highest = (Choice){firm, height};
        if (edge->rho > widest.reason && height_rank(edge->rho) > height_rank(widest.reason))
            widest = (Choice){firm, edge->rho};
    }
    return highest.firm != NO_INDEX ? highest : (Choice){widest.firm, 0};
}
