/* A formula seen as a tree, and formulas made from others. */
#ifndef COURNOT_FORMULA_TREE_H
#define COURNOT_FORMULA_TREE_H

#include "formula/formula.h"

/* Indices of nodes. The right or only operand of a node is always the node before it. */
typedef struct Links {
    uint32_t first; /* of the nodes that this one is the root of */
    uint32_t left;  /* operand, if it has two */
    uint32_t parent;
} Links;

/* One for each node; the caller frees them. NULL when memory runs out. */
Links *formula_links(const Formula *formula);

/* All three accept NULL, for a formula that is not given. */
bool formula_has(const Formula *formula, Op op);
bool formula_has_leaf(const Formula *formula, Op op, uint32_t index);
uint64_t formula_hash(const Formula *formula);

/* The value of a formula of numbers and parameters, which `values` holds by index. NaN unless
 * every step of the way is finite. */
double formula_amount(const Formula *formula, const double *values);

typedef Node LeafChange(const void *context, Node leaf);

/* Each of these returns a reference of its own, to `formula` itself if nothing changes. */
Formula *formula_change_leaves(Formula *formula, LeafChange *change, const void *context,
                               Error *error);
/* Puts `values` in place of the parameters. */
Formula *formula_bind(Formula *formula, const double *values, Error *error);

#endif
