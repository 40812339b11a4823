#include "method/box/cells.h"

#include "base/array.h"
#include "base/sum.h"
#include "method/box/point.h"

#include <float.h>

/* One firm's search for a piece on which it earns more than at u. */
typedef struct Hunt {
    const Edges *edges;
    const Cost *cost;
    double margin;        /* the price if it produced nothing */
    double output, chord; /* at u */
    CellMove best;
} Hunt;

/* The most that the firm gains within an edge, under that edge's chord, less rounding. */
static double gain_on(const Hunt *hunt, const Edge *edge)
{
    const Cournot *market = hunt->edges->market;
    const double margin = hunt->margin - edge->slope, x = hunt->output;
    const double y =
        edge->exact
            ? cost_stationary(hunt->cost, OBJECTIVE_REPLY, margin, edge->range, SHAPE_CONVEX)
            : clamp(margin / (2 * market->beta), edge->range.low, edge->range.high);
    const double chord = edge_chord(edge, hunt->cost, y);
    const double size =
        (market->alpha + fabs(hunt->margin)) * (x + y) + fabs(chord) + fabs(hunt->chord);
    return (hunt->margin - market->beta * (x + y)) * (y - x) - (chord - hunt->chord) -
           16 * DBL_EPSILON * size;
}

/* Branch and bound on the firm's tree of edges. A chord lies below all the pieces under it, so its
 * gain bounds theirs, and only a few edges of each depth are looked at. */
static void hunt_below(Hunt *hunt, uint32_t index, double gain)
{
    if (gain <= hunt->best.gain || index == hunt->best.from)
        return;
    const uint32_t lower = hunt->edges->items[index].lower_half;
    if (!lower) {
        hunt->best.gain = gain;
        hunt->best.to = index;
        return;
    }
    const double gains[] = {gain_on(hunt, &hunt->edges->items[lower]),
                            gain_on(hunt, &hunt->edges->items[lower + 1])};
    const uint32_t first = gains[1] > gains[0];
    hunt_below(hunt, lower + first, gains[first]);
    hunt_below(hunt, lower + 1 - first, gains[1 - first]);
}

/* The move of the firm that gains most by changing piece; its gain is 0 if none does. */
static CellMove best_move(const Walk *walk, const Edges *edges)
{
    const Cournot *market = edges->market;
    const double total = sum_of(walk->u, market->market.count);
    CellMove best = {0};
    for (size_t k = 0; k < edges->split_count; k++) {
        const size_t firm = edges->split_firms[k];
        const uint32_t piece = walk->cell.pieces[firm];
        Hunt hunt = {
            .edges = edges,
            .cost = market->costs[firm],
            .margin = market->alpha - market->beta * (total - walk->u[firm]),
            .output = walk->u[firm],
            .chord = edge_chord(&edges->items[piece], market->costs[firm], walk->u[firm]),
            .best = {.gain = best.gain, .from = piece},
        };
        hunt_below(&hunt, (uint32_t)firm, INFINITY);
        if (hunt.best.gain > best.gain)
            best = hunt.best;
    }
    return best;
}

void walk_seek(const Walk *walk, const Edges *edges, Cell *cell, size_t moves)
{
    while (cell->moves != moves) {
        const uint32_t piece =
            cell->moves < moves ? walk->moves[cell->moves++].to : walk->moves[--cell->moves].from;
        cell->pieces[edges->items[piece].firm] = piece;
    }
}

static bool make_move(Walk *walk, const Edges *edges, CellMove move, double guess, Error *error)
{
    const size_t count = walk->cell.moves + 1;
    if (count >= UINT32_MAX || !RESERVE(walk->moves, walk->capacity, count))
        return fail_memory(error);
    walk->moves[count - 1] = move;
    walk_seek(walk, edges, &walk->cell, count);
    box_point(edges, walk->cell.pieces, guess, walk->u);
    return true;
}

/* A knot only raises the cost on the piece that it cuts. Unless that piece holds u, no firm has a
 * new reason to move. Each move raises the potential of the game, so no cell comes twice. */
bool walk_on(Walk *walk, const Edges *edges, size_t firm, double guess, size_t iteration,
             const Watch *watch, Error *error)
{
    const Edge *piece = &edges->items[walk->cell.pieces[firm]];
    if (!piece->lower_half)
        return true;
    const size_t start = walk->cell.moves;
    CellMove move = {.from = walk->cell.pieces[firm],
                     .to = piece->lower_half + (walk->u[firm] > edge_cut(piece))};
    for (;;) {
        move.iteration = (uint32_t)iteration;
        if (!make_move(walk, edges, move, guess, error))
            break;
        move = best_move(walk, edges);
        if (move.gain == 0)
            return true;
        const size_t visited = walk->cell.moves - start;
        if (!watch_proceed(watch, "visiting cells", (double)visited, 0)) {
            fail(error, "interrupted");
            break;
        }
    }
    walk_seek(walk, edges, &walk->cell, start);
    box_point(edges, walk->cell.pieces, guess, walk->u);
    return false;
}
