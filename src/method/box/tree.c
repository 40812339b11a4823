#include "method/box/tree.h"

#include "base/array.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool make_room(Tree *tree, size_t boxes, Error *error)
{
    const size_t count = tree->count + boxes;
    if (count >= NO_INDEX || !RESERVE(tree->nodes, tree->capacity, count) ||
        !heap_reserve(&tree->active, tree->active.count + 1, count))
        return fail_memory(error);
    return true;
}

static void add_box(Tree *tree, uint32_t parent, uint32_t edge, double rho)
{
    tree->nodes[tree->count] = (TreeNode){
        .rho = rho,
        .gaps = {NAN, NAN},
        .firm = NO_INDEX,
        .parent = parent,
        .lower_half = NO_INDEX,
        .edge = edge,
        .depth = parent == NO_INDEX ? 0 : tree->nodes[parent].depth + 1,
        .active_below = 1,
        .state = BOX_ACTIVE,
    };
    heap_add(&tree->active, (uint32_t)tree->count++, rho);
}

bool tree_open(Tree *tree, const Cournot *market, Error *error)
{
    *tree = (Tree){0};
    if (!edges_open(&tree->edges, market, error) || !make_room(tree, 1, error))
        return false;
    double rho = 0;
    for (size_t i = 0; i < tree->edges.count; i++)
        rho = fmax(rho, tree->edges.items[i].rho);
    add_box(tree, NO_INDEX, NO_INDEX, rho);
    return true;
}

void tree_close(Tree *tree)
{
    edges_close(&tree->edges);
    heap_free(&tree->active);
    free(tree->nodes);
}

void tree_load(const Tree *tree, size_t id, uint32_t *box)
{
    edges_fill_whole(&tree->edges, box);
    for (; id > 0; id = tree->nodes[id].parent) {
        const TreeNode *node = &tree->nodes[id];
        const uint32_t firm = tree->nodes[node->parent].firm;
        if (box[firm] == firm) /* the nearest ancestor that cut this edge has the last word */
            box[firm] = node->edge;
    }
}

uint32_t tree_edge(const Tree *tree, size_t id, size_t firm)
{
    for (; id > 0; id = tree->nodes[id].parent)
        if (tree->nodes[tree->nodes[id].parent].firm == firm)
            return tree->nodes[id].edge;
    return (uint32_t)firm;
}

static void set_active_below(Tree *tree, uint32_t id, uint32_t count)
{
    const uint32_t before = tree->nodes[id].active_below;
    for (; id != NO_INDEX; id = tree->nodes[id].parent)
        tree->nodes[id].active_below = tree->nodes[id].active_below + count - before;
}

bool tree_split(Tree *tree, uint32_t id, Choice choice, uint32_t *lower, uint32_t *upper,
                Error *error)
{
    Edges *edges = &tree->edges;
    tree_load(tree, id, lower);
    if (!make_room(tree, 2, error) || !edges_halve(edges, lower[choice.firm], error))
        return false;
    memcpy(upper, lower, edges->market->market.count * sizeof *upper);
    lower[choice.firm] = edges->items[lower[choice.firm]].lower_half;
    upper[choice.firm] = lower[choice.firm] + 1;

    TreeNode *node = &tree->nodes[id];
    node->state = BOX_SPLIT;
    node->firm = choice.firm;
    node->reason = choice.reason;
    node->lower_half = (uint32_t)tree->count;
    heap_remove(&tree->active, id);
    add_box(tree, id, lower[choice.firm], edges_rho(edges, lower));
    add_box(tree, id, upper[choice.firm], edges_rho(edges, upper));
    set_active_below(tree, id, 2);
    return true;
}

void tree_delete(Tree *tree, uint32_t id)
{
    tree->nodes[id].state = BOX_DELETED;
    heap_remove(&tree->active, id);
    set_active_below(tree, id, 0);
}

void tree_unsplit(Tree *tree, size_t edge_count)
{
    const uint32_t id = tree->nodes[tree->count - 1].parent;
    TreeNode *node = &tree->nodes[id];
    for (uint32_t half = node->lower_half; half < tree->count; half++)
        if (tree->nodes[half].state == BOX_ACTIVE)
            heap_remove(&tree->active, half);
    tree->count -= 2;
    if (tree->edges.count > edge_count)
        edges_unhalve(&tree->edges, tree_edge(tree, id, node->firm));
    node->state = BOX_ACTIVE;
    node->lower_half = NO_INDEX;
    heap_add(&tree->active, id, node->rho);
    set_active_below(tree, id, 1);
}
