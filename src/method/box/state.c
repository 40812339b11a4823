#include "method/box/state.h"

#include "base/array.h"
#include "base/sum.h"

#include <stdlib.h>
#include <string.h>

static bool allocate(Boxes *boxes, size_t firms)
{
    bool whole = true;
    for (size_t side = 0; side < COUNT_OF(boxes->halves); side++) {
        Half *half = &boxes->halves[side];
        half->edges = malloc(firms * sizeof *half->edges);
        half->point = malloc(firms * sizeof *half->point);
        whole = whole && half->edges && half->point;
    }
    boxes->narrowed = malloc(firms * sizeof *boxes->narrowed);
    boxes->walk.cell.pieces = malloc(firms * sizeof *boxes->walk.cell.pieces);
    boxes->walk.u = malloc(firms * sizeof *boxes->walk.u);
    boxes->best_cell.pieces = malloc(firms * sizeof *boxes->best_cell.pieces);
    return whole && boxes->narrowed && boxes->walk.cell.pieces && boxes->walk.u &&
           boxes->best_cell.pieces;
}

void boxes_release(void *state)
{
    Boxes *boxes = state;
    if (!boxes)
        return;
    tree_close(&boxes->tree);
    for (size_t side = 0; side < COUNT_OF(boxes->halves); side++) {
        free(boxes->halves[side].edges);
        free(boxes->halves[side].point);
    }
    free(boxes->narrowed);
    free(boxes->walk.moves);
    free(boxes->walk.cell.pieces);
    free(boxes->walk.u);
    free(boxes->best_cell.pieces);
    free(boxes->marks);
    free(boxes);
}

void boxes_solve(Boxes *boxes, uint32_t id, const Half *half)
{
    const Edges *edges = &boxes->tree.edges;
    box_point(edges, half->edges, boxes->guess, half->point);
    const Choice choice = rule_one(edges, half->edges, half->point);
    boxes->tree.nodes[id].firm = choice.firm;
    boxes->tree.nodes[id].reason = choice.reason;
}

bool boxes_start(Search *search, Variant variant, Error *error)
{
    const size_t firms = search->market->count;
    Boxes *boxes = calloc(1, sizeof *boxes);
    search->state = boxes;
    if (!boxes || !allocate(boxes, firms))
        return fail_memory(error);
    boxes->variant = variant;
    if (!tree_open(&boxes->tree, cournot_of(search->market), error))
        return false;

    const Edges *edges = &boxes->tree.edges;
    const Half *root = &boxes->halves[0];
    edges_fill_whole(edges, root->edges);
    box_point(edges, root->edges, edges->market->total.low, root->point);
    boxes->guess = sum_of(root->point, firms);
    boxes_solve(boxes, 0, root);
    boxes->tree.nodes[0].gaps = box_gaps(edges, root->edges, root->point);

    edges_fill_whole(edges, boxes->walk.cell.pieces);
    edges_fill_whole(edges, boxes->best_cell.pieces);
    memcpy(boxes->walk.u, root->point, firms * sizeof *root->point);
    memcpy(search->point, root->point, firms * sizeof *root->point);
    search->gap = boxes->u_gap = boxes->tree.nodes[0].gaps.gap;
    search->current.active = 1;
    return true;
}

bool boxes_mark(Boxes *boxes, size_t iteration, Error *error)
{
    if (!RESERVE(boxes->marks, boxes->mark_capacity, iteration + 1))
        return fail_memory(error);
    boxes->marks[iteration] = (Mark){
        .edges = (uint32_t)boxes->tree.edges.count,
        .moves = (uint32_t)boxes->walk.cell.moves,
        .best_box = boxes->best_box,
        .best_moves = (uint32_t)boxes->best_cell.moves,
    };
    return true;
}

static void restore_u(Search *search, const Mark *mark)
{
    Boxes *boxes = search->state;
    Walk *walk = &boxes->walk;
    if (walk->cell.moves == mark->moves)
        return;
    walk_seek(walk, &boxes->tree.edges, &walk->cell, mark->moves);
    box_point(&boxes->tree.edges, walk->cell.pieces, boxes->guess, walk->u);
    boxes->u_gap = market_gap(search->market, walk->u);
}

static void restore_best(Search *search, const Mark *mark)
{
    Boxes *boxes = search->state;
    boxes->best_box = mark->best_box;
    walk_seek(&boxes->walk, &boxes->tree.edges, &boxes->best_cell, mark->best_moves);
    const uint32_t *edges = boxes->best_cell.pieces;
    if (boxes->best_box != NO_INDEX) {
        tree_load(&boxes->tree, boxes->best_box, boxes->halves[0].edges);
        edges = boxes->halves[0].edges;
    }
    box_point(&boxes->tree.edges, edges, boxes->guess, search->point);
}

void boxes_rewind(Search *search, size_t iteration)
{
    Boxes *boxes = search->state;
    size_t splits = boxes->tree.count / 2;
    if (splits > iteration) {
        restore_u(search, &boxes->marks[iteration]);
        restore_best(search, &boxes->marks[iteration]);
    }
    while (splits > iteration)
        tree_unsplit(&boxes->tree, boxes->marks[--splits].edges);
    boxes->selected = search->history[iteration].box;
    search->gap = search->history[iteration].gap;
}
