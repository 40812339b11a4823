#include "formula/tree.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

Links *formula_links(const Formula *formula)
{
    Links *links = calloc(formula->count, sizeof *links);
    for (uint32_t i = 0; links && i < formula->count; i++) {
        links[i].first = i;
        for (int operands = op_arity(formula->nodes[i].op); operands > 0; operands--) {
            links[i].left = links[i].first - 1;
            links[i].first = links[links[i].left].first;
            links[links[i].left].parent = i;
        }
    }
    return links;
}

bool formula_has(const Formula *formula, Op op)
{
    for (size_t i = 0; formula && i < formula->count; i++)
        if (formula->nodes[i].op == op)
            return true;
    return false;
}

bool formula_has_leaf(const Formula *formula, Op op, uint32_t index)
{
    for (size_t i = 0; formula && i < formula->count; i++)
        if (formula->nodes[i].op == op && formula->nodes[i].index == index)
            return true;
    return false;
}

uint64_t formula_hash(const Formula *formula)
{
    uint64_t hash = 0;
    for (size_t i = 0; formula && i < formula->count; i++) {
        const Node *node = &formula->nodes[i];
        uint64_t bits = 0;
        memcpy(&bits, &node->number, sizeof bits);
        hash = (hash + bits + ((uint64_t)node->index << 8) + node->op) * 0x9E3779B97F4A7C15ULL;
        hash ^= hash >> 32;
    }
    return hash;
}

double formula_amount(const Formula *formula, const double *values)
{
    double waiting[FORMULA_STACK];
    size_t count = 0;
    double top = 0;
    for (size_t i = 0; i < formula->count && isfinite(top); i++) {
        const Node *node = &formula->nodes[i];
        const int arity = op_arity(node->op);
        if (arity == 0) {
            waiting[count++] = top;
            top = node->op == OP_PARAMETER ? values[node->index] : node->number;
        } else if (arity == 1) {
            top = op_apply(node->op, top, 0);
        } else if (count > 0) {
            top = op_apply(node->op, waiting[--count], top);
        }
    }
    return isfinite(top) ? top + 0.0 : (double)NAN; /* the sum turns -0 into 0 */
}

Formula *formula_change_leaves(Formula *formula, LeafChange *change, const void *context,
                               Error *error)
{
    Formula *copy = NULL;
    for (size_t i = 0; i < formula->count; i++) {
        const Node old = formula->nodes[i];
        const Node leaf = op_arity(old.op) == 0 ? change(context, old) : old;
        if (leaf.op == old.op && leaf.index == old.index)
            continue;
        if (!copy)
            copy = formula_new(formula->nodes, formula->count, error);
        if (!copy)
            return NULL;
        copy->nodes[i] = leaf;
    }
    return copy ? copy : formula_retain(formula);
}

static Node bind_leaf(const void *context, Node leaf)
{
    const double *values = context;
    return leaf.op == OP_PARAMETER ? (Node){.op = OP_NUMBER, .number = values[leaf.index]} : leaf;
}

Formula *formula_bind(Formula *formula, const double *values, Error *error)
{
    return formula_change_leaves(formula, bind_leaf, values, error);
}
