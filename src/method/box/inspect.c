#include "method/box/inspect.h"

#include "method/box/state.h"

#include <stdlib.h>
#include <string.h>

const Boxes *boxes_of(const Search *search)
{
    return search && search->method->splits_boxes ? search->state : NULL;
}

const Cournot *boxes_market(const Boxes *boxes)
{
    return boxes->tree.edges.market;
}

BoxCounts boxes_count(const Boxes *boxes)
{
    const size_t all = boxes->tree.count, active = boxes->tree.active.count, split = all / 2;
    return (BoxCounts){all, active, split, all - active - split};
}

const char *box_state_name(BoxState state)
{
    static const char *const names[] = {
        [BOX_ACTIVE] = "active", [BOX_SPLIT] = "split", [BOX_DELETED] = "deleted"};
    return names[state];
}

static size_t widened(uint32_t index)
{
    return index == NO_INDEX ? SIZE_MAX : index;
}

Choice boxes_choice(const Boxes *boxes, size_t id)
{
    const TreeNode *node = &boxes->tree.nodes[id];
    if (node->state == BOX_SPLIT || (node->state == BOX_ACTIVE && boxes->variant != VARIANT_GUIDED))
        return (Choice){node->firm, node->reason};
    return id == boxes_next(boxes) ? boxes->aim.choice : (Choice){NO_INDEX, 0};
}

Box boxes_at(const Boxes *boxes, size_t id)
{
    const TreeNode *node = &boxes->tree.nodes[id];
    Box box = {
        .id = id,
        .depth = node->depth,
        .parent = widened(node->parent),
        .lower_half = widened(node->lower_half),
        .state = node->state,
        .rho = node->rho,
        .gap = node->gaps.gap,
        .box_gap = node->gaps.box_gap,
        .active_below = node->active_below,
        .split_firm = widened(boxes_choice(boxes, id).firm),
    };
    const Edge *edges = boxes->tree.edges.items;
    if (id > 0)
        box.edge = edges[node->edge];
    if (box.state == BOX_SPLIT)
        box.split_at = edges[boxes->tree.nodes[box.lower_half].edge].range.high;
    else if (box.split_firm != NO_FIRM)
        box.split_at = edge_cut(&edges[tree_edge(&boxes->tree, id, box.split_firm)]);
    return box;
}

size_t *boxes_path(const Boxes *boxes, size_t id, size_t *count, Error *error)
{
    *count = (size_t)boxes->tree.nodes[id].depth + 1;
    size_t *ids = malloc(*count * sizeof *ids);
    if (!ids) {
        fail_memory(error);
        return NULL;
    }
    for (size_t depth = *count; depth-- > 0; id = boxes->tree.nodes[id].parent)
        ids[depth] = id;
    return ids;
}

bool boxes_follow_u(const Boxes *boxes)
{
    return boxes->variant == VARIANT_GUIDED;
}

size_t boxes_next(const Boxes *boxes)
{
    const Tree *tree = &boxes->tree;
    if (boxes->variant == VARIANT_GUIDED) {
        const Aim *aim = &boxes->aim;
        const bool waits = tree->nodes[aim->box].state == BOX_ACTIVE;
        return waits && aim->choice.firm != NO_INDEX ? aim->box : NO_BOX;
    }
    if (tree->active.count == 0 || tree->active.items[0].rank == 0)
        return NO_BOX;
    return tree->active.items[0].box;
}

size_t boxes_leading(const Boxes *boxes, size_t *ids, size_t most)
{
    const size_t count = heap_leading(&boxes->tree.active, ids, most);
    const size_t next = boxes_next(boxes);
    if (count == 0 || next == NO_BOX)
        return count;
    /* `guided` takes its next box out of turn. */
    size_t place = 0;
    while (place < count - 1 && ids[place] != next)
        place++;
    memmove(ids + 1, ids, place * sizeof *ids);
    ids[0] = next;
    return count;
}

size_t boxes_selected(const Boxes *boxes)
{
    return boxes->selected;
}

size_t boxes_best(const Boxes *boxes)
{
    return widened(boxes->best_box);
}

const size_t *boxes_split_firms(const Boxes *boxes, size_t *count)
{
    *count = boxes->tree.edges.split_count;
    return boxes->tree.edges.split_firms;
}

bool boxes_firm_is_cut(const Boxes *boxes, size_t firm)
{
    return boxes->tree.edges.items[firm].lower_half != 0;
}

Edge boxes_edge(const Boxes *boxes, size_t id, size_t firm)
{
    return boxes->tree.edges.items[tree_edge(&boxes->tree, id, firm)];
}

static bool make_room(BoxDetail *detail, size_t firms, Error *error)
{
    if (detail->count == firms)
        return true;
    box_detail_free(detail);
    double *numbers = malloc(5 * firms * sizeof *numbers);
    detail->lower = numbers;
    detail->edges = malloc(firms * sizeof *detail->edges);
    if (!numbers || !detail->edges) {
        box_detail_free(detail);
        fail_memory(error);
        return false;
    }
    detail->upper = numbers + firms;
    detail->point = numbers + 2 * firms;
    detail->rhos = numbers + 3 * firms;
    detail->heights = numbers + 4 * firms;
    detail->count = firms;
    return true;
}

bool box_detail_load(BoxDetail *detail, const Boxes *boxes, size_t id, Error *error)
{
    const Edges *edges = &boxes->tree.edges;
    if (!make_room(detail, edges->market->market.count, error))
        return false;
    detail->box = boxes_at(boxes, id);
    tree_load(&boxes->tree, id, detail->edges);
    box_point(edges, detail->edges, boxes->guess, detail->point);
    for (size_t i = 0; i < detail->count; i++) {
        const Edge *edge = &edges->items[detail->edges[i]];
        detail->lower[i] = edge->range.low;
        detail->upper[i] = edge->range.high;
        detail->rhos[i] = edge->rho;
        detail->heights[i] = edge_height(edge, edges->market->costs[i], detail->point[i]);
    }
    return true;
}

void box_detail_free(BoxDetail *detail)
{
    free(detail->lower); /* the block of all five arrays of numbers */
    free(detail->edges);
    *detail = (BoxDetail){0};
}

const double *boxes_u(const Boxes *boxes)
{
    return boxes->variant == VARIANT_LOCAL ? NULL : boxes->walk.u;
}

Edge boxes_piece_of_u(const Boxes *boxes, size_t firm)
{
    return boxes->tree.edges.items[boxes->walk.cell.pieces[firm]];
}

static bool visit_below(const Edge *edges, size_t index, PieceVisitor *visit, void *context)
{
    const size_t lower = edges[index].lower_half;
    if (!lower)
        return visit(context, &edges[index]);
    return visit_below(edges, lower, visit, context) &&
           visit_below(edges, lower + 1, visit, context);
}

void boxes_visit_pieces(const Boxes *boxes, size_t firm, PieceVisitor *visit, void *context)
{
    visit_below(boxes->tree.edges.items, firm, visit, context);
}

LastWalk boxes_last_walk(const Boxes *boxes)
{
    const Walk *walk = &boxes->walk;
    LastWalk last = {.gap = boxes->u_gap};
    if (walk->cell.moves == 0)
        return last;
    last.iteration = walk->moves[walk->cell.moves - 1].iteration;
    while (last.cells < walk->cell.moves &&
           walk->moves[walk->cell.moves - 1 - last.cells].iteration == last.iteration)
        last.cells++;
    return last;
}

Visit boxes_visit_before(const Boxes *boxes, size_t back)
{
    const CellMove *move = &boxes->walk.moves[boxes->walk.cell.moves - 1 - back];
    const Edge *edges = boxes->tree.edges.items;
    return (Visit){edges[move->from], edges[move->to], move->gain};
}
