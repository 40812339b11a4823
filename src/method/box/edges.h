/* Every edge that any box has had, stored once. An edge is always cut at the same place, so one
 * firm's edges form a binary tree. Its leaves are the pieces of that firm's piecewise linear cost,
 * and their ends are the knots. A box, like a cell of Algorithm 1, is one index here a firm. */
#ifndef COURNOT_METHOD_BOX_EDGES_H
#define COURNOT_METHOD_BOX_EDGES_H

#include "market/cournot.h"
#include "method/box/edge.h"

/* Item i is the whole range of firm i. */
typedef struct Edges {
    const Cournot *market;
    Edge *items;
    size_t count, capacity;
    size_t *split_firms, split_count; /* those whose whole range has a rho */
} Edges;

/* Fails, naming the firm, on a cost that is neither concave nor convex. */
bool edges_open(Edges *edges, const Cournot *market, Error *error);
void edges_close(Edges *edges);

/* Gives an edge its halves, unless it has them. */
bool edges_halve(Edges *edges, uint32_t index, Error *error);
/* Undoes the halving that last added to the table, which was that of edge `index`. */
void edges_unhalve(Edges *edges, uint32_t index);

/* The box or cell in which each firm has its whole range. */
void edges_fill_whole(const Edges *edges, uint32_t *box);
double edges_rho(const Edges *edges, const uint32_t *box);

#endif
