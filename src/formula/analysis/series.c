#include "formula/analysis/series.h"

#include "formula/analysis/jet.h"

#include <math.h>

static Series constant(double value, int order)
{
    return (Series){.order = order, .terms = {{value, value}}};
}

static void scale(Series *a, double factor)
{
    for (int k = 0; k <= a->order; k++)
        a->terms[k] = interval_scale(a->terms[k], factor);
}

/* The sum of a[j] b[k - j], for j from `first` to k. */
static Interval convolve(const Series *a, const Series *b, int first, int k)
{
    Interval sum = {0, 0};
    for (int j = first; j <= k; j++)
        if (!interval_is_zero(a->terms[j]) && !interval_is_zero(b->terms[k - j]))
            sum = interval_add(sum, interval_multiply(a->terms[j], b->terms[k - j]));
    return sum;
}

/* Here and below, the result replaces `a`. */
static void multiply(Series *a, const Series *b)
{
    for (int k = a->order; k >= 0; k--)
        a->terms[k] = convolve(a, b, 0, k);
}

static void divide(Series *a, const Series *b)
{
    const Interval divisor = b->terms[0];
    for (int k = 0; k <= a->order; k++)
        a->terms[k] =
            interval_divide(interval_subtract(a->terms[k], convolve(b, a, 1, k)), divisor);
    if (quotient_vanishes(interval_size(a->terms[0]), fmax(divisor.low, -divisor.high))) {
        const Interval value = a->terms[0];
        *a = constant(0, a->order);
        a->terms[0] = (Interval){fmin(value.low, 0), fmax(value.high, 0)};
    }
}

/* The series of the derivative, which is one order shorter. */
static Series differentiate(const Series *a)
{
    Series slope = {.order = a->order - 1};
    for (int k = 0; k < a->order; k++)
        slope.terms[k] = interval_scale(a->terms[k + 1], k + 1);
    return slope;
}

/* (ln a)' = a'/a */
static void logarithm(Series *a)
{
    Series slope = differentiate(a);
    divide(&slope, a);
    a->terms[0] = interval_ln(a->terms[0]);
    for (int k = 1; k <= a->order; k++)
        a->terms[k] = interval_scale(slope.terms[k - 1], 1.0 / k);
}

/* (exp a)' = a' exp a */
static void exponential(Series *a)
{
    const Series slope = differentiate(a);
    a->terms[0] = interval_exp(a->terms[0]);
    for (int k = 1; k <= a->order; k++)
        a->terms[k] = interval_scale(convolve(&slope, a, 0, k - 1), 1.0 / k);
}

/* By the binomial series, which unlike the usual recurrence never divides by the base. */
static void positive_power(Series *a, double exponent)
{
    const Interval base = a->terms[0];
    Series step = *a;
    step.terms[0] = interval_point(0);
    Series steps = constant(1, a->order);
    Interval binomial = {1, 1};
    *a = constant(0, a->order);
    for (int j = 0; j <= a->order && !interval_is_zero(binomial); j++) {
        const Interval factor = interval_multiply(binomial, interval_power(base, exponent - j));
        for (int k = j; k <= a->order; k++)
            a->terms[k] = interval_add(a->terms[k], interval_multiply(factor, steps.terms[k]));
        multiply(&steps, &step);
        binomial = interval_scale(binomial, (exponent - j) / (j + 1));
    }
}

static void power(Series *a, const Series *b, bool fixed)
{
    if (!fixed) {
        logarithm(a);
        multiply(a, b);
        exponential(a);
        return;
    }
    positive_power(a, fabs(b->terms[0].low));
    if (b->terms[0].low < 0) {
        const Series divisor = *a;
        *a = constant(1, a->order);
        divide(a, &divisor);
    }
}

static void apply_unary(Op op, Series *a)
{
    if (op == OP_EXP)
        exponential(a);
    else if (op == OP_SQRT)
        positive_power(a, 0.5);
    else if (op == OP_NEGATE)
        scale(a, -1);
    else
        logarithm(a);
    if (op == OP_LOG10)
        scale(a, M_LOG10E);
}

/* `fixed` says that `b` is a number. */
static void apply_binary(Op op, Series *a, const Series *b, bool fixed)
{
    if (op == OP_MULTIPLY)
        multiply(a, b);
    else if (op == OP_DIVIDE)
        divide(a, b);
    else if (op == OP_POWER)
        power(a, b, fixed);
    else
        for (int k = 0; k <= a->order; k++)
            a->terms[k] =
                (op == OP_ADD ? interval_add : interval_subtract)(a->terms[k], b->terms[k]);
}

Series series_over(const Formula *smooth, Interval x, int order)
{
    Series stack[FORMULA_STACK + 1];
    Series *top = stack;
    *top = constant(0, order);
    for (size_t i = 0; i < smooth->count; i++) {
        const Node *node = &smooth->nodes[i];
        const int arity = op_arity(node->op);
        if (node->op == OP_VARIABLE) {
            *++top = (Series){.order = order, .terms = {x, {1, 1}}};
        } else if (arity == 0) {
            *++top = constant(node->number, order);
        } else if (arity == 1) {
            apply_unary(node->op, top);
        } else if (top > stack) {
            top--;
            apply_binary(node->op, top, top + 1, node[-1].op == OP_NUMBER);
        }
    }
    return *top;
}

/* Term k, as it stands in the series of a derivative. */
static Interval term_of_derivative(const Series *series, int k, int derivative)
{
    double factor = 1;
    for (int j = 0; j < derivative; j++)
        factor *= k - j;
    return interval_scale(series->terms[k], factor);
}

Interval series_derivative(const Series *series, int derivative)
{
    return term_of_derivative(series, derivative, derivative);
}

Interval series_centred(const Series *centre, const Series *over, Interval offsets, int derivative)
{
    Interval sum = term_of_derivative(over, over->order, derivative);
    for (int k = over->order - 1; k >= derivative; k--)
        sum = interval_add(interval_multiply(sum, offsets),
                           term_of_derivative(centre, k, derivative));
    return sum;
}
