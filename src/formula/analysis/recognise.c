/* Arithmetic on curves of the closed families. Each operation leaves its result in `a`, and returns
 * false if that is in none of them. */
#include "formula/analysis/curve.h"

#include "formula/polynomial.h"

#include <math.h>

enum {
    DEPTH_MOST = 16 /* of operands waiting; anything deeper is left to the general analysis */
};

static bool is_quadratic(const Curve *a)
{
    return a->family == FAMILY_QUADRATIC;
}

static bool is_line(const Curve *a)
{
    return is_quadratic(a) && a->square == 0;
}

static bool is_number(const Curve *a)
{
    return is_line(a) && a->linear == 0;
}

typedef struct Monomial {
    double weight, exponent;
} Monomial;

static bool as_monomial(const Curve *a, Monomial *monomial)
{
    const int terms = (a->linear != 0) + (a->square != 0) + (a->family == FAMILY_POWER);
    *monomial = a->linear != 0   ? (Monomial){a->linear, 1}
                : a->square != 0 ? (Monomial){a->square, 2}
                                 : (Monomial){a->weight, a->rate};
    return terms == 1 && a->constant == 0 && a->family != FAMILY_LOGARITHM;
}

static Curve from_monomial(double weight, double exponent)
{
    if (exponent == 1 || exponent == 2)
        return exponent == 1 ? (Curve){.linear = weight} : (Curve){.square = weight};
    return (Curve){.family = FAMILY_POWER, .weight = weight, .rate = exponent};
}

static void scale(Curve *a, double factor, double divisor)
{
    a->constant = a->constant * factor / divisor;
    a->linear = a->linear * factor / divisor;
    a->square = a->square * factor / divisor;
    a->weight = a->weight * factor / divisor;
}

static bool add(Curve *a, double sign, const Curve *b)
{
    if (is_quadratic(a)) {
        a->family = b->family;
        a->rate = b->rate;
    } else if (!is_quadratic(b) && (a->family != b->family || a->rate != b->rate)) {
        return false;
    }
    a->constant += sign * b->constant;
    a->linear = add_coefficients(a->linear, sign * b->linear);
    a->square = add_coefficients(a->square, sign * b->square);
    a->weight = add_coefficients(a->weight, sign * b->weight);
    return true;
}

/* A line times a quadratic: a cubic at most. */
static Curve expand(const Curve *line, const Curve *other)
{
    const double cube = line->linear * other->square;
    Curve product = cube == 0 ? (Curve){0} : from_monomial(cube, 3);
    product.constant = line->constant * other->constant;
    product.linear =
        add_coefficients(line->constant * other->linear, line->linear * other->constant);
    product.square = add_coefficients(line->constant * other->square, line->linear * other->linear);
    return product;
}

static bool multiply(Curve *a, const Curve *b)
{
    Monomial one;
    Monomial other;
    if (is_number(a) || is_number(b)) {
        const double factor = is_number(a) ? a->constant : b->constant;
        *a = is_number(a) ? *b : *a;
        scale(a, factor, 1);
    } else if (as_monomial(a, &one) && as_monomial(b, &other)) {
        *a = from_monomial(one.weight * other.weight, one.exponent + other.exponent);
    } else if (is_quadratic(a) && is_quadratic(b) && (is_line(a) || is_line(b))) {
        *a = is_line(a) ? expand(a, b) : expand(b, a);
    } else {
        return false;
    }
    return true;
}

static bool raise_to(Curve *a, double exponent)
{
    Monomial base;
    if (exponent > 0 && as_monomial(a, &base)) {
        *a = from_monomial(pow(base.weight, exponent), base.exponent * exponent);
        return true;
    }
    const Curve factor = *a;
    return exponent == 1 || (exponent == 2 && multiply(a, &factor)) ||
           (exponent == 3 && multiply(a, &factor) && multiply(a, &factor));
}

static bool take_logarithm(Curve *a, double weight)
{
    if (!is_line(a) || a->constant <= 0)
        return false;
    *a = (Curve){
        .family = FAMILY_LOGARITHM,
        .constant = a->constant == 1 ? 0 : weight * log(a->constant),
        .weight = weight,
        .rate = a->linear / a->constant,
    };
    return true;
}

static bool apply(Op op, Curve *a, const Curve *b)
{
    if (is_number(a) && is_number(b)) {
        a->constant = op_apply(op, a->constant, b->constant);
        return true;
    }
    switch (op) {
    case OP_ADD:
    case OP_SUBTRACT:
        return add(a, op == OP_ADD ? 1 : -1, b);
    case OP_MULTIPLY:
        return multiply(a, b);
    case OP_NEGATE:
    case OP_DIVIDE:
        scale(a, 1, op == OP_NEGATE ? -1 : b->constant);
        return is_number(b);
    case OP_SQRT:
    case OP_POWER:
        return is_number(b) && raise_to(a, op == OP_SQRT ? 0.5 : b->constant);
    case OP_LN:
    case OP_LOG10:
        return take_logarithm(a, op == OP_LN ? 1 : M_LOG10E);
    default:
        return false;
    }
}

bool curve_recognise(const Formula *formula, Curve *curve)
{
    static const Curve zero = {0};
    Curve stack[DEPTH_MOST + 1];
    Curve *top = stack;
    *top = zero;
    for (size_t i = 0; i < formula->count; i++) {
        const Node *node = &formula->nodes[i];
        const int arity = op_arity(node->op);
        if (arity == 0) {
            if (top == stack + DEPTH_MOST)
                return false;
            *++top =
                node->op == OP_VARIABLE ? (Curve){.linear = 1} : (Curve){.constant = node->number};
            continue;
        }
        const Curve *right = arity == 2 && top > stack ? top-- : &zero;
        if (!apply(node->op, top, right) ||
            !isfinite(top->constant + top->linear + top->square + top->weight + top->rate))
            return false;
    }
    *curve = *top;
    return true;
}
