#include "formula/formula.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool is_one_expression(const Node *nodes, size_t count)
{
    int waiting = 0;
    for (size_t i = 0; i < count; i++) {
        waiting += 1 - op_arity(nodes[i].op);
        if (waiting < 1 || waiting > FORMULA_STACK)
            return false;
    }
    return waiting == 1;
}

Formula *formula_new(const Node *nodes, size_t count, Error *error)
{
    if (count > UINT32_MAX || !is_one_expression(nodes, count)) {
        fail(error, "the formula is nested too deeply");
        return NULL;
    }
    Formula *formula = malloc(sizeof *formula + count * sizeof *nodes);
    if (!formula) {
        fail_memory(error);
        return NULL;
    }
    formula->references = 1;
    formula->count = (uint32_t)count;
    memcpy(formula->nodes, nodes, count * sizeof *nodes);
    return formula;
}

Formula *formula_retain(Formula *formula)
{
    if (formula)
        formula->references++;
    return formula;
}

void formula_release(Formula *formula)
{
    if (formula && --formula->references == 0)
        free(formula);
}

bool nodes_same(const Node *one, const Node *other, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (one[i].op != other[i].op || one[i].index != other[i].index ||
            one[i].number != other[i].number)
            return false;
    return true;
}

bool formula_same(const Formula *one, const Formula *other)
{
    return one == other || (one && other && one->count == other->count &&
                            nodes_same(one->nodes, other->nodes, one->count));
}

double op_apply(Op op, double left, double right)
{
    switch (op) {
    case OP_NEGATE:
        return -left;
    case OP_LN:
        return log(left);
    case OP_LOG10:
        return log10(left);
    case OP_EXP:
        return exp(left);
    case OP_SQRT:
        return sqrt(left);
    case OP_ABS:
        return fabs(left);
    case OP_ADD:
        return left + right;
    case OP_SUBTRACT:
        return left - right;
    case OP_MULTIPLY:
        return left * right;
    case OP_DIVIDE:
        return left / right;
    /* pow, fmin and fmax can each hide an undefined operand. */
    case OP_POWER:
        return isunordered(left, right) ? (double)NAN : pow(left, right);
    case OP_MIN:
        return isunordered(left, right) ? (double)NAN : fmin(left, right);
    case OP_MAX:
        return isunordered(left, right) ? (double)NAN : fmax(left, right);
    default:
        return (double)NAN;
    }
}

double formula_value(const Formula *formula, double x)
{
    double waiting[FORMULA_STACK];
    size_t count = 0;
    double top = 0;
    for (size_t i = 0; i < formula->count; i++) {
        const Node *node = &formula->nodes[i];
        const int arity = op_arity(node->op);
        if (arity == 0) {
            waiting[count++] = top;
            top = node->op == OP_VARIABLE ? x : node->number;
        } else if (arity == 1) {
            top = op_apply(node->op, top, 0);
        } else if (count > 0) {
            top = op_apply(node->op, waiting[--count], top);
        }
    }
    return top;
}
