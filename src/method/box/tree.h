/* The tree of boxes. A box stores the one edge in which it differs from its parent, so its size
 * does not depend on the number of firms. Split k makes boxes 2k - 1 and 2k. */
#ifndef COURNOT_METHOD_BOX_TREE_H
#define COURNOT_METHOD_BOX_TREE_H

#include "method/box/heap.h"
#include "method/box/inspect.h"
#include "method/box/point.h"
#include "method/box/rule.h"

typedef struct TreeNode {
    double rho;
    Gaps gaps;
    double reason; /* and `firm`: the Choice of the edge to split, kept apart to pack tightly */
    uint32_t firm;
    uint32_t parent, lower_half, edge; /* or NO_INDEX */
    uint32_t depth, active_below;
    BoxState state;
    bool by_replies; /* which test deleted it */
} TreeNode;

typedef struct Tree {
    Edges edges;
    TreeNode *nodes;
    size_t count, capacity;
    Heap active;
} Tree;

/* A tree of the root alone. tree_close accepts what a failure leaves. */
bool tree_open(Tree *tree, const Cournot *market, Error *error);
void tree_close(Tree *tree);

/* Writes each firm's edge of a box, in O(N + depth). */
void tree_load(const Tree *tree, size_t id, uint32_t *box);
uint32_t tree_edge(const Tree *tree, size_t id, size_t firm);

/* Replaces an active box by the halves of its chosen edge, and loads their edges into `lower` and
 * `upper`. A failure changes nothing in the tree. */
bool tree_split(Tree *tree, uint32_t id, Choice choice, uint32_t *lower, uint32_t *upper,
                Error *error);
void tree_delete(Tree *tree, uint32_t id);
/* Undoes the last split, and the deletion of its halves. `edge_count` is the size that the table of
 * edges had before it. */
void tree_unsplit(Tree *tree, size_t edge_count);

#endif
