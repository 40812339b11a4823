#include "formula/linear.h"

#include "formula/tree.h"

#include <math.h>
#include <stdlib.h>

/* A pass from the leaves finds the constant parts, and one from the root finds how much each part
 * weighs in the whole. So the time is linear, however many variables there are. */
typedef struct Share {
    bool varies;
    double value;  /* if it does not vary */
    double weight; /* stays 0 inside a constant part */
} Share;

static void find_constants(const Formula *formula, const Links *links, const double *values,
                           Share *shares)
{
    for (size_t i = 0; i < formula->count; i++) {
        const Node *node = &formula->nodes[i];
        if (op_arity(node->op) == 0) {
            shares[i].varies = node->op == OP_VARIABLE || node->op == OP_PRICE;
            shares[i].value = node->op == OP_PARAMETER ? values[node->index] : node->number;
            continue;
        }
        const Share *left = &shares[links[i].left];
        const double value = op_apply(node->op, left->value, shares[i - 1].value);
        shares[i].varies = left->varies || shares[i - 1].varies;
        shares[i].value = isfinite(value) ? value : (double)NAN;
    }
}

/* Hands the weight of an operation on to its operands. False if it is not linear. */
static bool pass_weight(Op op, double weight, Share *left, Share *right)
{
    if (op == OP_ADD || op == OP_SUBTRACT) {
        left->weight = weight;
        right->weight = op == OP_ADD ? weight : -weight;
    } else if (op == OP_NEGATE) {
        right->weight = -weight;
    } else if (op == OP_MULTIPLY && !left->varies) {
        right->weight = weight * left->value;
    } else if (op == OP_MULTIPLY && !right->varies) {
        left->weight = weight * right->value;
    } else if (op == OP_DIVIDE && !right->varies) {
        left->weight = weight / right->value;
    } else if (op == OP_POWER && !right->varies && right->value == 1) {
        left->weight = weight;
    } else {
        return weight == 0;
    }
    return true;
}

static void gather_terms(const Formula *formula, const Links *links, Share *shares,
                         LinearForm *form)
{
    shares[formula->count - 1].weight = 1;
    for (size_t i = formula->count; i-- > 0 && form->curved == SIZE_MAX;) {
        const Node *node = &formula->nodes[i];
        const Share *share = &shares[i];
        if (!share->varies)
            form->constant += share->weight * share->value;
        else if (op_arity(node->op) == 0)
            form->terms[form->count++] = (LinearTerm){node->op, node->index, share->weight};
        else if (!pass_weight(node->op, share->weight, &shares[links[i].left], &shares[i - 1]))
            form->curved = i;
    }
}

static int compare_variables(const LinearTerm *one, const LinearTerm *other)
{
    if (one->op != other->op)
        return one->op < other->op ? -1 : 1;
    return (one->index > other->index) - (one->index < other->index);
}

/* Weights are in order too, so that their sum does not depend on the C library's qsort. */
static int compare_terms(const void *one, const void *other)
{
    const LinearTerm *a = one;
    const LinearTerm *b = other;
    const int order = compare_variables(a, b);
    return order != 0 ? order : (a->weight > b->weight) - (a->weight < b->weight);
}

static void merge_terms(LinearForm *form)
{
    qsort(form->terms, form->count, sizeof *form->terms, compare_terms);
    size_t kept = 0;
    for (size_t i = 0; i < form->count; i++) {
        if (kept > 0 && compare_variables(&form->terms[kept - 1], &form->terms[i]) == 0)
            form->terms[kept - 1].weight += form->terms[i].weight;
        else
            form->terms[kept++] = form->terms[i];
    }
    form->count = kept;
}

static bool is_finite(const LinearForm *form)
{
    for (size_t i = 0; i < form->count; i++)
        if (!isfinite(form->terms[i].weight))
            return false;
    return isfinite(form->constant);
}

bool linear_form(const Formula *formula, const double *values, LinearForm *form, Error *error)
{
    *form = (LinearForm){.terms = calloc(formula->count, sizeof *form->terms), .curved = SIZE_MAX};
    Links *links = formula_links(formula);
    Share *shares = calloc(formula->count, sizeof *shares);
    const bool room = form->terms && links && shares;
    if (room) {
        find_constants(formula, links, values, shares);
        gather_terms(formula, links, shares, form);
        merge_terms(form);
    }
    free(links);
    free(shares);
    if (!room)
        return fail_memory(error);
    return form->curved != SIZE_MAX || is_finite(form) ||
           fail(error, "the demand has a part that is undefined, such as a division by zero");
}

/* The nodes kept so far, and where each waiting operand starts. One that vanished has no nodes. */
typedef struct Pruning {
    Node *nodes;
    size_t count;
    size_t *starts;
    size_t waiting;
} Pruning;

static void prune_operation(Pruning *pruning, Node node)
{
    const size_t right = pruning->starts[pruning->waiting - 1];
    pruning->waiting -= op_arity(node.op) == 2;
    const size_t left = pruning->starts[pruning->waiting - 1];
    const bool right_vanished = right == pruning->count;
    const bool left_vanished = op_arity(node.op) == 2 && left == right;
    if (!left_vanished && !right_vanished)
        pruning->nodes[pruning->count++] = node;
    else if (node.op != OP_ADD && node.op != OP_SUBTRACT)
        pruning->count = left;
    else if (node.op == OP_SUBTRACT && !right_vanished)
        pruning->nodes[pruning->count++] = (Node){.op = OP_NEGATE};
}

Formula *linear_keep_first_variable(const Formula *formula, Error *error)
{
    size_t starts[FORMULA_STACK] = {0};
    Pruning pruning = {.nodes = calloc(formula->count, sizeof *pruning.nodes), .starts = starts};
    if (!pruning.nodes) {
        fail_memory(error);
        return NULL;
    }
    for (size_t i = 0; i < formula->count; i++) {
        const Node node = formula->nodes[i];
        if (op_arity(node.op) > 0) {
            prune_operation(&pruning, node);
            continue;
        }
        pruning.starts[pruning.waiting++] = pruning.count;
        if (node.op != OP_VARIABLE || node.index == 0)
            pruning.nodes[pruning.count++] = node;
    }
    if (pruning.count == 0)
        pruning.nodes[pruning.count++] = (Node){.op = OP_NUMBER};
    Formula *kept = formula_new(pruning.nodes, pruning.count, error);
    free(pruning.nodes);
    return kept;
}
