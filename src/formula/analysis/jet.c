#include "formula/analysis/jet.h"

#include <math.h>

/* The chain rule. `outer` is taken at the value of `inner`. */
static Jet compose(Jet outer, Jet inner)
{
    return (Jet){outer.value, outer.slope * inner.slope,
                 outer.curvature * inner.slope * inner.slope + outer.slope * inner.curvature};
}

static Jet scale(Jet a, double factor)
{
    return (Jet){factor * a.value, factor * a.slope, factor * a.curvature};
}

static Jet add(Jet a, Jet b)
{
    return (Jet){a.value + b.value, a.slope + b.slope, a.curvature + b.curvature};
}

static Jet multiply(Jet a, Jet b)
{
    return (Jet){a.value * b.value, a.slope * b.value + a.value * b.slope,
                 a.curvature * b.value + 2 * a.slope * b.slope + a.value * b.curvature};
}

static Jet divide(Jet a, Jet b)
{
    const double value = a.value / b.value;
    if (quotient_vanishes(fabs(value), fabs(b.value)))
        return (Jet){0};
    const double slope = (a.slope - value * b.slope) / b.value;
    return (Jet){value, slope, (a.curvature - 2 * slope * b.slope - value * b.curvature) / b.value};
}

static Jet logarithm(Jet a)
{
    const double slope = a.slope / a.value;
    return (Jet){log(a.value), slope, a.curvature / a.value - slope * slope};
}

static Jet square_root(Jet a)
{
    const double base = a.value > 0 ? a.value : 0;
    const double root = sqrt(base);
    return compose((Jet){root, 0.5 / root, -0.25 / (root * base)}, a);
}

static Jet fixed_power(Jet a, double exponent)
{
    const double base = a.value > 0 || exponent == floor(exponent) ? a.value : 0;
    const double value = pow(base, exponent);
    const double once = isnormal(value) ? value / base : pow(base, exponent - 1);
    const double twice = isnormal(once) ? once / base : pow(base, exponent - 2);
    return compose((Jet){value, exponent * once, exponent * (exponent - 1) * twice}, a);
}

static Jet power(Jet a, Jet b, bool fixed)
{
    if (fixed)
        return b.value > 0 ? fixed_power(a, b.value)
                           : divide((Jet){.value = 1}, fixed_power(a, -b.value));
    const double value = pow(fmax(a.value, 0), b.value);
    return compose((Jet){value, value, value}, multiply(b, logarithm(a)));
}

static Jet apply_unary(Op op, Jet a)
{
    switch (op) {
    case OP_LN:
        return logarithm(a);
    case OP_LOG10:
        return scale(logarithm(a), M_LOG10E);
    case OP_EXP: {
        const double value = exp(a.value);
        return compose((Jet){value, value, value}, a);
    }
    case OP_SQRT:
        return square_root(a);
    default:
        return scale(a, -1);
    }
}

/* `fixed` says that `b` is a number. */
static Jet apply_binary(Op op, Jet a, Jet b, bool fixed)
{
    switch (op) {
    case OP_ADD:
        return add(a, b);
    case OP_SUBTRACT:
        return add(a, scale(b, -1));
    case OP_MULTIPLY:
        return fixed ? scale(a, b.value) : multiply(a, b);
    case OP_DIVIDE:
        return divide(a, b);
    default:
        return power(a, b, fixed);
    }
}

Jet jet_at(const Formula *smooth, double x)
{
    Jet waiting[FORMULA_STACK];
    size_t count = 0;
    Jet top = {0};
    for (size_t i = 0; i < smooth->count; i++) {
        const Node *node = &smooth->nodes[i];
        const int arity = op_arity(node->op);
        if (arity == 0) {
            waiting[count++] = top;
            top = node->op == OP_VARIABLE ? (Jet){x, 1, 0} : (Jet){node->number, 0, 0};
        } else if (arity == 1) {
            top = apply_unary(node->op, top);
        } else if (count > 0) {
            top = apply_binary(node->op, waiting[--count], top, node[-1].op == OP_NUMBER);
        }
    }
    return top;
}
