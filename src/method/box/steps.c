#include "method/box/steps.h"

#include "base/array.h"
#include "method/box/deletion.h"

#include <string.h>

void select_box(Search *search, uint32_t id)
{
    Boxes *boxes = search->state;
    boxes->selected = id;
    search->current.box = id;
    search->current.rho = boxes->tree.nodes[id].rho;
    search->current.depth = boxes->tree.nodes[id].depth;
    search->current.active = (uint32_t)boxes->tree.active.count;
}

bool select_largest_rho(Search *search, Error *error)
{
    (void)error;
    const Boxes *boxes = search->state;
    select_box(search, boxes->tree.active.items[0].box);
    return true;
}

bool bisect(Search *search, Choice choice, Error *error)
{
    Boxes *boxes = search->state;
    Tree *tree = &boxes->tree;
    const Half *halves = boxes->halves;
    if (!boxes_mark(boxes, search->iteration, error) ||
        !tree_split(tree, boxes->selected, choice, halves[0].edges, halves[1].edges, error))
        return false;
    search->current.firm = choice.firm;
    search->current.at = tree->edges.items[halves[0].edges[choice.firm]].range.high;
    search->current.lower_half = tree->nodes[boxes->selected].lower_half;
    search->current.active = (uint32_t)tree->active.count;
    return true;
}

bool bisect_by_rule_one(Search *search, Error *error)
{
    const Boxes *boxes = search->state;
    const TreeNode *node = &boxes->tree.nodes[boxes->selected];
    return bisect(search, (Choice){node->firm, node->reason}, error);
}

bool solve_halves(Search *search, Error *error)
{
    (void)error;
    Boxes *boxes = search->state;
    for (uint32_t side = 0; side < COUNT_OF(boxes->halves); side++)
        boxes_solve(boxes, search->current.lower_half + side, &boxes->halves[side]);
    return true;
}

static void adopt(Search *search, uint32_t box, const double *point, double gap)
{
    Boxes *boxes = search->state;
    boxes->best_box = box;
    memcpy(search->point, point, search->market->count * sizeof *point);
    search->gap = gap;
    search->current.improved = true;
}

void keep_best_half(Search *search, Measure measure)
{
    Boxes *boxes = search->state;
    TreeNode *nodes = boxes->tree.nodes;
    for (uint32_t side = 0; side < COUNT_OF(boxes->halves); side++) {
        const uint32_t id = search->current.lower_half + side;
        const Half *half = &boxes->halves[side];
        const Gaps gaps = nodes[id].gaps = box_gaps(&boxes->tree.edges, half->edges, half->point);
        if (measure == BY_GAP ? gaps.gap < search->gap
                              : gaps.box_gap < nodes[boxes->best_box].gaps.box_gap)
            adopt(search, id, half->point, gaps.gap);
    }
}

void delete_halves(Search *search)
{
    Boxes *boxes = search->state;
    const Edges *edges = &boxes->tree.edges;
    const Prune prune = search->options.prune;
    for (uint32_t side = 0; side < COUNT_OF(boxes->halves) && prune != PRUNE_OFF; side++) {
        const uint32_t id = search->current.lower_half + side, *box = boxes->halves[side].edges;
        Miss miss;
        const bool by_replies =
            prune == PRUNE_REPLIES && replies_miss(edges, box, boxes->narrowed, &miss);
        if (by_replies || gap_floor(edges, box) > search->options.tolerance) {
            tree_delete(&boxes->tree, id);
            boxes->tree.nodes[id].by_replies = by_replies;
            search->current.deleted++;
            search->current.active--;
        }
    }
}

bool renew_u(Search *search, Error *error)
{
    Boxes *boxes = search->state;
    Walk *walk = &boxes->walk;
    const size_t moves = walk->cell.moves;
    if (!walk_on(walk, &boxes->tree.edges, search->current.firm, boxes->guess,
                 search->iteration + 1, search->watch, error))
        return false;
    if (walk->cell.moves == moves)
        return true;
    boxes->u_gap = market_gap(search->market, walk->u);
    if (boxes->u_gap < search->gap) {
        walk_seek(walk, &boxes->tree.edges, &boxes->best_cell, walk->cell.moves);
        adopt(search, NO_INDEX, walk->u, boxes->u_gap);
    }
    return true;
}

Status judge_by_gap(const Search *search)
{
    if (search->gap <= search->options.tolerance)
        return STATUS_EQUILIBRIUM;
    return boxes_next(search->state) == NO_BOX ? STATUS_LIMIT : STATUS_RUNNING;
}
