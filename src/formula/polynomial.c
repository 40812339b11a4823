#include "formula/polynomial.h"

static void add(Polynomial *left, double sign, const Polynomial *right)
{
    for (int k = 0; k <= right->degree; k++)
        left->coefficients[k] =
            add_coefficients(left->coefficients[k], sign * right->coefficients[k]);
    if (right->degree > left->degree)
        left->degree = right->degree;
}

static bool multiply(Polynomial *left, const Polynomial *right)
{
    Polynomial product = {.degree = left->degree + right->degree};
    if (product.degree > POLYNOMIAL_DEGREE)
        return false;
    for (int i = 0; i <= left->degree; i++)
        for (int j = 0; j <= right->degree; j++)
            product.coefficients[i + j] = add_coefficients(
                product.coefficients[i + j], left->coefficients[i] * right->coefficients[j]);
    *left = product;
    return true;
}

static void divide(Polynomial *left, double divisor)
{
    for (int k = 0; k <= left->degree; k++)
        left->coefficients[k] /= divisor;
}

static bool raise_to(Polynomial *left, double exponent)
{
    if (exponent < 0 || exponent > POLYNOMIAL_DEGREE || exponent != floor(exponent))
        return false;
    const Polynomial base = *left;
    *left = (Polynomial){.coefficients = {1}};
    for (int k = 0; k < (int)exponent; k++)
        if (!multiply(left, &base))
            return false;
    return true;
}

/* Leaves the result in `left`. */
static bool apply(Op op, Polynomial *left, const Polynomial *right)
{
    if (op == OP_ADD || op == OP_SUBTRACT) {
        add(left, op == OP_ADD ? 1 : -1, right);
        return true;
    }
    if (op == OP_MULTIPLY)
        return multiply(left, right);
    if (right->degree > 0)
        return false;
    const double number = right->coefficients[0];
    if (left->degree == 0)
        left->coefficients[0] = op_apply(op, left->coefficients[0], number);
    else if (op == OP_NEGATE || op == OP_DIVIDE)
        divide(left, op == OP_NEGATE ? -1 : number);
    else
        return op == OP_POWER && raise_to(left, number);
    return true;
}

/* Drops leading zeros; false if a coefficient is not finite. */
static bool tidy(Polynomial *polynomial)
{
    while (polynomial->degree > 0 && polynomial->coefficients[polynomial->degree] == 0)
        polynomial->degree--;
    for (int k = 0; k <= polynomial->degree; k++)
        if (!isfinite(polynomial->coefficients[k]))
            return false;
    return true;
}

bool polynomial_of(const Formula *formula, Polynomial *polynomial)
{
    static const Polynomial zero = {0};
    static const Polynomial variable = {.degree = 1, .coefficients = {0, 1}};
    Polynomial waiting[FORMULA_STACK];
    size_t count = 0;
    *polynomial = zero;
    for (size_t i = 0; i < formula->count; i++) {
        const Node *node = &formula->nodes[i];
        const int arity = op_arity(node->op);
        if (arity == 0) {
            waiting[count++] = *polynomial;
            *polynomial =
                node->op == OP_VARIABLE ? variable : (Polynomial){.coefficients = {node->number}};
        } else if (arity == 1) {
            if (!apply(node->op, polynomial, &zero))
                return false;
        } else {
            if (count == 0 || !apply(node->op, &waiting[--count], polynomial))
                return false;
            *polynomial = waiting[count];
        }
        if (!tidy(polynomial))
            return false;
    }
    return true;
}
