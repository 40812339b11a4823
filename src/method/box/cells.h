/* Algorithm 1: an equilibrium u of the market whose concave costs are piecewise linear. A *cell*
 * is one piece for each firm, and u is the box point of a cell that no firm wants to leave. */
#ifndef COURNOT_METHOD_BOX_CELLS_H
#define COURNOT_METHOD_BOX_CELLS_H

#include "base/watch.h"
#include "method/box/edges.h"

/* One firm's change of piece. */
typedef struct CellMove {
    double gain;       /* 0 when a new knot has cut its piece, and it only follows u into a half */
    uint32_t from, to; /* edges */
    uint32_t iteration;
} CellMove;

/* A cell, as the first `moves` moves of a walk have left it. */
typedef struct Cell {
    uint32_t *pieces;
    size_t moves;
} Cell;

typedef struct Walk {
    CellMove *moves; /* all since the start, up to cell.moves, so that any can be undone */
    size_t capacity;
    Cell cell;
    double *u;
} Walk;

/* Goes on after a piece of `firm` has been halved. `guess` is as for box_point. If it fails, or
 * the watch stops it, the walk is as it was. */
bool walk_on(Walk *walk, const Edges *edges, size_t firm, double guess, size_t iteration,
             const Watch *watch, Error *error);
/* Takes a cell forward or back to where the walk was after so many moves. */
void walk_seek(const Walk *walk, const Edges *edges, Cell *cell, size_t moves);

#endif
