#ifndef COURNOT_FORMULA_FORMULA_H
#define COURNOT_FORMULA_FORMULA_H

#include "base/error.h"

#include <stdint.h>

typedef enum Op {
    /* Leaves. */
    OP_NUMBER,    /* `number` */
    OP_VARIABLE,  /* the firm's own output in a cost, the total in a demand */
    OP_PARAMETER, /* `index` names it to whoever parsed the formula */
    OP_PRICE,     /* a price; `index` likewise */
    /* One operand. */
    OP_NEGATE,
    OP_LN,
    OP_LOG10,
    OP_EXP,
    OP_SQRT,
    OP_ABS,
    /* Two operands. */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_MIN,
    OP_MAX,
} Op;

typedef struct Node {
    Op op;
    uint32_t index;
    double number;
} Node;

enum {
    FORMULA_STACK = 1024 /* no formula has more operands waiting at once */
};

/* An expression in postfix order, so that it is read with a loop and a small stack however long
 * it is. It never changes once made, and is shared by counting references.
 * A formula is *bound* when its only leaves are numbers and the variable. */
typedef struct Formula {
    uint32_t references;
    uint32_t count;
    Node nodes[];
} Formula;

/* Copies `nodes`, which must form one whole expression. */
Formula *formula_new(const Node *nodes, size_t count, Error *error);
/* Both accept NULL. */
Formula *formula_retain(Formula *formula);
void formula_release(Formula *formula);
bool formula_same(const Formula *one, const Formula *other);
bool nodes_same(const Node *one, const Node *other, size_t count);

static inline int op_arity(Op op)
{
    return op < OP_NEGATE ? 0 : op < OP_ADD ? 1 : 2;
}

/* NaN or infinite where the operation is undefined. `right` is unused with one operand. */
double op_apply(Op op, double left, double right);
/* The value of a bound formula at `x`. */
double formula_value(const Formula *formula, double x);

#endif
